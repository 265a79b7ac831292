import type {Context} from '../context.ts'
import {offer, quote, type Finding} from '../finding.ts'
import {insert, replace, type Change} from '../fixes.ts'
import type {Passage} from '../passages.ts'
import {blankLineBetween, linesOf, startingList, type TextLine} from '../text-lines.ts'

const oddSpace = '[\\u00a0\\u2000-\\u200a\\u202f\\u3000]'
const markerAndOddSpace = new RegExp(`^(-|\\d{1,9}\\.|={1,9})${oddSpace}`)
const boxAndOddSpace = new RegExp(`^\\[[ xX]?\\](?:${oddSpace}|$)`)
const suspect = new RegExp(`[-.=\\]]${oddSpace}|(?:-|\\d\\.|\\[[ xX]?\\])$`, 'gm')
const bareMarker = /^(?:-|\d{1,9}\.)$/
const braces = /\{[^{}\r\n]{1,500}\}/g
const oddlyQuoted = /(?<=[\s{][a-z_][\w.:-]{0,40}=)[“”„‘’‚«»'][^"]*?[“”‘’«»'](?=[\s}])/gi

/** Markup that an editor or a keyboard has spoilt, in a way that is hard to see. */
export function* mistypedMarkup(context: Context): Iterable<Finding> {
  for (const passage of context.passagesWith(suspect)) {
    const lines = linesOf(passage, context)
    yield* emptyItems(lines, passage, context)
    yield* oddSpaces(lines, passage, context)
    yield* checkBox(lines, passage, context)
  }
  yield* oddQuotes(context)
}

/**
 * An empty item whose space was trimmed.
 *
 *     - a⏎-⏎- b
 *         ^
 */
function* emptyItems(lines: TextLine[], passage: Passage, context: Context): Iterable<Finding> {
  const {parent} = passage
  for (const [index, line] of lines.entries()) {
    if (!bareMarker.test(line.text) || line.first.type !== 'text') continue
    const sibling = line.text === '-' ? /^- / : /^\d+\. /
    const isInItem = parent?.type === 'listItem' && index > 0
    const other = isInItem
      ? context.source.slice(parent.start, parent.start + 12)
      : lines[index + 1]?.text
    if (!sibling.test(other ?? '') || (index > 0 && !isInItem)) continue
    // A number that ends a wrapped sentence is indented, or has a space before it.
    const above = lines[index - 1]
    if (line.text !== '-' && above?.last.type === 'joiningSpace') continue

    const change = startingList([{line, edit: insert(line.end, ' ')}], above, passage, context)
    yield {
      place: {start: line.start, end: line.end},
      reason: `${quote(line.text)} has no space after it, so it is text and not an empty item`,
      note: 'Type a space after it, and keep your editor from trimming it.',
      ...offer(change, line.text === '-', 'Add the space'),
      mutes: {
        start: above?.end ?? line.start,
        end: line.end + 3,
        rules: ['glued-words', 'missing-blank-line', 'list-number']
      }
    }
  }
}

/** A no-break space or the like after a marker. */
function* oddSpaces(lines: TextLine[], passage: Passage, context: Context): Iterable<Finding> {
  const marked = lines.flatMap((line, index) => {
    const marker = line.first.type === 'text' ? markerAndOddSpace.exec(line.text)?.[1] : undefined
    const above = lines[index - 1]
    // In a wrapped sentence, a no-break space after a dash or a number is good typography.
    if (!marker || above?.last.type === 'joiningSpace') return []
    const start = line.start + marker.length
    return [{line, above, marker, edit: replace({start, end: start + 1}, ' ')}]
  })
  const items = marked.filter(({marker}) => !marker.startsWith('='))
  const asList = startingList(items, items[0]?.above, passage, context)

  for (const {line, above, marker, edit} of marked) {
    const isHeading = marker.startsWith('=')
    const asHeading = (): Change => ({
      edits: [...(above ? blankLineBetween(above, line, context) : []), edit],
      makes: [{type: 'heading', start: line.start, end: line.end}],
      mayHide: true,
      scope: line
    })
    yield {
      place: {start: line.start, end: edit.end},
      reason: `The space after ${quote(marker)} is ${nameOf(context.slice(edit))}, so this is not ${isHeading ? 'a heading' : 'a list item'}`,
      note: 'Type an ordinary space.',
      ...offer(isHeading ? asHeading() : asList, false, 'Use an ordinary space'),
      mutes: {start: above?.end ?? line.start, end: line.end + 1, rules: ['glued-words']}
    }
  }
}

/** A box with no ordinary space after it. */
function* checkBox([line]: TextLine[], {parent}: Passage, context: Context): Iterable<Finding> {
  const [typed] = boxAndOddSpace.exec(line?.text ?? '') ?? []
  if (!line || !typed || parent?.type !== 'listItem' || context.source[parent.start] !== '-') return
  const end = line.start + typed.length
  const edit = replace({start: typed.endsWith(']') ? end : end - 1, end}, ' ')
  const type = /x/i.test(typed) ? 'checkedMarker' : 'uncheckedMarker'
  yield {
    place: {start: line.start, end},
    reason: 'This box has no ordinary space after it, so it is text',
    note: 'Type a space after it.',
    ...offer({edits: [edit], makes: [{type, start: parent.start, end}]}, false, 'Add the space')
  }
}

/**
 * An attribute's value in other than straight double quotes.
 *
 *     {title=“Two words”}
 *            ^^^^^^^^^^^
 */
function* oddQuotes(context: Context): Iterable<Finding> {
  if (!/=[“”„‘’‚«»']/.test(context.source) || !context.allows('attributes')) return
  for (const {0: typed, index} of context.source.matchAll(braces)) {
    const values = Array.from(typed.matchAll(oddlyQuoted), (match) => {
      const start = index + match.index
      return {start, end: start + match[0].length}
    })
    const [place] = values
    const token = place && context.tokenAt(place.start)
    if (!place || (token?.type !== 'text' && token?.type !== 'info')) continue
    // Within straight quotes, any others are part of the value.
    if (context.source.slice(index, place.start).split('"').length % 2 === 0) continue
    const change = {
      edits: values.flatMap(({start, end}) => [
        replace({start, end: start + 1}, '"'),
        replace({start: end - 1, end}, '"')
      ]),
      makes: values.map((value) => ({type: 'attributeValue', ...value})),
      scope: {start: Math.min(token.start, index - 1), end: index + typed.length},
      mayHide: true
    }
    yield {
      place,
      reason: 'Only straight double quotes enclose the value of an attribute',
      note: 'Type `"` on each side.',
      ...offer(change, false, 'Use straight quotes')
    }
  }
}

function nameOf(space: string): string {
  const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  return space === '\u00a0' ? 'a no-break space' : `U+${code}`
}
