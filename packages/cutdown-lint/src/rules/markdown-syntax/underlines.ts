import type {Context} from '../../context.ts'
import type {Finding} from '../../finding.ts'
import {linesOf} from '../../text-lines.ts'

const underline = /^(?:={3,}|-{3,})[ \t]*$/

/**
 * A line that makes a heading of the text above it in Markdown. Dashes may also be a page break,
 * so there is no fix.
 *
 *     Tides⏎=====
 *           ^^^^^
 */
export function* underlines(context: Context): Iterable<Finding> {
  for (const passage of context.passages) {
    for (const {start, end, text, first} of linesOf(passage, context).slice(1)) {
      if (first.type !== 'text' || !underline.test(text)) continue
      yield {
        place: {start, end},
        reason: 'This line is read as part of the text above it',
        note: text.startsWith('=')
          ? 'For a heading, type `= ` before its text and remove this line.'
          : 'For a heading, type `== ` before its text. For a page break, type a blank line above this one.'
      }
    }
  }
}
