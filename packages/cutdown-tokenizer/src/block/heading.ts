import {isSpace, skipRun, skipSpace} from '../characters.ts'
import type {BlockConstruct} from '../construct.ts'
import {runningText} from './running-text.ts'
import type {BlockTokenizer} from './scanner.ts'

const deepestLevel = 9

/**
 * One to nine equals signs, a space, and the rest of the line.
 *
 *     == Getting started {#start}
 *     ^^
 */
export const heading: BlockConstruct<BlockTokenizer> = {
  name: 'heading',
  firstCharacters: '=',
  tokenize(scanner, line) {
    const {source} = scanner
    const markerEnd = skipRun(source, line.start)
    if (!isSpace(source.charCodeAt(markerEnd))) return false

    if (markerEnd - line.start > deepestLevel) {
      scanner.report({
        code: 'CDN-0012',
        reason: 'A heading has at most nine `=`',
        recovery: 'The line is read as text.',
        start: line.start,
        end: markerEnd
      })
      runningText(scanner, 'paragraph', line.start, {literalUntil: line.end})
      return true
    }

    // Trailing spaces are text, unless attributes follow.
    const below = scanner.peek()
    const end = below && scanner.isAttributes(below.start, below.end) ? line.end : line.lineEnd
    const start = skipSpace(source, markerEnd)
    scanner.enter('heading', line.start)
    scanner.token('marker', line.start, markerEnd)
    if (start < end) scanner.inlines.run([start, end], 'always')
    scanner.attributeLines()
    scanner.exit()
    return true
  }
}
