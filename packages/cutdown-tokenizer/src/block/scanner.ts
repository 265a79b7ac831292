import * as Code from '../codes.ts'
import type {BlockScanner, Fence, Line} from '../construct.ts'
import type {Grammar} from '../grammar.ts'
import {emitChain, findChain, skipChain} from '../inline/attributes.ts'
import {Content} from '../inline/content.ts'
import {InlineTokenizer} from '../inline/scanner.ts'
import {defaultMaxDepth, defaultMaxNodes, type Limits} from '../limits.ts'
import type {LineTable} from '../line-table.ts'
import {Output} from '../output.ts'
import type {Problem, TokenType} from '../token.ts'
import {Containers} from './containers.ts'
import {holdsOnly, outdent, readLine} from './line.ts'
import {runningText} from './running-text.ts'

/** The place in the document, and all that block constructs can do from there. */
export class BlockTokenizer implements BlockScanner {
  readonly source: string
  readonly grammar: Grammar
  readonly output: Output
  readonly containers: Containers
  readonly inlines: InlineTokenizer
  /** The last line that was taken. */
  line: Line = {index: -1, depth: 0, margin: 0, start: 0, end: 0, lineEnd: 0}
  /**
   * What to read in place of the next line: the rest of this one after a new quote's mark, or the
   * line that cut a quoted fence short, which ends the quote even if it is a comment.
   */
  pending: Line | undefined
  /** The index of a line that goes on with an item's text, but further out. */
  outdentedText = -1
  readonly lines: LineTable
  /** The line that was read last outside all quotes. Most are looked at before they are taken. */
  #lineAhead: Line = this.line

  constructor(source: string, lines: LineTable, grammar: Grammar, limits: Limits) {
    this.source = source
    this.lines = lines
    this.grammar = grammar
    this.output = new Output(source, lines, limits.maxNodes ?? defaultMaxNodes)
    this.containers = new Containers(this.output, lines, limits.maxDepth ?? defaultMaxDepth)
    this.inlines = new InlineTokenizer(source, grammar, this.output)
  }

  /** For a stream: called between blocks, with the line that is read next. */
  beforeLine?(line: Line, isAfterBlank: boolean): void

  enter(type: TokenType, start: number): void {
    this.output.gap(start)
    this.output.enter(type)
  }

  exit(end: number = 0): void {
    this.output.gap(end)
    this.output.exit()
  }

  token(type: TokenType, start: number, end: number): void {
    if (end <= start) return
    this.output.gap(start)
    this.output.leaf(type, end)
  }

  report(problem: Problem): void {
    this.output.problems.push(problem)
  }

  inline(start: number, end: number): void {
    if (start < end) this.inlines.run([start, end], 'never')
  }

  text(type: TokenType, start: number): void {
    runningText(this, type, start)
  }

  findAttributes(start: number, end: number): number {
    if (this.source.charCodeAt(end - 1) !== Code.rightBrace) return end
    return this.grammar.allows('attributes')
      ? findChain(new Content(this.source, [start, end]))
      : end
  }

  /** Whether this part of a line is attribute blocks and nothing else. */
  isAttributes(start: number, end: number): boolean {
    return (
      start < end &&
      this.source.charCodeAt(start) === Code.leftBrace &&
      this.grammar.allows('attributes') &&
      skipChain(new Content(this.source, [start, end]), start) === end
    )
  }

  attributes(start: number, end: number, type: TokenType = 'blockAttributes'): void {
    if (start >= end) return
    this.inlines.begin([start, end])
    emitChain(this.inlines, type, start)
  }

  attributeLines(): void {
    for (let line; (line = this.peek()) && this.isAttributes(line.start, line.end);) {
      this.advance(line)
      this.attributes(line.start, line.end)
    }
  }

  /** The next line that is no comment, in whatever container. */
  nextLine(): Line | undefined {
    const {source, lines} = this
    const {quoteIndents} = this.containers
    const ahead = this.#lineAhead
    if (ahead.index === this.line.index + 1 && quoteIndents.length === 0) return ahead
    for (let index = this.line.index + 1; index < lines.count; index++) {
      const line = readLine(source, lines, index, quoteIndents)
      if (this.isComment(line)) continue
      if (quoteIndents.length === 0) this.#lineAhead = line
      return line
    }
    return undefined
  }

  peek(): Line | undefined {
    const line = this.nextLine()
    return line && !this.endsQuote(line) && !this.isCloser(line) ? line : undefined
  }

  advance(line: Line): void {
    this.line = line
    this.pending = undefined
  }

  takeRawLine(opener: Line): Line | undefined {
    const index = this.line.index + 1
    if (index === this.lines.count) return undefined
    const line = readLine(this.source, this.lines, index, this.containers.quoteIndents)
    if (this.endsQuote(line)) {
      this.pending = line
      return undefined
    }
    this.line = line
    return outdent(line, this.containers.fenceIndent(opener))
  }

  openContainer(fence: Fence): void {
    this.containers.openFence(fence, this.line.start)
  }

  isComment(line: Line): boolean {
    const isHash = line.depth === 0 && this.source.charCodeAt(line.start) === Code.hash
    return isHash && this.grammar.allows('comment')
  }

  /** Whether a line lacks the mark of an open quote. */
  endsQuote(line: Line): boolean {
    return line.depth < this.containers.quoteIndents.length
  }

  /** Whether a line closes the innermost fenced container. */
  isCloser(line: Line): boolean {
    const {closer} = this.containers
    return closer !== undefined && holdsOnly(this.source, line, closer)
  }
}
