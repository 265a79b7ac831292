import {skipSpace, skipSpaceBack} from '../characters.ts'
import type {BlockConstruct, BlockScanner, Line} from '../construct.ts'
import type {TokenType} from '../token.ts'
import {holdsOnly} from './line.ts'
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

/** Emit the rest of the fence that is entered, from the next line on. */
export function finishFence(scanner: BlockTokenizer, kind: FenceKind, opener: Line): void {
  const closer = literalLines(scanner, kind, opener)
  if (closer) scanner.token('marker', closer.start, closer.end)
  scanner.exit()
}

/** Emit the lines below `opener` up to the closing line, and return that if it comes. */
function literalLines(scanner: BlockTokenizer, kind: FenceKind, opener: Line): Line | undefined {
  for (let line; (line = scanner.takeRawLine(opener));) {
    if (holdsOnly(scanner.source, line, kind.marker)) return line
    scanner.token('literal', line.margin, line.lineEnd)
  }
  // Empty lines at the end are content too.
  if (scanner.line.index > opener.index) scanner.output.gap(scanner.line.lineEnd)
  reportUnclosed(scanner, kind, opener)
  return undefined
}

function reportUnclosed(scanner: BlockScanner, kind: FenceKind, {start, end}: Line): void {
  scanner.report({
    code: kind.unclosed,
    reason: `This ${kind.label} block is never closed: add a line of just ${kind.marker}`,
    recovery: 'It runs to the end of the document, or of the quote that it is in.',
    start,
    end
  })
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
  const closer = literalLines(scanner, kind, opener)
  if (closer) scanner.token('literal', closer.margin, closer.end)
  scanner.exit()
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
