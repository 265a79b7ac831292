import type {Document, Text} from 'cutdown-ast'
import {originOf} from 'cutdown-ast/internal'
import {tokenize, type Token} from 'cutdown-tokenizer'
import {isSpace, LineTable, noLimits} from 'cutdown-tokenizer/internal'
import type {Position} from 'unist'
import type {ToMdastOptions} from './options.ts'

/** A comment line, without its `#`. */
export interface SourceComment {
  value: string
  offset: number
  position: Position
}

/** A stretch of a Text's value whose characters stand side by side in the source. */
export interface Stretch {
  /** Where it starts in the value. */
  index: number
  position: Position
}

/** What the source knows and the tree does not: comments, and where each character stands. */
export class Source {
  readonly comments: SourceComment[] = []
  readonly #text: string
  readonly #lines: LineTable
  /** The tokens that give Text its characters. */
  readonly #tokens: Token[] = []

  /** The source of a tree, if it was parsed. A clone has lost it, but its file has not. */
  static of(tree: Document, {extensions, file}: ToMdastOptions): Source | undefined {
    const isParsedFile = file && 'cutdown' in file.data && tree.position
    const text = originOf(tree)?.source ?? (isParsedFile ? String(file) : undefined)
    return text === undefined ? undefined : new Source(text, extensions)
  }

  private constructor(text: string, extensions: ToMdastOptions['extensions']) {
    const tokens = tokenize(text, {extensions: extensions ?? [], ...noLimits})
    this.#text = text
    this.#lines = new LineTable(text)
    for (const token of tokens.list) {
      const {type, start, end} = token
      if (type === 'text' || type === 'escape' || type === 'joiningSpace') {
        this.#tokens.push(token)
      } else if (type === 'comment') {
        const value = text.slice(text.indexOf('#', start) + 1, end)
        this.comments.push({value, offset: start, position: this.#lines.position(start, end)})
      }
    }
  }

  /**
   * Where the parts of a Text stand, and the indexes in its value that follow a joining space.
   * Nothing if the Text is not what the source has at its position.
   */
  trace({value, position}: Text): {stretches: Stretch[]; lineBreaks: number[]} | undefined {
    const from = position?.start.offset
    const to = position?.end.offset
    if (from === undefined || to === undefined) return undefined
    const ranges: Array<{index: number; start: number; end: number}> = []
    const lineBreaks: number[] = []
    let index = 0

    for (let next = this.#firstEndingAfter(from); next < this.#tokens.length; next++) {
      const {type, start, end} = this.#tokens[next]!
      if (start >= to) break
      const first = type === 'escape' ? start + 1 : Math.max(start, from)
      const last = type === 'joiningSpace' ? start + 1 : Math.min(end, to)
      for (let offset = first; offset < last; offset++) {
        const code = this.#text.charCodeAt(offset)
        if (isSpace(code) ? value[index] !== ' ' : value.charCodeAt(index) !== code) {
          // Inside a span, a run of spaces is one.
          if (isSpace(code)) continue
          return undefined
        }
        const range = ranges.at(-1)
        if (range?.end === offset) range.end++
        else ranges.push({index, start: offset, end: offset + 1})
        index++
      }
      if (type === 'joiningSpace') lineBreaks.push(index)
    }

    if (index !== value.length) return undefined
    const stretches = ranges.map(({index, start, end}) => ({
      index,
      position: this.#lines.position(start, end)
    }))
    return {stretches, lineBreaks}
  }

  #firstEndingAfter(offset: number): number {
    let low = 0
    for (let high = this.#tokens.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.#tokens[middle]!.end <= offset) low = middle + 1
      else high = middle
    }
    return low
  }
}
