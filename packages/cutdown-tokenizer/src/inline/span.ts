import {skipName, skipRun} from '../characters.ts'
import type {InlineConstruct} from '../construct.ts'

/**
 * Two colons and a name. A longer run of colons is text.
 *
 *     a ::icon b
 *       ^^^^^^
 */
export const span: InlineConstruct = {
  name: 'span',
  firstCharacters: ':',
  tokenize(scanner, start) {
    const nameStart = skipRun(scanner.source, start)
    if (nameStart === start + 1) return undefined
    const end = nameStart === start + 2 ? skipName(scanner.source, nameStart) : nameStart
    if (end === nameStart) return end

    scanner.enter('span', start)
    scanner.token('marker', start, nameStart)
    scanner.token('name', nameStart, end)
    scanner.exit()
    scanner.acceptAttributes()
    return end
  }
}
