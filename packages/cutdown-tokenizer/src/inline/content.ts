import {isLineEnding, skipSpace, skipSpaceBack} from '../characters.ts'
import * as Code from '../codes.ts'

/**
 * The text of one block: a part of each of its lines. Between those parts lie line endings,
 * indentation, quote marks and comments, which inline constructs step over.
 */
export class Content {
  readonly source: string
  readonly start: number
  readonly end: number
  /** The start and the end of each line's part. All but the last end at a line ending. */
  readonly bounds: readonly number[]
  /** Whether a construct has looked as far as the end, so that more text could change its result. */
  reachedEnd = false

  constructor(source: string, bounds: readonly number[]) {
    this.source = source
    this.start = bounds[0]!
    this.end = bounds[bounds.length - 1]!
    this.bounds = bounds
  }

  code(index: number): number {
    if (index < this.end) return this.source.charCodeAt(index)
    this.reachedEnd = true
    return Code.none
  }

  /** The offset of the character after the one at `index`. */
  after(index: number): number {
    return isLineEnding(this.code(index)) ? this.bounds[this.#boundOf(index) + 2]! : index + 1
  }

  /** Whether an offset lies between two lines' parts. */
  isBetweenLines(index: number): boolean {
    return index < this.end && index >= this.bounds[this.#boundOf(index) + 1]!
  }

  /** Where the whitespace and line endings from `index` on end. */
  skipSpace(index: number): number {
    index = skipSpace(this.source, index)
    // No line is blank, so one step is enough.
    return isLineEnding(this.code(index)) ? this.after(index) : Math.min(index, this.end)
  }

  /** Where the whitespace and line endings before `index` start, at `floor` or later. */
  skipSpaceBack(index: number, floor: number): number {
    const bound = this.#boundOf(index)
    if (bound > 0 && index === this.bounds[bound]) index = this.bounds[bound - 1]!
    return Math.max(skipSpaceBack(this.source, index, floor), floor)
  }

  /** The index in `bounds` of the last line that starts at or before an offset. */
  #boundOf(index: number): number {
    const {bounds} = this
    let low = 0
    let high = bounds.length / 2 - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (bounds[middle * 2]! <= index) low = middle
      else high = middle - 1
    }
    return low * 2
  }
}
