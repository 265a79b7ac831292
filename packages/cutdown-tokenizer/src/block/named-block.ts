import {skipName, skipSpace, skipSpaceBack} from '../characters.ts'
import type {BlockConstruct} from '../construct.ts'
import {runningText} from './running-text.ts'
import type {BlockTokenizer} from './scanner.ts'

const marker = ':::'

/**
 * Three colons and a name open a container. Other text on the line is its first paragraph.
 *
 *     :::note Mind the gap {.wide}
 *     ^^^^^^^
 */
export const namedBlock: BlockConstruct<BlockTokenizer> = {
  name: 'namedBlock',
  firstCharacters: ':',
  tokenize(scanner, {start, end}) {
    const {source} = scanner
    if (!source.startsWith(marker, start)) return false
    const nameStart = start + marker.length
    const nameEnd = skipName(source, nameStart)

    if (nameEnd === nameStart) {
      scanner.report({
        code: 'CDN-0013',
        reason: 'This `:::` has no name directly after it, and closes no named block',
        recovery: 'It is read as a paragraph of literal text.',
        start,
        end
      })
      runningText(scanner, 'paragraph', start, {literalUntil: source.length})
      return true
    }

    const attributes = scanner.findAttributes(nameEnd, end)
    const title = skipSpace(source, nameEnd)
    scanner.enter('namedBlock', start)
    scanner.token('marker', start, nameStart)
    scanner.token('name', nameStart, nameEnd)
    if (title < attributes) {
      scanner.enter('paragraph', title)
      scanner.inline(title, skipSpaceBack(source, attributes, title))
      scanner.exit()
    }
    scanner.attributes(attributes, end)
    scanner.openContainer({
      closer: marker,
      unclosed: {
        code: 'CDN-0004',
        reason: 'This named block is never closed: add a line of just `:::`',
        recovery: 'It runs to the end of the document, or of the quote that it is in.',
        start,
        end
      }
    })
    return true
  }
}
