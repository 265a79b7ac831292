import {tokenizeDocument} from './block/document.ts'
import {BlockTokenizer} from './block/scanner.ts'
import type {SyntaxExtension} from './construct.ts'
import {grammarFor} from './grammar.ts'
import {checkLength, defaultMaxDepth, type Limits} from './limits.ts'
import {LineTable} from './line-table.ts'
import {toTokens, type Problem, type Token, type Tokens} from './token.ts'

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
  const {batches, problems} = scan(source, options ?? {}, Infinity)
  const [list] = batches
  return toTokens(source, list!, problems)
}

/** A source that is tokenized as its batches are asked for. */
export interface Scan {
  source: string
  lines: LineTable
  /** Lists of tokens, each of whole top-level blocks. */
  batches: Iterable<Token[]>
  /** Complete once the last batch is out. */
  problems: Problem[]
}

export function scan(
  source: string,
  options: TokenizeOptions,
  batchSize: number,
  skipsMark?: boolean
): Scan {
  if (typeof source !== 'string') throw new TypeError('Expected Cutdown source as a string')
  const {extensions, maxDepth = defaultMaxDepth, maxLength} = options
  checkLength(source, maxLength)
  const lines = new LineTable(source, skipsMark)
  const scanner = new BlockTokenizer(source, lines, grammarFor(extensions), maxDepth)
  const {problems} = scanner.output
  return {source, lines, batches: tokenizeDocument(scanner, batchSize), problems}
}
