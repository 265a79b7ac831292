import {attributeBlock, attributeChain} from './attributes.ts'
import {groups, include, name, scope, type Rule} from './rule.ts'

const {raw} = String

/** A line that ends in a space or a text break says that its text goes on below. */
const goesOn = raw`(?<=[ \t\\])$`
/** The attribute block that an inline node may have, as a group. */
const ownAttributes = raw`(?:[ \t]*+(${attributeBlock}))?`
const attributes = include('attributes')

const url = raw`(?:\\.|[^()\n]|\((?:\\.|[^()\n]|\([^()\n]*+\))*+\))*+`
const target = raw`@[^\]\n]*+|\^[A-Za-z0-9._-]*+|#?[A-Za-z0-9._/-]*+`
const code = '``.*?``'
const linkText = raw`(?:\\.|${code}|[^\[\]\n]|\[(?:\\.|[^\[\]\n])*+\])*+`

/** Text between two delimiters. An opener whose closer cannot come is text. */
function delimited(kind: string, delimiter: string, isLiteral = false): Rule {
  const punctuation = `punctuation.definition.${kind.split('.').at(-1)}`
  const character = isLiteral ? '.' : raw`(?>\\.|${code}|.)`
  return {
    name: scope(kind),
    begin: `(${delimiter})(?=${character}*?(?:${delimiter}|${goesOn}))`,
    end: `(${delimiter})${ownAttributes}`,
    beginCaptures: groups(punctuation),
    endCaptures: groups(punctuation, attributes),
    ...(isLiteral ? include('comment') : include('inline'))
  }
}

/** A run of five delimiter characters is a span that holds one. */
function fiveOf(kind: string, character: string): Rule {
  return {
    match: `(${character}{5})(?!${character})${ownAttributes}`,
    captures: groups(kind, attributes)
  }
}

/** An image, if an exclamation mark and a URL go with the brackets, and otherwise a link. */
export const link: Rule = {
  begin: raw`(!(?=\[${linkText}\]\())?(\[)(?=${linkText}(?:\]\(${url}\)|\]\[(?:${target})\]|${goesOn}))`,
  end: raw`(?:(\]\()(${url})(\))|(\]\[)(${target})(\]))${ownAttributes}|\]`,
  contentName: scope('string.other.link.title'),
  beginCaptures: groups('punctuation.definition.link', 'punctuation.definition.link'),
  endCaptures: groups(
    'punctuation.definition.link',
    'markup.underline.link',
    'punctuation.definition.link',
    'punctuation.definition.link',
    'markup.underline.link',
    'punctuation.definition.link',
    attributes
  ),
  patterns: [{include: '#inline'}, {begin: raw`\[`, end: raw`\]`, ...include('inline')}]
}

export const inline: Rule = {
  patterns: [
    {include: '#comment'},
    {name: scope('constant.character.escape'), match: raw`\\[=#*_~${'`'}$\[\]()!{}:>/\\|"'^-]`},
    {name: scope('constant.character.line-break'), match: raw`\\(?=[ \t]*$)`},
    fiveOf('markup.inline.raw', '`'),
    fiveOf('markup.math.inline', raw`\$`),
    delimited('markup.inline.raw', '``', true),
    delimited('markup.math.inline', raw`\$\$`, true),
    delimited('markup.italic', raw`\*\*`),
    delimited('markup.bold', '__'),
    delimited('markup.strikethrough', '~~'),
    delimited('string.quoted.double', '""'),
    delimited('string.quoted.single', "''"),
    {include: '#link'},
    {
      match: raw`(\{\{)(${name})(\}\})${ownAttributes}`,
      captures: groups(
        'punctuation.definition.variable',
        'variable.other',
        'punctuation.definition.variable',
        attributes
      )
    },
    // These are text, and so is what would be markup inside them.
    {match: raw`\{\{(?:[^{\n]*?\}\})?|:{3,}`},
    {
      match: `(::)(${name})${ownAttributes}`,
      captures: groups('punctuation.definition.tag', 'entity.name.tag', attributes)
    },
    {match: `(${attributeBlock}${attributeChain})(?:[ \\t]{2,})?$`, captures: groups(attributes)}
  ]
}
