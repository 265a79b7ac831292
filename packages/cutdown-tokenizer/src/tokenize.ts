import {tokenizeDocument} from './block/document.ts'
import {BlockTokenizer} from './block/scanner.ts'
import type {SyntaxExtension} from './construct.ts'
import {grammarFor} from './grammar.ts'
import {checkLength, defaultMaxNodes, type Limits} from './limits.ts'
import {LineTable} from './line-table.ts'
import {checkNodeCount} from './node-count.ts'
import {toTokens, type Problem, type Token, type Tokens} from './token.ts'

/** Options of `tokenize`. */
export interface TokenizeOptions extends Limits {
  /** Extensions of the grammar. */
  extensions?: readonly SyntaxExtension[] | null | undefined
}

/**
 * Turn Cutdown into tokens that cover every character.
 *
 * @throws A fatal `VFileMessage` if the source passes a limit.
 */
export function tokenize(source: string, options?: TokenizeOptions | null): Tokens {
  const {list, problems} = scanWhole(source, options ?? {})
  return toTokens(source, list, problems)
}

/** What the tokenizer has made of a whole source. */
export interface Scanned {
  tokens: readonly Token[]
  lines: LineTable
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

/**
 * Who reads the tokens. The tree builder gets them a few at a time, less those that it passes over.
 * Neither it nor the linter needs one for each line of a fence.
 */
type Reader = 'builder' | 'linter' | 'anyone'

/** Tokens become nodes a few at a time, so that they die young and never fill a long array. */
const batchSize = 128

export function scan(
  source: string,
  options: TokenizeOptions,
  reader: Reader,
  skipsMark?: boolean
): Scan {
  if (typeof source !== 'string') throw new TypeError('Expected Cutdown source as a string')
  checkLength(source, options.maxLength)
  const lines = new LineTable(source, skipsMark)
  const scanner = new BlockTokenizer(source, lines, grammarFor(options.extensions), options)
  const {output} = scanner
  // An extension's handlers may read any token.
  output.mergesLines = reader !== 'anyone' && !options.extensions?.length
  output.isLean = reader === 'builder' && output.mergesLines
  const batches = tokenizeDocument(scanner, reader === 'builder' ? batchSize : Infinity)
  return {source, lines, batches, problems: output.problems}
}

/** All the tokens in one list, for a caller that builds no tree. */
export function scanWhole(
  source: string,
  options: TokenizeOptions,
  skipsMark?: boolean
): {list: Token[]; lines: LineTable; problems: Problem[]} {
  const {batches, lines, problems} = scan(source, options, 'anyone', skipsMark)
  const [list = []] = batches
  checkNodeCount(list, lines, options.maxNodes ?? defaultMaxNodes)
  return {list, lines, problems}
}
