import type {Token} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'

/** Walks a flat list of tokens as the tree that their ranges make. It never goes back. */
export class TokenCursor {
  #list: readonly Token[] = []
  #index = 0
  /** The token that was returned last, after its ancestors. */
  readonly #path: Token[]

  constructor(root: Token) {
    this.#path = [root]
  }

  /** Go on with the next tokens in the root. */
  load(list: readonly Token[]): void {
    this.#list = list
    this.#index = 0
  }

  /** The next token directly in `parent`, past whatever was left unread of the one before. */
  next(parent: Token): Token | undefined {
    const list = this.#list
    const path = this.#path
    let floor = 0
    while (path[path.length - 1] !== parent) {
      if (path.length === 1) throw new Error('A handler read from a token that it had left')
      floor = path.pop()!.end
    }
    for (; this.#index < list.length; this.#index++) {
      const token = list[this.#index]!
      if (token.start < floor) continue
      if (token.start >= parent.end) break
      this.#index++
      path.push(token)
      return token
    }
    return undefined
  }

  /** Undo the last `next`, whose token has not been read into. */
  putBack(): void {
    this.#index--
    this.#path.pop()
  }
}

/** Whether a token only shapes the source, and puts nothing into the tree. */
export function isLayout(token: Token): boolean {
  return token.type === 'marker' || isGap(token)
}
