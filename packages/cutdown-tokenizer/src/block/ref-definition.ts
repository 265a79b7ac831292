import {skipName} from '../characters.ts'
import * as Code from '../codes.ts'
import type {BlockConstruct, Line} from '../construct.ts'
import {runningText} from './running-text.ts'
import type {BlockTokenizer} from './scanner.ts'

/**
 * A note. Its text runs on like a paragraph, up to the next definition.
 *
 *     [^origin]: From the Latin.
 *     ^^^^^^^^^^
 */
export const refDefinition: BlockConstruct<BlockTokenizer> = {
  name: 'refDefinition',
  firstCharacters: '[',
  tokenize(scanner, line) {
    const {source} = scanner
    const nameStart = line.start + 2
    const nameEnd = findNameEnd(source, line)
    if (nameEnd < 0) return false

    if (nameEnd === nameStart) {
      runningText(scanner, 'paragraph', line.start, {literalUntil: source.length})
      return true
    }

    scanner.enter('refDefinition', line.start)
    scanner.token('marker', line.start, nameStart)
    scanner.token('name', nameStart, nameEnd)
    scanner.token('marker', nameEnd, nameEnd + 2)
    runningText(scanner, 'content', nameEnd + 2, {endsAt: isDefinition})
    scanner.exit()
    return true
  }
}

/** Where the name in `[^name]:` ends, or -1 if the line starts otherwise. It may be empty. */
function findNameEnd(source: string, {start}: Line): number {
  if (source.charCodeAt(start) !== Code.leftBracket) return -1
  if (source.charCodeAt(start + 1) !== Code.caret) return -1
  const end = skipName(source, start + 2)
  return source.startsWith(']:', end) ? end : -1
}

function isDefinition(source: string, line: Line): boolean {
  return findNameEnd(source, line) > line.start + 2
}
