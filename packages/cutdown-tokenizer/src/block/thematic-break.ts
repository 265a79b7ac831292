import {isSpace, skipSpaceBack} from '../characters.ts'
import * as Code from '../codes.ts'
import type {BlockConstruct} from '../construct.ts'

/**
 * A line of three or more dashes.
 *
 *     --- {.appendix}
 *     ^^^
 */
export const thematicBreak: BlockConstruct = {
  name: 'thematicBreak',
  firstCharacters: '-',
  tokenize(scanner, line) {
    const {source} = scanner
    if (!source.startsWith('---', line.start)) return false

    const attributes = scanner.findAttributes(line.start, line.end)
    let start = line.start
    let end = attributes
    while (start < end && isRule(source.charCodeAt(start))) start++
    while (start < end && isRule(source.charCodeAt(end - 1))) end--

    scanner.enter('thematicBreak', line.start)
    scanner.token('marker', line.start, skipSpaceBack(source, start, line.start))
    if (start < end) {
      scanner.token('dropped', start, end)
      scanner.token('marker', end, skipSpaceBack(source, attributes, end))
      scanner.report({
        code: 'CDN-0010',
        reason: 'Only attributes may follow `---` on its line',
        recovery: 'The text is dropped.',
        start,
        end
      })
    }
    scanner.attributes(attributes, line.end)
    scanner.attributeLines()
    scanner.exit()
    return true
  }
}

function isRule(code: number): boolean {
  return code === Code.dash || isSpace(code)
}
