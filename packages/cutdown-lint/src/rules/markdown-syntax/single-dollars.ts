import type {Context} from '../../context.ts'
import {offer, type Finding} from '../../finding.ts'
import {insert} from '../../fixes.ts'

const between = /\$(?<![\w$]\$)[^\s$\0][^$\0]{0,200}(?<=\S)\$(?![\w$])/g
/** What a formula has, and prices or a shell's variables do not: a power, an index or a command. */
const tex = /[\w})]\^[\w{\\]|_\{|(?<![\w$]{3})\\[a-z]{2}/

/**
 * Math in single dollar signs, which are text.
 *
 *     where $x^2$ is
 *           ^^^^^
 */
export function* singleDollars(context: Context): Iterable<Finding> {
  if (!context.allows('mathInline')) return
  for (const {0: typed, index: start} of context.prose.matchAll(between)) {
    if (!tex.test(typed)) continue
    const place = {start, end: start + typed.length}
    const change = {
      edits: [insert(start, '$'), insert(place.end - 1, '$')],
      makes: [{type: 'mathInline', ...place}]
    }
    yield {
      place,
      reason: 'A single `$` is text, so this does not show as math',
      note: 'Type two on each side: `$$formula$$`.',
      ...offer(change, false, 'Make it math'),
      mutes: place
    }
  }
}
