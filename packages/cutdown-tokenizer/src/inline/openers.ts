import type {Output} from '../output.ts'
import type {Range, Token, TokenType} from '../token.ts'

/** An opening delimiter that waits for its closer. */
export interface Opener {
  type: TokenType
  /** Becomes the token of the whole span. */
  placeholder: Token
  /** Text, until the span closes. */
  marker: Token
}

/** A `[` that waits for its `]`. */
export interface Bracket extends Opener {
  /** The `!` directly before it. */
  image: Opener | undefined
}

const unsettled = ''

/** The spans and brackets that are open in one block's text. */
export class Openers {
  readonly brackets: Bracket[] = []
  /** At most one of each type, since a second delimiter closes the first. */
  readonly spans: Opener[] = []
  readonly #output: Output
  #unsettledCount = 0
  /** For each type: the closers that cut off an opener of it, and are a fault if its own comes. */
  readonly #crossings = new Map<TokenType, Range[]>()

  constructor(output: Output) {
    this.#output = output
  }

  /** Put down a placeholder and a marker, from the cursor to `end`. */
  open(type: TokenType, end: number): Opener {
    const {list, cursor} = this.#output
    const placeholder = {type: unsettled, start: cursor, end}
    list.push(placeholder)
    this.#output.room--
    this.#output.leaf('text', end)
    this.#unsettledCount++
    return {type, placeholder, marker: list[list.length - 1]!}
  }

  /** Make an opener's placeholder a token that ends at the cursor. Openers inside it are text. */
  close(opener: Opener, type: TokenType, closer: Range): void {
    const {placeholder} = opener
    placeholder.type = type
    placeholder.end = this.#output.cursor
    opener.marker.type = 'marker'
    this.#unsettledCount--
    this.#cutOff(this.spans, opener, closer)
    this.#cutOff(this.brackets, opener, closer)
  }

  /** Note that a closer of this type has come: each opener of it that was cut off is a fault. */
  reportCrossings(type: TokenType): void {
    const closers = this.#crossings.size > 0 && this.#crossings.get(type)
    if (!closers) return
    this.#crossings.delete(type)
    for (const closer of closers) {
      this.#output.problems.push({
        code: 'CDN-0014',
        reason: 'Spans cross: one that opens inside this span closes after it',
        recovery: 'The inner opener is read as text.',
        ...closer
      })
    }
  }

  /** Forget all openers, and remove their placeholders from the tokens from index `first` on. */
  finish(first: number): void {
    if (this.#unsettledCount === 0) return
    this.#unsettledCount = this.spans.length = this.brackets.length = 0
    if (this.#crossings.size > 0) this.#crossings.clear()

    const {list} = this.#output
    let length = first
    for (let index = first; index < list.length; index++) {
      const token = list[index]!
      if (token.type !== unsettled) list[length++] = token
    }
    list.length = length
  }

  #cutOff(stack: Opener[], outer: Opener, closer: Range): void {
    while (stack.length > 0 && stack.at(-1)!.marker.start >= outer.marker.start) {
      const inner = stack.pop()!
      if (inner === outer) return
      const closers = this.#crossings.get(inner.type)
      if (closers) closers.push(closer)
      else this.#crossings.set(inner.type, [closer])
    }
  }
}
