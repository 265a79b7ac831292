import {isLineEnding, skip, skipSpaceBack} from '../characters.ts'
import * as Code from '../codes.ts'
import type {InlineScanner} from '../construct.ts'
import type {Grammar} from '../grammar.ts'
import type {Output} from '../output.ts'
import {Search} from '../search.ts'
import type {Problem, TokenType} from '../token.ts'
import {Content} from './content.ts'
import {Openers} from './openers.ts'

/** When attribute blocks at the end of the content are a chain for the block. */
export type ChainRule = 'always' | 'afterText' | 'never'

const noConstructs: readonly never[] = []

/** Reads the inline content of one block after another. */
export class InlineTokenizer implements InlineScanner {
  readonly source: string
  readonly grammar: Grammar
  readonly output: Output
  readonly openers: Openers
  content: Content
  end = 0
  chainRule: ChainRule = 'never'
  /** The end of the last node that can take an attribute block. */
  attributesBindAt = -1
  /** No chain that starts before this offset reaches the end of the content. */
  noChainBefore = 0
  /** Each `(` that is known to have no `)`, last to first, once a search for one has failed. */
  unmatchedParentheses: number[] | undefined
  readonly #search: Search
  /** The index in `content.bounds` of the end of the line that the cursor is on. */
  #bound = 1
  /** The offset at that index, which every token is compared with. */
  #lineEnd = 0

  constructor(source: string, grammar: Grammar, output: Output) {
    this.source = source
    this.grammar = grammar
    this.output = output
    this.openers = new Openers(output)
    this.content = new Content(source, [0, 0])
    this.#search = new Search(source)
  }

  /** Move on to new content. */
  begin(bounds: readonly number[]): void {
    this.content = new Content(this.source, bounds)
    this.end = this.content.end
    this.#bound = 1
    this.#lineEnd = bounds[1]!
    this.attributesBindAt = -1
    this.noChainBefore = 0
    this.unmatchedParentheses = undefined
    this.output.gap(this.content.start)
  }

  /** Tokenize content. All of it before `from` is literal text. */
  run(bounds: readonly number[], chainRule: ChainRule, from: number = bounds[0]!): void {
    this.begin(bounds)
    this.chainRule = chainRule
    const {source, end} = this
    const {inline, plainText} = this.grammar
    const first = this.output.list.length

    for (let index = from; index < end; index = this.step(index)) {
      // Starting a regular expression costs as much as reading a dozen characters with it.
      if (!inline[source.charCodeAt(index)]) index = skip(plainText, source, index)
      if (index >= end) break
    }
    this.flush(end)
    this.endContent?.()
    this.openers.finish(first)
  }

  /** For a stream: called at the end of the content, while its openers are still open. */
  protected endContent?(): void

  code(index: number): number {
    return this.content.code(index)
  }

  find(closer: string, from: number): number {
    const index = this.#search.next(closer, from, this.#isBetweenLines)
    return this.code(index + closer.length - 1) === Code.none ? -1 : index
  }

  enter(type: TokenType, start: number): void {
    this.flush(start)
    this.output.enter(type)
  }

  exit(end: number = 0): void {
    this.flush(end)
    this.output.exit()
  }

  token(type: TokenType, start: number, end: number): void {
    this.flush(start)
    this.cover(type, end)
  }

  delimiter(type: TokenType, start: number, end: number): void {
    const {openers} = this
    openers.reportCrossings(type)
    this.flush(start)
    const opener = openers.spans.find((span) => span.type === type)
    if (opener) {
      this.output.leaf('marker', end)
      openers.close(opener, type, {start, end})
      this.acceptAttributes()
    } else {
      openers.spans.push(openers.open(type, end))
    }
  }

  acceptAttributes(): void {
    this.attributesBindAt = this.output.cursor
  }

  report(problem: Problem): void {
    this.output.problems.push(problem)
  }

  /** Emit all that has no token yet, up to `end`, as text. */
  flush(end: number): void {
    if (end > this.output.cursor) this.cover('text', end)
  }

  /** Emit a token from the cursor to `end`, or one for each line if it runs over several. */
  cover(type: TokenType, end: number): void {
    // Apart from the loop, this is small enough to be inlined, and few tokens cross a line.
    if (end > this.#lineEnd) this.#coverLines(type, end)
    else this.output.leaf(type, end)
  }

  #coverLines(type: TokenType, end: number): void {
    const {output} = this
    const {bounds} = this.content
    while (end > bounds[this.#bound]! && this.#bound + 1 < bounds.length) {
      const lineEnd = bounds[this.#bound]!
      if (type === 'text') {
        output.leaf(type, skipSpaceBack(this.source, lineEnd, output.cursor))
        output.leaf('joiningSpace', lineEnd)
      } else {
        output.leaf(type, lineEnd)
      }
      output.gap(bounds[this.#bound + 1]!)
      this.#bound += 2
    }
    this.#lineEnd = bounds[this.#bound]!
    output.leaf(type, Math.min(end, this.end))
  }

  /** Try the constructs that start at `index`, and return where reading goes on. */
  protected step(index: number): number {
    const code = this.source.charCodeAt(index)
    if (isLineEnding(code)) return this.content.after(index)
    for (const construct of this.grammar.inline[code] ?? noConstructs) {
      const next = construct.tokenize(this, index)
      if (next === undefined || next <= index) continue
      // V8 would turn the offsets into floats for `Math.max`.
      return next > this.output.cursor ? next : this.output.cursor
    }
    return index + 1
  }

  readonly #isBetweenLines = (index: number): boolean => this.content.isBetweenLines(index)
}
