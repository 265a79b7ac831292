import {isLineEnding, isSpace, skip, skipSpace} from './characters.ts'
import * as Code from './codes.ts'
import {maxTokensFor, tooManyNodes} from './limits.ts'
import type {LineTable} from './line-table.ts'
import type {Problem, Token, TokenType} from './token.ts'

const restOfLine = /[^\n\r]*/y

/** The tokens and problems so far, which the block and the inline scanner both add to. */
export class Output {
  list: Token[] = []
  readonly problems: Problem[] = []
  /** The tokens that are entered and not yet exited, from the outermost in. */
  readonly open: Token[] = []
  /** Everything before this offset has its token. */
  cursor = 0
  /** Whether to leave out the tokens that the built-in handlers pass over: nearly half of all. */
  isLean = false
  /** Whether the lines of a fence may be one token. */
  mergesLines = false
  /** How many more tokens there may be, including those that are left out. */
  room: number
  readonly #source: string
  readonly #lines: LineTable
  readonly #maxNodes: number

  constructor(source: string, lines: LineTable, maxNodes: number) {
    this.#source = source
    this.#lines = lines
    this.#maxNodes = maxNodes
    this.room = maxTokensFor(maxNodes)
    this.leaf('byteOrderMark', lines.start(0))
  }

  /** Hand over the tokens so far, which must all have ended. */
  take(): Token[] {
    const {list} = this
    this.list = []
    return list
  }

  /** Add a token from the cursor to `end`. */
  leaf(type: TokenType, end: number): void {
    const start = this.cursor
    if (end <= start) return
    if (--this.room < 0) throw tooManyNodes(this.#maxNodes, this.#lines.point(start))
    this.cursor = end
    if (this.isLean && (type === 'marker' || type === 'whitespace' || type === 'lineEnding')) return
    this.list.push({type, start, end})
  }

  /** Start a token at the cursor. */
  enter(type: TokenType): void {
    const token = {type, start: this.cursor, end: this.cursor}
    this.room--
    // V8 calls `push` here as a function, but compiles a store in place.
    this.list[this.list.length] = token
    this.open[this.open.length] = token
  }

  /** End the innermost open token at the cursor. */
  exit(): void {
    const token = this.open.pop()
    if (!token) throw new Error('A construct called `exit` with no token entered')
    token.end = this.cursor
    if (token.end === token.start) this.list.pop()
  }

  /**
   * Add tokens up to `end` for what lies between content: line endings, indentation, quote marks
   * and comments.
   *
   * This waits until the next content is known. By then the containers that end here are closed,
   * so a blank line lands in the one that it really parts, and no container ends in one.
   */
  gap(end: number): void {
    // Apart from the loop, this is small enough to be inlined, and mostly there is no gap.
    if (this.cursor < end) this.#fill(end)
  }

  #fill(end: number): void {
    const source = this.#source
    let blank = this.cursor <= this.#lines.start(0)

    while (this.cursor < end) {
      const index = this.cursor
      const code = source.charCodeAt(index)
      if (isLineEnding(code)) {
        const size = code === Code.carriageReturn && source[index + 1] === '\n' ? 2 : 1
        this.leaf(blank ? 'lineEndingBlank' : 'lineEnding', index + size)
        blank = true
      } else if (isSpace(code)) {
        this.leaf('whitespace', skipSpace(source, index + 1, end))
      } else if (blank && code === Code.greaterThan) {
        this.leaf('quoteMarker', index + 1)
      } else {
        // Anything but a comment is what an extension left without a token. It must not vanish.
        const type = blank && code === Code.hash ? 'comment' : 'text'
        this.leaf(type, Math.min(skip(restOfLine, source, index), end))
        blank = false
      }
    }
  }
}
