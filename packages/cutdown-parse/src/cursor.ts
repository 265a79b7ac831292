import type {Token} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'

/** Walks a flat list of tokens as the tree that their ranges make. It never goes back. */
export class TokenCursor {
  #list: readonly Token[] = []
  #index = 0
  /** Where the child that was returned last ends. Tokens before that are in it, and passed over. */
  #floor = 0
  /** The token that is being read. Most tokens are never read into, and so never get here. */
  #parent: Token
  readonly #ancestors: Token[] = []

  constructor(root: Token) {
    this.#parent = root
  }

  /** Go on with the next tokens in the root. */
  load(list: readonly Token[]): void {
    this.#list = list
    this.#index = 0
  }

  /** The next token directly in `parent`, past whatever was left unread of the one before. */
  next(parent: Token): Token | undefined {
    if (parent !== this.#parent) this.#moveTo(parent)
    const list = this.#list
    while (this.#index < list.length) {
      const token = list[this.#index]!
      if (token.start >= parent.end) break
      this.#index++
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

  #moveTo(parent: Token): void {
    if (parent === this.#list[this.#index - 1]) {
      this.#ancestors.push(this.#parent)
      this.#parent = parent
      this.#floor = 0
    }
    while (this.#parent !== parent) {
      const outer = this.#ancestors.pop()
      if (!outer) throw new Error('A handler read from a token that it had left')
      this.#floor = this.#parent.end
      this.#parent = outer
    }
  }
}

/** Whether a token only shapes the source, and puts nothing into the tree. */
export function isLayout(token: Token): boolean {
  return token.type === 'marker' || isGap(token)
}
