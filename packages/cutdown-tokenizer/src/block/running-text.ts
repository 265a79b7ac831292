import {skipSpace} from '../characters.ts'
import * as Code from '../codes.ts'
import type {Line} from '../construct.ts'
import type {TokenType} from '../token.ts'
import {isBlank} from './line.ts'
import {findItemMarker} from './list.ts'
import type {BlockTokenizer} from './scanner.ts'

interface TextOptions {
  /** Where markup starts to count. All before is literal text. */
  literalUntil?: number
  /** A further kind of line that ends the text. */
  endsAt?: (source: string, line: Line) => boolean
}

/** Emit the text from `start` to where a paragraph ends, as a token of `type`. */
export function runningText(
  scanner: BlockTokenizer,
  type: TokenType,
  start: number,
  options?: TextOptions
): void {
  const {source} = scanner
  start = skipSpace(source, start)
  const bounds = start < scanner.line.end ? [start, scanner.line.lineEnd] : []

  for (let line; (line = scanner.peek()); scanner.advance(line)) {
    if (endsText(scanner, line) || options?.endsAt?.(source, line)) break
    if (scanner.containers.isLeftOfParentItem(line)) {
      scanner.outdentedText = line.index
      break
    }
    bounds.push(line.start, line.lineEnd)
  }
  if (bounds.length === 0) return
  bounds[bounds.length - 1] = scanner.line.end

  scanner.enter(type, bounds[0]!)
  scanner.inlines.run(bounds, type === 'paragraph' ? 'afterText' : 'always', options?.literalUntil)
  scanner.exit()
}

/** Nothing interrupts a paragraph but a blank line or a change of container. */
function endsText(scanner: BlockTokenizer, line: Line): boolean {
  if (isBlank(line)) return true
  const {isInItem} = scanner.containers
  if (scanner.source.charCodeAt(line.start) === Code.greaterThan) {
    return (isInItem || line.depth > 0) && scanner.grammar.allows('quoteBlock')
  }
  return isInItem && findItemMarker(scanner.source, line) !== undefined
}
