import * as Code from '../codes.ts'
import type {InlineConstruct} from '../construct.ts'
import {emitDestination, findTarget, findUrl} from './destination.ts'
import type {Opener} from './openers.ts'
import type {InlineTokenizer} from './scanner.ts'

const bracket = 'bracket'

/**
 * Text in brackets, then a URL or a target.
 *
 *     see [the guide](https://example.com)
 *         ^         ^
 */
export const link: InlineConstruct<InlineTokenizer> = {
  name: 'link',
  firstCharacters: '[]',
  tokenize(scanner, start) {
    if (scanner.code(start) === Code.rightBracket) return closeBracket(scanner, start)
    scanner.flush(start)
    return openBracket(scanner, start, undefined)
  }
}

/**
 * An exclamation mark, text in brackets, then a URL.
 *
 *     see ![a map](map.png)
 *         ^^     ^
 */
export const imageInline: InlineConstruct<InlineTokenizer> = {
  name: 'imageInline',
  firstCharacters: '!]',
  tokenize(scanner, start) {
    if (scanner.code(start) === Code.rightBracket) return closeBracket(scanner, start)
    if (scanner.code(start + 1) !== Code.leftBracket) return undefined
    scanner.flush(start)
    // Each character gets a placeholder, since `![a][b]` is a `!` and a link.
    return openBracket(scanner, start + 1, scanner.openers.open('imageInline', start + 1))
  }
}

function openBracket(scanner: InlineTokenizer, start: number, image: Opener | undefined): number {
  const {type, placeholder, marker} = scanner.openers.open(bracket, start + 1)
  scanner.openers.brackets.push({type, placeholder, marker, image})
  return start + 1
}

/** Pair a `]` with the nearest open `[`, whether or not they make a link. */
function closeBracket(scanner: InlineTokenizer, start: number): number {
  const {openers} = scanner
  const opener = openers.brackets.pop()
  const next = scanner.code(start + 1)
  const isUrl = next === Code.leftParenthesis
  if (!isUrl && next !== Code.leftBracket) return start + 1

  openers.reportCrossings(bracket)
  const image = isUrl ? opener?.image : undefined
  if (!opener || !(image || scanner.grammar.allows('link'))) return start + 1
  const destination = (isUrl ? findUrl : findTarget)(scanner, start + 1)
  if (!destination) return start + 1

  emitDestination(scanner, start, destination)
  if (image) opener.marker.type = 'marker'
  openers.close(image ?? opener, image?.type ?? destination.type, {start, end: start + 2})
  scanner.acceptAttributes()
  return destination.end + 1
}
