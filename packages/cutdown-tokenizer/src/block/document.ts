import {skipSpaceBack} from '../characters.ts'
import type {Line} from '../construct.ts'
import type {Token} from '../token.ts'
import {isBlank} from './line.ts'
import {findItemMarker} from './list.ts'
import type {BlockTokenizer} from './scanner.ts'

/**
 * Tokenize the whole source: settle the containers at each line, then let a block take it.
 *
 * It yields whole top-level blocks, as soon as they come to `batchSize` tokens, and then the rest.
 */
export function* tokenizeDocument(scanner: BlockTokenizer, batchSize: number): Generator<Token[]> {
  const {source, output, containers} = scanner
  let blankAbove: Line | undefined

  for (let line; (line = scanner.pending ?? scanner.nextLine());) {
    scanner.beforeLine?.(line, blankAbove !== undefined)
    scanner.advance(line)
    if (scanner.endsQuote(line) && closeQuotes(scanner, line, blankAbove)) {
      blankAbove = undefined
    } else if (isBlank(line)) {
      blankAbove = line
    } else if (!scanner.isComment(line)) {
      // Not `?.`: a comparison that has seen `undefined` is no longer one of integers.
      startBlock(scanner, line, blankAbove ? blankAbove.depth === line.depth : false)
      blankAbove = undefined
    }
    if (output.list.length >= batchSize && !containers.isNested) yield output.take()
  }

  closeQuotes(scanner, undefined, blankAbove)
  containers.closeToQuote()
  output.gap(source.length)
  yield output.take()
}

/**
 * Close the quotes whose marks `line` lacks. Return whether the line is used up, as attributes of
 * the outermost of them.
 */
function closeQuotes(
  scanner: BlockTokenizer,
  line: Line | undefined,
  blankAbove: Line | undefined
): boolean {
  const {source, containers} = scanner
  const depth = line?.depth ?? 0
  let isUsedUp = false

  while (containers.quoteIndents.length > depth) {
    containers.closeToQuote()
    // A line of only marks still belongs to the quote.
    if (blankAbove) scanner.output.gap(skipSpaceBack(source, blankAbove.margin, 0))
    if (containers.quoteIndents.length === depth + 1) {
      for (; line?.depth === depth && scanner.isAttributes(line.start, line.end); isUsedUp = true) {
        scanner.advance(line)
        scanner.attributes(line.start, line.end, 'attributes')
        line = scanner.nextLine()
      }
    }
    containers.closeScope()
  }
  return isUsedUp
}

function startBlock(scanner: BlockTokenizer, line: Line, isAfterBlank: boolean): void {
  const {source, containers} = scanner

  if (scanner.isCloser(line)) {
    containers.closeItemsForBlock(0)
    scanner.token('marker', line.start, line.end)
    containers.closeScope()
    return
  }

  if (line.index === scanner.outdentedText) {
    while (containers.isLeftOfParentItem(line)) containers.closeList()
    scanner.text('paragraph', line.start)
    return
  }

  const column = containers.columnOf(line)
  // A marker finds its own place among the items, but starts a new list after a blank line.
  if (containers.isInItem && ((isAfterBlank && column === 0) || !findItemMarker(source, line))) {
    containers.closeItemsForBlock(column)
  }

  const constructs = scanner.grammar.block[source.charCodeAt(line.start)]
  if (constructs) for (const construct of constructs) if (construct.tokenize(scanner, line)) return
  scanner.text('paragraph', line.start)
}
