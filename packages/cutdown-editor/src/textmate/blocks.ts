import {attributeBlock, attributeChain} from './attributes.ts'
import {fenceStart} from './fences.ts'
import {groups, include, lineStart, name, scope, type Rule} from './rule.ts'

const {raw} = String
const attributes = include('attributes')
const inline = include('inline')

const itemMarker = raw`(?:-[ \t]+\[[ xX]?\]|-|[0-9]{1,9}\.)(?=[ \t])`
const definition = raw`\[\^${name}\]:`
const lastAttributes = raw`[ \t]*+(${attributeBlock}${attributeChain})[ \t]*+`
const filePath = raw`/(?=[^ \t\n])[^ \t\n{}<>:"\\|*?#]*+(?:[?#][^ \t\n{}]*+)?`

/** The starts of lines that are blocks if they follow an empty line. */
const blockStarts = [
  raw`={1,9}[ \t]`,
  '---',
  fenceStart,
  `:::${name}`,
  '>',
  itemMarker,
  raw`\|`,
  definition,
  raw`${filePath}${attributeChain}[ \t]*$`
]

export const comment: Rule = {
  match: raw`^[ \t]*+((#).*)`,
  captures: groups('comment.line.number-sign', 'punctuation.definition.comment')
}

const quote: Rule = {
  name: scope('markup.quote'),
  begin: raw`(>)[ \t]?`,
  while: raw`${lineStart}[ \t]*(>)[ \t]?|^(?=[ \t]*#)`,
  captures: groups('punctuation.definition.quote.begin'),
  ...include('block')
}

/**
 * The rules need no anchor. Each takes its whole line, and the last one matches at the first
 * character, so a rule that matches only further right never wins.
 */
export function blocks(seesEmptyLines: boolean): Rule[] {
  return [
    {match: raw`^\x{FEFF}`},
    {include: '#comment'},
    {
      name: scope('markup.heading'),
      match: raw`(={1,9})[ \t]+(.*)`,
      captures: groups('punctuation.definition.heading', {
        name: scope('entity.name.section'),
        patterns: [{match: raw`(?<![ \t])${lastAttributes}$`, captures: groups(attributes)}, inline]
      })
    },
    {
      match: raw`(-{3,}+)([^{\n]*+)(?:${lastAttributes}$|(.*))`,
      captures: groups('meta.separator', 'invalid.illegal', attributes, 'invalid.illegal')
    },
    {include: '#fences'},
    {
      match: raw`(:::)(?:(${name})(.*)|[ \t]*$)`,
      captures: groups('punctuation.definition.tag', 'entity.name.tag', inline)
    },
    quote,
    {match: raw`(${itemMarker})[ \t]+(?=>)`, captures: groups('punctuation.definition.list.begin')},
    runningText(`(${itemMarker})`, [itemMarker, '>'], groups('punctuation.definition.list.begin')),
    {
      name: scope('markup.table'),
      match: raw`(\|.*)`,
      captures: groups({
        patterns: [
          {
            name: scope('punctuation.separator.table'),
            match: raw`\G(?:\|[ \t]*:?-+[:,.]?[ \t]*)+\|?$`
          },
          {name: scope('punctuation.definition.table'), match: raw`\|`},
          inline
        ]
      })
    },
    runningText(
      raw`(\[\^)(${name})(\]:)`,
      [definition, '>'],
      groups(
        'punctuation.definition.link',
        'constant.other.reference',
        'punctuation.definition.link'
      )
    ),
    {
      match: raw`(${filePath})(${attributeChain})[ \t]*$`,
      captures: groups('markup.underline.link', attributes)
    },
    {
      match: raw`(!\[[^\[\]\n]*+\]\([^()\n]*+\))(${attributeChain})[ \t]*$`,
      captures: groups(inline, attributes)
    },
    {match: raw`^[ \t]*+(${attributeBlock}${attributeChain})[ \t]*$`, captures: groups(attributes)},
    // Indented text is taken to be in a list item, where a marker ends it.
    runningText(raw`(?<=[ \t]{2}|^[ \t])(?=[^ \t\n])`, [itemMarker, '>']),
    runningText(raw`^(?=[^ \t\n])`, []),
    // What is left stands in a quote, where a deeper one ends it.
    runningText(raw`(?=[^ \t\n])`, ['>'])
  ]

  /** Text that runs up to a blank line, the end of its container, or a line that starts with `stops`. */
  function runningText(begin: string, stops: string[], beginCaptures = groups()): Rule {
    const ends = ['$', raw`:::[ \t]*$`, ...(seesEmptyLines ? stops : blockStarts)].join('|')
    return {
      name: scope('meta.paragraph'),
      begin,
      beginCaptures,
      while: raw`${lineStart}(?![ \t]*+(?:${ends}))`,
      ...inline
    }
  }
}
