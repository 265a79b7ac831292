import {finishFence} from '../block/fence.ts'
import {finishTable} from '../block/table.ts'
import * as Code from '../codes.ts'
import type {Construct, Line} from '../construct.ts'
import type {Token, TokenType} from '../token.ts'
import type {TokenizeOptions} from '../tokenize.ts'
import {CuttingInlines} from './cutting-inlines.ts'
import {copyContainers, TailTokenizer, tokensBefore} from './tail.ts'
import type {Checkpoint, FinishBlock, Tail, TailScan} from './tail.ts'

/** The tokens of a tail, and the last place where it can be cut in two, if there is one. */
export interface CutScan extends TailScan {
  cut?: {
    /** The tokens before the cut. No further text can change them, except to lengthen open ones. */
    settled: Token[]
    rest: Tail
  }
}

/** Tokenize a tail, and find where to cut it. Only tokens of the `cuttable` types may be open there. */
export function scanToCut(
  tail: Tail,
  options: TokenizeOptions,
  cuttable: ReadonlySet<TokenType>
): CutScan {
  const scanner = new CuttingTokenizer(tail, options, cuttable)
  const scan = scanner.scan()
  const {checkpoint} = scanner
  if (!checkpoint) return scan

  const {source, lines, list} = scan
  const {offset} = checkpoint
  const start = Math.max(lines.start(lines.lineOf(offset)), offset - lookBehind)
  const rest = {
    source: source.slice(start),
    origin: lines.point(start),
    checkpoint: {...checkpoint, offset: offset - start}
  }
  return {source, lines, list, cut: {settled: tokensBefore(list, offset), rest}}
}

/** How much of its line is kept before a cut, for constructs that look back. */
const lookBehind = 16

/** A tokenizer that notes each place from which it could go on. */
export class CuttingTokenizer extends TailTokenizer {
  override readonly inlines: CuttingInlines
  /** The last of those places. */
  checkpoint: Checkpoint | undefined
  readonly #cuttable: ReadonlySet<TokenType>
  readonly #extensionStarts: string
  /** Whether an extension was offered the current block. What it looked at is unknown. */
  #isExtensionBlock = false
  /** How many lines of the current table were read. A table that is resumed has had two. */
  #rowCount = 2

  constructor(tail: Tail, options: TokenizeOptions, cuttable: ReadonlySet<TokenType>) {
    super(tail, options)
    const extensions = options.extensions ?? []
    this.#cuttable = cuttable
    this.#extensionStarts = firstCharacters(extensions.flatMap(({block}) => block ?? []))
    this.inlines = new CuttingInlines(
      this,
      firstCharacters(extensions.flatMap(({inline}) => inline ?? []))
    )
  }

  /** Between blocks: the line that ended the last one must not be able to change. */
  override beforeLine(line: Line, isAfterBlank: boolean): void {
    const first = this.source.charAt(line.start)
    const {cursor} = this.output
    this.#isExtensionBlock = false
    if (
      this.isComplete(line) &&
      !isAfterBlank &&
      !this.pending &&
      line.index !== this.outdentedText &&
      cursor > Math.max(this.line.margin, this.lines.start(0)) &&
      // A file line may join a group with the one above.
      first !== '/' &&
      first !== '!'
    ) {
      this.mark(cursor, undefined)
    }
    this.#isExtensionBlock = this.#extensionStarts.includes(first)
  }

  /** In a table: before each line from the third on, since the second decides on the head. */
  override enter(type: TokenType, start: number): void {
    if (type === 'table') this.#rowCount = 0
    if ((type === 'row' || type === 'delimiterRow') && this.#rowCount++ >= 2) {
      this.mark(start, (scanner, line) => finishTable(scanner, line, 3))
    }
    super.enter(type, start)
  }

  /** In a fence: after each line of content that cannot become the closing line. */
  override takeRawLine(opener: Line): Line | undefined {
    const {line, output, rawFence: kind} = this
    const last = output.list.at(-1)
    if (
      kind &&
      line.index > opener.index &&
      last?.type === 'literal' &&
      last.end === line.lineEnd &&
      (this.isComplete(line) || line.end - line.start > kind.marker.length)
    ) {
      this.mark(line.lineEnd, (scanner, rest) => {
        scanner.token('literal', rest.start, rest.lineEnd)
        finishFence(scanner, kind, {...opener, index: -1})
      })
    }
    return super.takeRawLine(opener)
  }

  /**
   * From which offset on the current line is known to be running text, whatever is added to it.
   * Every marker is complete by the first space, but a file line may go on with attributes.
   */
  textIsCertainFrom(start: number): number {
    const {source, line, tail} = this
    const code = source.charCodeAt(start)
    const isResumed = start === tail.checkpoint?.offset
    if (this.isComplete(line) || isResumed || !this.grammar.block[code]) return start
    const space = code === Code.slash ? -1 : source.indexOf(' ', start)
    return space < 0 ? source.length : space
  }

  /** Note that reading can go on from `offset`, in the present state. */
  mark(offset: number, finishBlock: FinishBlock | undefined): void {
    if (this.#isExtensionBlock || offset <= (this.tail.checkpoint?.offset ?? 0)) return
    const open = this.output.open.map(({type}) => type)
    if (!open.every((type) => this.#cuttable.has(type))) return
    this.checkpoint = {offset, open, containers: copyContainers(this.containers), finishBlock}
  }
}

function firstCharacters(constructs: readonly Construct[]): string {
  return constructs.map((construct) => construct.firstCharacters).join('')
}
