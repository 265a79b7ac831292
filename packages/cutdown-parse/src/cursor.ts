import type {Token} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'

/** Walks a flat list of tokens as the tree that their ranges make. It never goes back. */
export class TokenCursor {
  #list: readonly Token[] = []
  #index = 0
  /** Where the child that was returned last ends. Tokens before that are in it, and passed over. */
  #floor = 0
  /**
   * The index of the token that is being read, or -1 for the root. Most tokens are never read into,
   * and so never get here. An index is cheaper to store than a token, which V8 must keep track of.
   */
  #parent = -1
  readonly #ancestors: number[] = []
  readonly #root: Token

  constructor(root: Token) {
    this.#root = root
  }

  /** Go on with the next tokens in the root, once all of the last ones are read. */
  load(list: readonly Token[]): void {
    this.#list = list
    this.#index = 0
  }

  /** The next token directly in `parent`, past whatever was left unread of the one before. */
  next(parent: Token): Token | undefined {
    if (parent !== this.#at(this.#parent)) this.#moveTo(parent)
    const list = this.#list
    for (let index = this.#index; index < list.length;) {
      const token = list[index]!
      if (token.start >= parent.end) break
      this.#index = ++index
      if (token.start < this.#floor) continue
      this.#floor = token.end
      return token
    }
    return undefined
  }

  /** Undo the last `next`, whose token has not been read into. */
  putBack(): void {
    this.#index--
    this.#floor = 0
  }

  #at(index: number): Token {
    return index < 0 ? this.#root : this.#list[index]!
  }

  #moveTo(parent: Token): void {
    if (parent === this.#at(this.#index - 1)) {
      this.#ancestors.push(this.#parent)
      this.#parent = this.#index - 1
      this.#floor = 0
      return
    }
    while (this.#at(this.#parent) !== parent) {
      if (this.#parent < 0) throw new Error('A handler read from a token that it had left')
      this.#floor = this.#at(this.#parent).end
      this.#parent = this.#ancestors.pop()!
    }
  }
}

/** Whether a token only shapes the source, and puts nothing into the tree. */
export function isLayout(token: Token): boolean {
  return token.type === 'marker' || isGap(token)
}
