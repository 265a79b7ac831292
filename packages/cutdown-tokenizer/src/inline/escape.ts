import {isLineEnding, skipSpace} from '../characters.ts'
import * as Code from '../codes.ts'
import type {InlineConstruct} from '../construct.ts'
import type {InlineTokenizer} from './scanner.ts'

/** Whether a backslash and a character that it escapes stand at `index`. */
export function isEscape(scanner: InlineTokenizer, index: number): boolean {
  return (
    scanner.code(index) === Code.backslash && scanner.grammar.escapable.has(scanner.code(index + 1))
  )
}

/**
 * A backslash that makes the next character text.
 *
 *     \{a}
 *     ^^
 */
export const escape: InlineConstruct<InlineTokenizer> = {
  name: 'escape',
  firstCharacters: '\\',
  tokenize(scanner, start) {
    if (!isEscape(scanner, start)) return undefined
    scanner.token('escape', start, start + 2)
    return start + 2
  }
}

/**
 * A backslash at the end of any line but a block's last.
 *
 *     roses are red\
 *                  ^
 */
export const textBreak: InlineConstruct = {
  name: 'textBreak',
  firstCharacters: '\\',
  tokenize(scanner, start) {
    const lineEnd = skipSpace(scanner.source, start + 1)
    if (!isLineEnding(scanner.code(lineEnd))) return undefined
    scanner.token('textBreak', start, start + 1)
    scanner.token('whitespace', start + 1, lineEnd)
    return lineEnd
  }
}
