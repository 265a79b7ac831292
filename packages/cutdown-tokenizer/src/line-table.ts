import type {Point, Position} from 'unist'
import * as Code from './codes.ts'

/** Where each line of a source starts. It turns offsets into points. */
export class LineTable {
  /** The number of lines. A final line ending starts none. */
  readonly count: number
  /** Whether every line ending is a plain line feed. */
  readonly hasOnlyLineFeeds: boolean
  readonly #source: string
  readonly #starts: number[]
  /** The line of the last point asked for: the next one is nearly always on it or just below. */
  #recent = 0

  /** Without `skipsMark`, a leading byte order mark is text: the first one is gone already. */
  constructor(source: string, skipsMark: boolean = true) {
    const starts = [skipsMark && source.charCodeAt(0) === Code.byteOrderMark ? 1 : 0]
    this.hasOnlyLineFeeds = !source.includes('\r')
    if (this.hasOnlyLineFeeds) {
      for (let start = 0; (start = source.indexOf('\n', start) + 1) > 0;) starts.push(start)
    } else {
      const lineEnding = /\r\n?|\n/g
      while (lineEnding.test(source)) starts.push(lineEnding.lastIndex)
    }
    this.#source = source
    this.#starts = starts
    this.count = starts.length - (starts.at(-1) === source.length ? 1 : 0)
  }

  /** Where a line starts. Lines count from 0 here. */
  start(index: number): number {
    return this.#starts[index]!
  }

  /** Where a line ends, before its line ending. */
  end(index: number): number {
    const source = this.#source
    const starts = this.#starts
    if (index + 1 === starts.length) return source.length
    const last = starts[index + 1]! - 1
    if (this.hasOnlyLineFeeds) return last
    const isPair = last > starts[index]! && source.charCodeAt(last - 1) === Code.carriageReturn
    return isPair ? last - 1 : last
  }

  /** The point at an offset. A byte order mark takes up no column. */
  point(offset: number): Point & {offset: number} {
    const index = this.lineOf(offset)
    return {line: index + 1, column: Math.max(offset - this.#starts[index]!, 0) + 1, offset}
  }

  position(start: number, end: number): Position {
    return {start: this.point(start), end: this.point(end)}
  }

  /** The line that an offset is on. */
  lineOf(offset: number): number {
    const starts = this.#starts
    let low = this.#recent
    let high = starts.length - 1
    // A few steps from the last line are cheaper than a search, whose branches cannot be predicted.
    for (let steps = 0; steps < 16; steps++) {
      if (low < high && starts[low + 1]! <= offset) low++
      else if (starts[low]! > offset && low > 0) low--
      else return (this.#recent = low)
    }
    low = 0
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (starts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return (this.#recent = low)
  }
}
