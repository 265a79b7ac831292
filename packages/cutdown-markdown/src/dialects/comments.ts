import {comment} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {blockRule, inlineRule, type Rule} from '../syntax/pattern.ts'
import {between} from '../syntax/search.ts'

/** Obsidian's `%%comment%%` and kramdown's `{::comment}`. Both may hold blank lines. */
export const comments: Dialect = {
  syntax(reading) {
    const {source} = reading
    const percent = (opener: RegExp, closer: RegExp): Rule => ({
      first: '%',
      find: between(source, opener, closer),
      node: (_, typed) => comment(typed.trim().slice(2, -2))
    })
    const kramdown: Rule = {
      first: '{',
      find: between(source, /\{::comment\}/y, /\{:\/(?:comment)?\}/g),
      node: (_, typed) => comment(typed.slice(typed.indexOf('}') + 1, typed.lastIndexOf('{')))
    }
    return [
      blockRule(reading, {...percent(/%%/y, /%%[ \t]*/g), interrupts: false}),
      // Not the `%%` of `100%% of 50%%`, nor one that is closed in code.
      inlineRule(reading, percent(/(?<![\d%])%%(?!%)(?=[^`%]*(?:`[^`%]*`[^`%]*)*%)/y, /%%/g)),
      blockRule(reading, kramdown),
      inlineRule(reading, kramdown)
    ]
  }
}
