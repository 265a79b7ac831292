import type {Html} from 'mdast'
import type {Node, Position} from 'unist'
import {placed, pushAll, spanning} from '../nodes.ts'
import type {SourceComment} from './source.ts'

/** The comments that are still to be written. They come out between blocks, as HTML comments. */
export class Comments {
  readonly #inSource: readonly SourceComment[]
  #next = 0
  readonly #waiting: string[] = []

  constructor(inSource: readonly SourceComment[]) {
    this.#inSource = inSource
  }

  /** Queue lines that are not in the source, for the next place between blocks. */
  add(lines: readonly string[] | undefined): void {
    if (lines) pushAll(this.#waiting, lines)
  }

  /** Append the queued comments, and those that the source has before an offset. */
  flush(siblings: Node[], offset: number | undefined): void {
    if (this.#waiting.length > 0) append(siblings, this.#waiting.splice(0), undefined)

    const lines: string[] = []
    let position: Position | undefined
    for (let comment; (comment = this.#inSource[this.#next]); this.#next++) {
      if (offset === undefined || comment.offset >= offset) break
      lines.push(comment.value)
      position = spanning(position, comment.position)
    }
    if (lines.length > 0) append(siblings, lines, position)
  }
}

function append(siblings: Node[], lines: readonly string[], position: Position | undefined): void {
  // A comment from inside a block is placed at that block's end, so that positions keep rising.
  const end = siblings.at(-1)?.position?.end
  if (end && !(position && position.start.line > end.line)) position = {start: end, end}
  siblings.push(placed<Html>({type: 'html', value: htmlComment(lines)}, {position}))
}

function htmlComment(lines: readonly string[]): string {
  const text = lines
    .map((line) => line.replace(/^ /, '').trimEnd())
    .join('\n')
    // What would end the comment early, and turn the rest into markup.
    .replace(/(--!?)>/g, '$1 >')
  return lines.length === 1 ? `<!-- ${text} -->` : `<!--\n${text}\n-->`
}
