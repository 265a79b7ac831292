import type {Context} from '../../context.ts'
import {quote, quoteWhole, type Finding} from '../../finding.ts'
import {insert} from '../../fixes.ts'

/** Markdown's footnote mark. */
export const bareNote: RegExp = /\[\^([\w.-]+)\]/g
const marksInARow = /(?:\[\^[\w.-]+\])+/g

/**
 * A note's name with no link text before it. Of two in a row, the first is read as the text of
 * the second.
 *
 *     at dawn[^1]
 *            ^^^^
 */
export function* bareNotes(context: Context): Iterable<Finding> {
  if (!context.source.includes('[^')) return
  const {prose} = context
  const defined = new Set(context.all('RefDefinition').map(({id}) => id))

  for (const {0: row, index} of prose.matchAll(marksInARow)) {
    const marks = Array.from(row.matchAll(bareNote), ({0: typed, 1: name = '', index: offset}) => {
      const start = index + offset
      return {typed, name, start, end: start + typed.length}
    })
    if (prose[index - 1] === ']' && context.tokenAt(index)?.type === 'marker') marks.shift()
    const [first] = marks
    const isLabel = prose[index + row.length] === ':' && startsLine(index, context)
    const isKnown = marks.some(({name}) => defined.has(name))
    // `[^a-z]` is more likely a pattern than a note that has no definition.
    if (!first || isLabel || (!isKnown && !/^\d+$/.test(first.name))) continue

    const fix = {
      edits: marks.map(({start}) => insert(start, '[]')),
      makes: marks.map(({start, end}) => ({type: 'refLink', start, end}))
    }
    yield {
      place: {start: first.start, end: first.end},
      reason: `${quote(first.typed)} is text: a link to a note needs brackets for its own text`,
      note: `Type ${quoteWhole(`[]${first.typed}`)}, or put the words that it belongs to between the first brackets.`,
      fix: isKnown ? fix : undefined
    }
  }
}

function startsLine(offset: number, context: Context): boolean {
  const above = context.tokenAt(offset - 1)?.type
  return above === 'lineEnding' || above === 'whitespace' || above === 'quoteMarker'
}
