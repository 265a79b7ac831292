import {tokenizeDocument} from './block/document.ts'
import {BlockTokenizer} from './block/scanner.ts'
import type {SyntaxExtension} from './construct.ts'
import {grammarFor} from './grammar.ts'
import {checkLength, defaultMaxDepth, type Limits} from './limits.ts'
import {LineTable} from './line-table.ts'
import {toTokens, type Tokens} from './token.ts'

/** Options of `tokenize`. */
export interface TokenizeOptions extends Limits {
  /** Extensions of the grammar. */
  extensions?: readonly SyntaxExtension[] | undefined
}

/**
 * Turn Cutdown into tokens that cover every character.
 *
 * @throws A fatal `VFileMessage` if the source passes a limit.
 */
export function tokenize(source: string, options?: TokenizeOptions | null): Tokens {
  return tokenizeWithLines(source, options ?? {}).tokens
}

/** `tokenize`, with the table of lines that it made on the way. */
export function tokenizeWithLines(
  source: string,
  {extensions, maxDepth = defaultMaxDepth, maxLength}: TokenizeOptions
): {tokens: Tokens; lines: LineTable} {
  if (typeof source !== 'string') throw new TypeError('Expected Cutdown source as a string')
  checkLength(source, maxLength)
  const lines = new LineTable(source)
  const scanner = new BlockTokenizer(source, lines, grammarFor(extensions), maxDepth)
  tokenizeDocument(scanner)
  const {list, problems} = scanner.output
  return {tokens: toTokens(source, list, problems), lines}
}
