import {comment} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {inlineRule} from '../syntax/pattern.ts'

const content = String.raw`(?<content>[^{}]{1,1000}?)`
const pattern = (source: string): RegExp => new RegExp(source, 'dy')

/** `{++added++}`, `{--removed--}`, `{~~old~>new~~}`, `{==marked==}` and `{>>comment<<}`. */
export const criticMarkup: Dialect = {
  syntax: (reading) => [
    inlineRule(reading, {
      first: '{~',
      // A substitution is read as its two halves.
      find: [
        pattern(String.raw`\{\+\+${content}\+\+\}`),
        pattern(String.raw`(?<=\{~~[^{}]{1,1000})~>${content}~~\}`)
      ],
      node: () => ({type: 'styled', name: 'ins', children: []})
    }),
    inlineRule(reading, {
      first: '{',
      find: [
        pattern(String.raw`\{--${content}--\}`),
        pattern(String.raw`\{~~${content}(?=~>[^{}]{1,1000}~~\})`)
      ],
      node: () => ({type: 'delete', children: []})
    }),
    inlineRule(reading, {
      first: '{',
      find: pattern(String.raw`\{==${content}==\}`),
      node: () => ({type: 'styled', name: 'mark', children: []})
    }),
    inlineRule(reading, {
      first: '{',
      find: /\{>>[^{}]{1,1000}?<<\}/y,
      node: (_, typed) => comment(typed.slice(3, -3))
    })
  ]
}
