import type {Context} from '../../context.ts'
import {offer, quote, type Finding} from '../../finding.ts'
import {replace} from '../../fixes.ts'
import type {Passage} from '../../passages.ts'
import {isFinished} from '../../sentences.ts'
import {linesOf, startingList, type TextLine} from '../../text-lines.ts'

// What follows the marker must be more than further stars, which are an ornament.
const marker = /^(?:[*+]|\d{1,9}\))(?=[ \t][ \t*]*[^ \t*])/
/** A star that ends a word and closes no emphasis, as in `5 euros*`. */
const noteMark = /\*(?<=[^\s*\0]\*)(?![\w*])(?<!\*[^*\0]{1,500}\*)/

/** A line that starts with a marker. */
interface Item {
  line: TextLine
  typed: string
  above: TextLine | undefined
}

/**
 * A list marker that only Markdown has.
 *
 *     * pears      1) plums
 *     ^            ^^
 */
export function* listMarkers(context: Context): Iterable<Finding> {
  if (!context.allows('list')) return
  let firstNoteMark: number | undefined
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
    firstNoteMark ??= context.prose.search(noteMark)
    const mayBeSign = isSign(items, lines, firstNoteMark)
    const remedy = offer(change, isCertain(items, passage) && !mayBeSign, 'Make it a list')
    for (const [index, {line, typed, above, end}] of items.entries()) {
      yield {
        place: {start: line.start, end},
        reason: `${quote(typed)} does not start a list item`,
        note: `Type ${quote(typed.slice(0, -1) + signFor(typed))} instead.`,
        ...remedy,
        mutes: {
          start: above?.end ?? line.start,
          // A minus that is set apart would leave the plus looking like any other marker.
          end: mayBeSign ? (items[index + 1]?.above?.end ?? passage.block.end) : line.start + 1,
          rules: ['glued-words', 'missing-blank-line']
        }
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

/** Whether the marker may mean something, which a dash in its place would not. */
function isSign(items: readonly Item[], lines: readonly TextLine[], noteMarkAt: number): boolean {
  const [{line, typed}] = items as [Item]
  if (typed === '*') return items.length === 1 && noteMarkAt >= 0 && noteMarkAt < line.start
  if (!items.some((item) => item.typed === '+')) return false
  // A diff, pros and cons, a phone number or a sum.
  return (
    lines.some(({text}) => /^[-−–][ \t]/.test(text)) ||
    items.every((item) => /^\+\s+[\p{Sc}(]?\d/u.test(item.line.text))
  )
}

function isCertain(items: readonly Item[], {parent}: Passage): boolean {
  const [{line, typed, above}] = items as [Item]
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
