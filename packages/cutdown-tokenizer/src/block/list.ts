import {isSpace, skip, skipSpace} from '../characters.ts'
import * as Code from '../codes.ts'
import type {BlockConstruct, Line} from '../construct.ts'
import type {TokenType} from '../token.ts'
import type {ListKind} from './containers.ts'
import {openQuote} from './quote-block.ts'
import type {BlockTokenizer} from './scanner.ts'

interface ItemMarker {
  kind: ListKind
  type: TokenType
  end: number
}

const number = /\d{1,9}\.(?=[ \t])/y
const checkbox = /\[[ \txX]?\](?=[ \t])/y

/**
 * A marker and the item's first text, which is inline content unless it opens a quote.
 *
 *     - pears      7. plums      - [x] figs
 *     ^            ^^            ^^^^^
 */
export const list: BlockConstruct<BlockTokenizer> = {
  name: 'list',
  firstCharacters: '-0123456789',
  tokenize(scanner, line) {
    const {source, containers} = scanner
    const marker = findItemMarker(source, line)
    if (!marker) return false

    containers.openItem(marker.kind, containers.columnOf(line), line.start)
    scanner.token(marker.type, line.start, marker.end)
    const start = skipSpace(source, marker.end)
    if (source.charCodeAt(start) === Code.greaterThan && scanner.grammar.allows('quoteBlock')) {
      openQuote(scanner, line, start)
    } else {
      scanner.text('content', start)
    }
    return true
  }
}

/** The marker that a line starts with, less the space that must follow it. */
export function findItemMarker(source: string, {start}: Line): ItemMarker | undefined {
  if (source.charCodeAt(start) !== Code.dash) {
    const end = skip(number, source, start)
    return end > start ? {kind: 'numbered', type: 'numberMarker', end} : undefined
  }
  if (!isSpace(source.charCodeAt(start + 1))) return undefined

  const box = start + 2
  const end = source.charCodeAt(box) === Code.leftBracket ? skip(checkbox, source, box) : box
  if (end === box) return {kind: 'bullet', type: 'bulletMarker', end: start + 1}
  const isChecked = source[box + 1] === 'x' || source[box + 1] === 'X'
  return {kind: 'checklist', type: isChecked ? 'checkedMarker' : 'uncheckedMarker', end}
}
