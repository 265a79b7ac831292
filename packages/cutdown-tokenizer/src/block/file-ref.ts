import {skip, skipSpace} from '../characters.ts'
import type {BlockConstruct} from '../construct.ts'

const path = /[^ \t\n\r{}<>:"\\|*?#]+/y
const query = /\?[^ \t\n\r{}#]*/y
const fragment = /#[^ \t\n\r{}]*/y

/**
 * A path, then only attributes.
 *
 *     /media/talk.mp4?v=2#t=10 {.wide}
 *     ^^^^^^^^^^^^^^^^^^^^^^^^
 */
export const fileRef: BlockConstruct = {
  name: 'fileRef',
  firstCharacters: '/',
  tokenize(scanner, line) {
    const {source} = scanner
    const pathEnd = skip(path, source, line.start)
    const queryEnd = skip(query, source, pathEnd)
    const end = skip(fragment, source, queryEnd)
    const attributes = skipSpace(source, end, line.end)
    if (end === line.start + 1) return false
    if (scanner.findAttributes(attributes, line.end) !== attributes) return false

    scanner.enter('fileRef', line.start)
    scanner.token('filePath', line.start, pathEnd)
    scanner.token('fileQuery', pathEnd, queryEnd)
    if (end > queryEnd) {
      scanner.token('marker', queryEnd, queryEnd + 1)
      scanner.token('fileFragment', queryEnd + 1, end)
    }
    scanner.attributes(attributes, line.end)
    scanner.attributeLines()
    scanner.exit()
    return true
  }
}
