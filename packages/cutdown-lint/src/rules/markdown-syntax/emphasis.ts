import type {Context} from '../../context.ts'
import {offer, quote, type Finding} from '../../finding.ts'
import {replace, type Change} from '../../fixes.ts'
import {hasUnspaced} from '../../scripts.ts'

/* eslint-disable no-control-regex -- they are the masks in prose */
const starred = /\*(?<!\*\*)(?=[\p{L}\p{N}\p{Pi}"'([¿¡\x01])([^*\0]{1,500})(?<![\s(/])\*(?!\*)/gu
const underscored =
  /_(?<![\p{L}\p{N}_]_)(?=[\p{L}\p{N}\p{Pi}"'([¿¡\x01])((?:[^_\0]|(?<=\w)_(?=[a-z\d])){1,500})(?<=\S)_(?![\p{L}\p{N}_])/giu
const tripled = /(\*\*\*|___)(?<![*_].{3})(?=[^\s*_])([^*_\0]{1,500})(?<=\S)\1(?![*_])/g
/* eslint-enable no-control-regex */

/**
 * Emphasis with one or three delimiters on each side.
 *
 *     a *small* or _slight_ change
 *       ^^^^^^^    ^^^^^^^^
 */
export function* emphasis(context: Context): Iterable<Finding> {
  const {prose} = context
  for (const pattern of [starred, underscored]) {
    for (const {0: typed, index: start} of prose.matchAll(pattern)) {
      const end = start + typed.length
      if (isInWord(prose.charAt(start - 1), prose.slice(end, end + 2))) continue
      const change: Change = {
        edits: [replace({start, end: start + 1}, '**'), replace({start: end - 1, end}, '**')],
        makes: [{type: 'emphasis', start, end}]
      }
      yield {
        place: {start, end},
        reason: `A single ${quote(typed.charAt(0))} is text, so this is not emphasized`,
        note: 'Type two stars on each side: `**text**`.',
        ...offer(change, false, 'Make it emphasis')
      }
    }
  }

  for (const {0: typed, 1: run = '', index: start} of prose.matchAll(tripled)) {
    const end = start + typed.length
    const change: Change = {
      edits: [replace({start, end: start + 3}, '__**'), replace({start: end - 3, end}, '**__')],
      makes: [{type: 'strong', start, end}]
    }
    yield {
      place: {start, end},
      reason: `Of ${quote(run)} only two are a delimiter, and the third shows`,
      note: 'Type `__**text**__` for text that is both strong and emphasized.',
      ...offer(change, false, 'Make it strong and emphasized')
    }
  }
}

/** A product, a glob or a path, as in `2*3*4`, `*test*.js` and `a/_b_/c`. */
function isInWord(before: string, after: string): boolean {
  const joins = (text: string, pattern: RegExp): boolean => pattern.test(text) && !hasUnspaced(text)
  return joins(before, /[\p{L}\p{N})\]/.=]/u) || joins(after, /^(?:[\p{L}\p{N}(/]|\.\w)/u)
}
