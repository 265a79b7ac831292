import {skip, skipName} from '../characters.ts'
import * as Code from '../codes.ts'
import type {TokenType} from '../token.ts'
import {isEscape} from './escape.ts'
import type {InlineTokenizer} from './scanner.ts'

/** What follows a link's text. */
export interface Destination {
  type: TokenType
  /** Where the URL or target starts, past any sigil. */
  start: number
  /** Where its closing `)` or `]` stands. */
  end: number
  /** For a URL: where each escape in it stands. */
  escapes?: number[]
}

/** How many more tokens a footnote mark counts for: in HTML it is eight nodes, with its link back. */
const footnoteMarkWeight = 12

const path = /[\w./-]+/y
/** Stopping at a pipe keeps the scan of one cell from running on through its whole row. */
const plainUrl = /[^\n\r()\\|]+/y

/**
 * The URL whose `(` stands at `open`. It runs to the matching `)`.
 *
 *     [Mercury](wiki/Mercury_(planet))
 *              ^^^^^^^^^^^^^^^^^^^^^^^
 */
export function findUrl(scanner: InlineTokenizer, open: number): Destination | undefined {
  const {content, unmatchedParentheses: unmatched} = scanner
  while (unmatched?.length && unmatched.at(-1)! < open) unmatched.pop()
  if (unmatched?.at(-1) === open) return undefined
  const opens = [open]
  const escapes: number[] = []

  for (let index = open + 1; ; index = content.after(index)) {
    index = skip(plainUrl, scanner.source, index)
    const code = content.code(index)
    if (code === Code.none) break
    if (code === Code.backslash) {
      if (isEscape(scanner, index)) escapes.push(index++)
    } else if (code === Code.leftParenthesis) {
      opens.push(index)
    } else if (code === Code.rightParenthesis) {
      opens.pop()
      if (opens.length === 0) return {type: 'externalLink', start: open + 1, end: index, escapes}
    }
  }
  scanner.unmatchedParentheses = opens.reverse()
  return undefined
}

/**
 * The target whose `[` stands at `open`.
 *
 *     [a][guide/setup] [b][#tag] [c][^note] [d][@Knuth, p. 3]
 *        ^^^^^^^^^^^^^    ^^^^^^    ^^^^^^^    ^^^^^^^^^^^^^^
 */
export function findTarget(scanner: InlineTokenizer, open: number): Destination | undefined {
  const {source} = scanner
  const start = open + 2
  let target: Destination
  switch (scanner.code(open + 1)) {
    case Code.at:
      target = {type: 'citeLink', start, end: scanner.find(']', start)}
      break
    case Code.caret:
      target = {type: 'refLink', start, end: skipName(source, start)}
      break
    case Code.hash:
      target = {type: 'tagLink', start, end: skip(path, source, start)}
      break
    default:
      target = {type: 'pageLink', start: open + 1, end: skip(path, source, open + 1)}
  }
  return scanner.code(target.end) === Code.rightBracket ? target : undefined
}

/** Emit a destination, from the `]` at `start` that ends the link's text. */
export function emitDestination(
  scanner: InlineTokenizer,
  start: number,
  destination: Destination
): void {
  if (destination.type === 'refLink') scanner.output.room -= footnoteMarkWeight
  scanner.enter('destination', start)
  scanner.cover('marker', destination.start)
  if (destination.type === 'externalLink') emitUrl(scanner, destination)
  scanner.token('marker', destination.end, destination.end + 1)
  scanner.exit()
}

function emitUrl(scanner: InlineTokenizer, url: Destination): void {
  const {content} = scanner
  const start = content.skipSpace(url.start)
  const end = content.skipSpaceBack(url.end, start)
  scanner.cover('whitespace', start)
  for (const index of url.escapes ?? []) scanner.token('escape', index, index + 2)
  scanner.token('whitespace', end, url.end)
}
