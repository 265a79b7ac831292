import {groups, scope, type Rule} from './rule.ts'

const {raw} = String
const word = raw`[^ \t\n{}"=]++`
const key = '[A-Za-z_][A-Za-z0-9_.:-]*+'
const value = raw`"(?:\\["\\]|[^"\n])*+"|[^ \t\n{}"]++`

/** A well-formed attribute block. Any other braces are text. */
export const attributeBlock: string = raw`\{[ \t]*+(?:(?:[#.]${word}|${key}(?:=(?:${value}))?)(?:[ \t]++|(?=\})))*+\}`

/** Attribute blocks in a row, or none. The bound keeps a long row from being read again and again. */
export const attributeChain: string = raw`(?:[ \t]*+${attributeBlock}){0,8}`

/** The parts of text that is known to hold only attribute blocks. */
export const attributes: Rule = {
  name: scope('meta.attributes'),
  begin: raw`(\{)`,
  end: raw`(\})`,
  captures: groups('punctuation.definition.attributes'),
  patterns: [
    {name: scope('entity.other.attribute-name.id'), match: `#${word}`},
    {name: scope('entity.other.attribute-name.class'), match: raw`\.${word}`},
    {
      match: `(${key})(?:(=)(${value}))?`,
      captures: groups('entity.other.attribute-name', 'punctuation.separator.key-value', 'string')
    }
  ]
}
