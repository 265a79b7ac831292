import type {Context} from '../../context.ts'
import {quote, type Finding} from '../../finding.ts'
import {blankLineBetween, linesOf, type TextLine} from '../../text-lines.ts'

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
  for (const passage of context.passages) {
    const {parent} = passage
    const lines = linesOf(passage, context)
    const isInItem = parent?.type === 'listItem'
    let isInList = false
    let isCertain = true

    for (const [index, line] of lines.entries()) {
      const typed = line.first.type === 'text' ? marker.exec(line.text)?.[0] : undefined
      if (!typed) continue
      const above = lines[index - 1]
      if (!isInList && !(above ? startsList(typed, above) : startsItsLine(line, context))) continue

      // Out of the blue, a `+` may as well be a line of a diff or of a sum.
      if (!isInList && typed === '+') isCertain = !above || above.text.trimEnd().endsWith(':')
      const end = line.start + typed.length
      const text = typed.endsWith(')') ? '.' : '-'
      const fix = above && !isInList && !isInItem ? blankLineBetween(above, line, context) : []
      fix.push({start: end - 1, end, text})
      yield {
        place: {start: line.start, end},
        reason: `${quote(typed)} does not start a list item`,
        note: `Type ${quote(typed.slice(0, -1) + text)} instead.`,
        fix: isCertain ? {edits: fix, makes: undefined} : undefined,
        mutes: {start: above?.end ?? line.start, end: line.start + 1, rule: 'glued-words'}
      }
      isInList = true
    }
  }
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
