import {skipSpace, skipSpaceBack} from '../characters.ts'
import type {BlockConstruct, Line} from '../construct.ts'
import type {TokenType} from '../token.ts'
import {holdsOnly, readLine} from './line.ts'
import type {BlockTokenizer} from './scanner.ts'

export interface FenceKind {
  name: string
  marker: string
  /** What it is called in a message. */
  label: string
  /** The code of the message for one that never closes. */
  unclosed: string
  /** The token for the text on the opening line. */
  info: TokenType
}

interface FenceConstruct extends BlockConstruct<BlockTokenizer> {
  kind: FenceKind
}

/**
 * Literal lines between two lines of three like characters.
 *
 *     ```js {.example}
 *     ^^^
 */
function fence(kind: FenceKind): FenceConstruct {
  const {name, marker} = kind
  return {
    name,
    kind,
    firstCharacters: marker.charAt(0),
    tokenize(scanner, line) {
      const {source} = scanner
      // This also turns down a run of four, in which the marker comes again at once.
      const isOpener =
        source.startsWith(marker, line.start) &&
        !source.slice(line.start + 1, line.end).includes(marker)
      if (!isOpener) return false

      if (name === 'meta' && scanner.containers.isNested) {
        misplacedMeta(scanner, kind, line)
        return true
      }

      const markerEnd = line.start + marker.length
      const attributes = scanner.findAttributes(markerEnd, line.end)
      const info = skipSpace(source, markerEnd)
      scanner.enter(name, line.start)
      scanner.token('marker', line.start, markerEnd)
      scanner.token(kind.info, info, skipSpaceBack(source, attributes, info))
      scanner.attributes(attributes, line.end)
      finishFence(scanner, kind, line)
      return true
    }
  }
}

/** Emit the rest of the fence that is entered, from the next line on. With `isText`, its closing line is content. */
export function finishFence(
  scanner: BlockTokenizer,
  kind: FenceKind,
  opener: Line,
  isText?: boolean
): void {
  const {source, output, lines} = scanner
  const {isLean} = output
  const mergesLines =
    output.mergesLines &&
    lines.hasOnlyLineFeeds &&
    opener.depth + scanner.containers.fenceIndent(opener) === 0
  // Here line endings are content, and the closing marker tells which is the last.
  output.isLean = false

  for (;;) {
    if (mergesLines) linesBefore(scanner, kind.marker)
    const line = scanner.takeRawLine(opener)
    if (!line) {
      // Empty lines at the end are content too.
      if (scanner.line.index > opener.index) output.gap(scanner.line.lineEnd)
      scanner.report({
        code: kind.unclosed,
        reason: `This ${kind.label} block is never closed: add a line of just ${kind.marker}`,
        recovery: 'It runs to the end of the document, or of the quote that it is in.',
        start: opener.start,
        end: opener.end
      })
      break
    }
    if (holdsOnly(source, line, kind.marker)) {
      scanner.token(isText ? 'literal' : 'marker', isText ? line.margin : line.start, line.end)
      break
    }
    scanner.token('literal', line.margin, line.lineEnd)
  }
  scanner.exit()
  output.isLean = isLean
}

/**
 * Emit all lines up to the next that holds `marker` as one token. This spares a `Line` and two
 * tokens for nearly every line of code.
 */
function linesBefore(scanner: BlockTokenizer, marker: string): void {
  const {source, lines, line} = scanner
  const found = source.indexOf(marker, line.lineEnd)
  const last = (found < 0 ? lines.count : lines.lineOf(found)) - 1
  if (last <= line.index) return
  scanner.output.room -= 2 * (last - line.index - 1)
  scanner.line = readLine(source, lines, last, [])
  scanner.token('literal', line.lineEnd + 1, scanner.line.lineEnd)
}

/** Inside a container, the whole fence is text. */
function misplacedMeta(scanner: BlockTokenizer, kind: FenceKind, opener: Line): void {
  scanner.report({
    code: 'CDN-0030',
    reason: 'A meta block cannot stand inside a quote, list item or named block',
    recovery: 'It is read as a paragraph of literal text.',
    start: opener.start,
    end: opener.end
  })
  scanner.enter('metaText', opener.start)
  scanner.token('literal', opener.start, opener.lineEnd)
  finishFence(scanner, kind, opener, true)
}

export const codeBlock: FenceConstruct = fence({
  name: 'codeBlock',
  marker: '```',
  label: 'code',
  unclosed: 'CDN-0001',
  info: 'info'
})

export const meta: FenceConstruct = fence({
  name: 'meta',
  marker: '~~~',
  label: 'meta',
  unclosed: 'CDN-0002',
  info: 'info'
})

export const mathBlock: FenceConstruct = fence({
  name: 'mathBlock',
  marker: '$$$',
  label: 'math',
  unclosed: 'CDN-0003',
  info: 'literal'
})
