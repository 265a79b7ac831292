import type {Context} from '../../context.ts'
import {offer, quote, type Finding} from '../../finding.ts'
import {replace} from '../../fixes.ts'
import type {Passage} from '../../passages.ts'
import {isFinished} from '../../sentences.ts'
import {linesOf, startingList, type TextLine} from '../../text-lines.ts'

// What follows the marker must be more than further stars, which are an ornament.
const marker = /^(?:[*+]|\d{1,9}\))(?=[ \t][ \t*]*[^ \t*])/

/**
 * A list marker that only Markdown has.
 *
 *     * pears      1) plums
 *     ^            ^^
 */
export function* listMarkers(context: Context): Iterable<Finding> {
  if (!context.allows('list')) return
  for (const passage of context.passagesWith(/[*+][ \t]|\d\)[ \t]/g)) {
    const lines = linesOf(passage, context)
    const first = lines.findIndex((line, index) => {
      const typed = markerOf(line)
      const above = lines[index - 1]
      return typed && (above ? startsList(typed, above) : startsItsLine(line, context))
    })
    if (first < 0) continue

    const items = lines.flatMap((line, index) => {
      const typed = index >= first && markerOf(line)
      return typed ? [{line, typed, above: lines[index - 1], end: line.start + typed.length}] : []
    })
    // One item alone would not be read as an item, so all of them share one change.
    const change = startingList(
      items.map(({line, typed, end}) => ({
        line,
        edit: replace({start: end - 1, end}, signFor(typed))
      })),
      lines[first - 1],
      passage,
      context
    )
    const remedy = offer(change, isCertain(items, passage), 'Make it a list')
    for (const {line, typed, above, end} of items) {
      yield {
        place: {start: line.start, end},
        reason: `${quote(typed)} does not start a list item`,
        note: `Type ${quote(typed.slice(0, -1) + signFor(typed))} instead.`,
        ...remedy,
        mutes: {start: above?.end ?? line.start, end: line.start + 1, rules: ['glued-words']}
      }
    }
  }
}

function markerOf({first, text}: TextLine): string | undefined {
  return first.type === 'text' ? marker.exec(text)?.[0] : undefined
}

function signFor(typed: string): string {
  return typed.endsWith(')') ? '.' : '-'
}

function isCertain(
  items: ReadonlyArray<{line: TextLine; typed: string; above: TextLine | undefined}>,
  {parent}: Passage
): boolean {
  const [{line, typed, above}] = items as [(typeof items)[number]]
  if (!above || above.text.trimEnd().endsWith(':')) return true
  // Out of the blue, a `+` may as well be a line of a diff or of a sum.
  if (typed === '+') return false
  if (items.length > 1 || isFinished(above.text)) return true
  return parent?.type === 'listItem' && !/^\S+\s+\d/.test(line.text)
}

/** After an item's marker, a definition's label or a block's name, no list can start. */
function startsItsLine({start}: TextLine, context: Context): boolean {
  const lineStart = context.lines.start(context.lineIndex(start))
  return /(?:^|>)[ \t]*$/.test(context.source.slice(lineStart, start))
}

/** Rule out wrapped prose: `2 ⏎* 3`, or `(see figure ⏎1) below`. */
function startsList(typed: string, {text, last}: TextLine): boolean {
  if (last.type === 'textBreak') return false
  if (last.type === 'joiningSpace' && !text.trimEnd().endsWith(':')) return false
  return typed.length === 1 || (typed === '1)' && text.lastIndexOf('(') <= text.lastIndexOf(')'))
}
