import {skipName} from '../characters.ts'
import * as Code from '../codes.ts'
import type {InlineConstruct} from '../construct.ts'

/**
 * A name in double braces.
 *
 *     Dear {{customer.name}},
 *          ^^^^^^^^^^^^^^^^^
 */
export const variable: InlineConstruct = {
  name: 'variable',
  firstCharacters: '{',
  tokenize(scanner, start) {
    if (scanner.code(start + 1) !== Code.leftBrace) return undefined
    const keyStart = start + 2
    const keyEnd = scanner.find('}}', keyStart)
    if (keyEnd < 0) return keyStart
    const end = keyEnd + 2
    if (keyEnd === keyStart) return end

    if (skipName(scanner.source, keyStart) === keyEnd) {
      scanner.enter('variable', start)
      scanner.token('marker', start, keyStart)
      scanner.token('name', keyStart, keyEnd)
      scanner.token('marker', keyEnd, end)
      scanner.exit()
      scanner.acceptAttributes()
    } else {
      scanner.report({
        code: 'CDN-0015',
        reason:
          'Invalid variable key: only ASCII letters, digits, `.`, `_` and `-` may stand in it',
        recovery: 'The braces and what they hold are read as text.',
        start,
        end
      })
    }
    return end
  }
}
