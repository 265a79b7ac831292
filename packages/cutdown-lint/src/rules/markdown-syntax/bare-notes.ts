import {isGap} from 'cutdown-tokenizer/internal'
import type {Context} from '../../context.ts'
import {quote, type Finding} from '../../finding.ts'
import {insert} from '../../fixes.ts'

/** Markdown's footnote mark. */
export const bareNote: RegExp = /\[\^([\w.-]+)\]/g
const bareNoteHere = new RegExp(bareNote.source, 'y')

/**
 * A note's name with no link text before it.
 *
 *     at dawn[^1]
 *            ^^^^
 */
export function* bareNotes(context: Context): Iterable<Finding> {
  const {source} = context
  const defined = new Set(context.all('RefDefinition').map(({id}) => id))

  function* check(start: number, [mark, name]: RegExpExecArray): Iterable<Finding> {
    const end = start + mark.length
    // `[^a-z]` is more likely a pattern than a note that has no definition.
    if (!defined.has(name!) && !/^\d+$/.test(name!)) return
    yield {
      place: {start, end},
      reason: `${quote(mark)} is text: a link to a note needs brackets for its own text`,
      note: `Type ${quote(`[]${mark}`)}, or put the words that it belongs to between the first brackets.`,
      fix:
        defined.has(name!) && context.allows('link')
          ? {edits: [insert(start, '[]')], makes: undefined, scope: {start, end: end + 9}}
          : undefined
    }
  }

  for (const {tokens} of context.passages) {
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'refLink') {
        // Of two marks in a row, the first is read as the text of the second.
        bareNoteHere.lastIndex = token.start
        const match = bareNoteHere.exec(source)
        if (match) yield* check(token.start, match)
      } else if (token.type === 'text') {
        for (const match of context.slice(token).matchAll(bareNote)) {
          const start = token.start + match.index
          const startsLine = match.index === 0 && isGap(tokens[index - 1] ?? token)
          const isLabel = startsLine && source[start + match[0].length] === ':'
          if (!isLabel) yield* check(start, match)
        }
      }
    }
  }
}
