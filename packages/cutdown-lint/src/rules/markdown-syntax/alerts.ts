import type {Context} from '../../context.ts'
import {quote, type Finding} from '../../finding.ts'

const label = /^\[!([a-z]+)\]/i

/**
 * An alert as GitHub and Obsidian write it, whose label shows in a plain quote.
 *
 *     > [!NOTE]⏎> Boats leave on time.
 *       ^^^^^^^
 */
export function* alerts(context: Context): Iterable<Finding> {
  for (const {block, parent, tokens} of context.passagesWith(/\[!/g)) {
    const [first] = tokens
    if (parent?.type !== 'quoteBlock' || first?.type !== 'text') continue
    const [typed, name] = label.exec(context.slice(first)) ?? []
    if (!typed || !name) continue
    const place = {start: block.start, end: block.start + typed.length}
    yield {
      place,
      reason: `${quote(typed)} is text, so this quote is not a callout`,
      note: `Type \`:::${name.toLowerCase()}\` above the text and \`:::\` below it, with no \`>\`.`,
      mutes: {start: place.start, end: place.end + 1, rules: ['glued-words']}
    }
  }
}
