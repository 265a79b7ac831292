import type {BlockConstruct, Line} from '../construct.ts'
import {lineInQuote} from './line.ts'
import type {BlockTokenizer} from './scanner.ts'

/**
 * A mark that opens a quote. The rest of the line is the quote's first.
 *
 *     > Brevity is the soul of wit.
 *     ^
 */
export const quoteBlock: BlockConstruct<BlockTokenizer> = {
  name: 'quoteBlock',
  firstCharacters: '>',
  tokenize(scanner, line) {
    openQuote(scanner, line, line.start)
    return true
  }
}

export function openQuote(scanner: BlockTokenizer, line: Line, mark: number): void {
  scanner.containers.openQuote(mark)
  scanner.token('quoteMarker', mark, mark + 1)
  scanner.pending = lineInQuote(scanner.source, line, mark)
}
