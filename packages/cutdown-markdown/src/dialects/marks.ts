import type {RootContent} from 'mdast'
import {keys, script} from '../inline-forms.ts'
import {text, type Styled} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {inlineRule} from '../syntax/pattern.ts'

/** `==marked==`; and PyMdown's `^^inserted^^`, `H~2~O`, `2^10^` and `++ctrl+c++`. */
export const marks: Dialect = {
  syntax: (reading) => [
    inlineRule(reading, {first: '=', find: pairOf('='), node: () => styled('mark')}),
    inlineRule(reading, {first: '^', find: pairOf('\\^'), node: () => styled('ins')}),
    inlineRule(reading, {
      first: '~^',
      find: /(?<=[A-Za-z)])~(?<sub>\d{1,2})~(?![\d~])|(?<=[A-Za-z\d)])\^(?<sup>[+-]?\d+|st|nd|rd|th)\^(?![\d^])/y,
      node: ({sub, sup = ''}) => script(sub ? 'sub' : 'sup', [text(sub ?? sup)])
    }),
    inlineRule(reading, {
      first: '+',
      find: /(?<![\w+])\+\+(?<names>[a-z\d][a-z\d-]*(?:\+[a-z\d][a-z\d-]*){0,8})\+\+(?![\w+])/iy,
      node: ({names = ''}) => keys(names.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()))
    })
  ]
}

/** A doubled sign around words, but not between them as in `a==b`, and not closed inside code. */
function pairOf(sign: string): RegExp {
  const edge = `[A-Za-z\\d${sign}]`
  const content = `(?:[^\`]|\`[^\`]{1,200}\`){1,1000}?`
  return new RegExp(
    `(?<!${edge})${sign}{2}(?![\\s>${sign}])(?<content>${content})(?<![\\s\\\\${sign}])${sign}{2}(?!${sign})`,
    'dy'
  )
}

function styled(name: string): RootContent {
  return {type: 'styled', name, children: []} satisfies Styled
}
