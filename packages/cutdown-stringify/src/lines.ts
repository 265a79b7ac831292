import {tooLong} from './limits.ts'
import {lineEnding} from './trivia.ts'

/** Lines of output, each behind the marks and indentation of the containers around it. */
export class Lines {
  readonly list: string[] = []
  /** What starts each line of the innermost container. */
  #prefix = ''
  readonly #outerPrefixes: string[] = []
  /** What starts the next line instead, if it is the first of a container. */
  #opening: string | undefined
  /** The blank line that is due before whatever comes next. */
  #separator: string | undefined

  readonly #maxLength: number
  #length = 0

  constructor(maxLength: number = Infinity) {
    this.#maxLength = maxLength
  }

  /** Enter a container whose first line starts with `first`, and whose others with `rest`. */
  enter(first: string, rest: string): void {
    this.#opening = (this.#opening ?? this.#prefix) + first
    this.#outerPrefixes.push(this.#prefix)
    this.#prefix += rest
  }

  exit(): void {
    this.endOpening()
    this.#prefix = this.#outerPrefixes.pop() ?? ''
  }

  /** Give the marks that wait for a first line one of their own. */
  endOpening(): void {
    if (this.#opening === undefined) return
    // An item's marker needs its space even at the end of the line.
    this.#push(this.#opening.endsWith('> ') ? this.#opening.trimEnd() : this.#opening)
    this.#opening = undefined
  }

  /** Add a line, `outdent` columns left of its container's content. */
  add(text: string, outdent: number = 0): void {
    if (text === '') return this.blank()
    const prefix = this.#opening ?? this.#prefix
    this.#push(prefix.slice(0, prefix.length - outdent) + text)
    this.#opening = undefined
  }

  /** Whether a line can start left of the marker of an item whose lines have this indentation. */
  canOutdent(indent: string): boolean {
    return this.#prefix.endsWith(` ${indent}`) && !this.#prefix.endsWith(`> ${indent}`)
  }

  blank(): void {
    this.endOpening()
    this.#push(this.#prefix.trimEnd())
  }

  /** Ask for a blank line, unless nothing follows in this container. */
  separate(): void {
    this.#separator = this.#prefix.trimEnd()
  }

  /** Forget a blank line that nothing followed. */
  endFlow(): void {
    this.#separator = undefined
  }

  /** What starts the next line, and what those after it. */
  get prefixes(): [string, string] {
    return [this.#opening ?? this.#prefix, this.#prefix]
  }

  /** The index that the next line will have. */
  get next(): number {
    return this.list.length + (this.#separator === undefined ? 0 : 1)
  }

  /** Add comment lines. They carry no marks, behind which they would be text. */
  comments(comments: readonly string[]): void {
    if (comments.length === 0) return
    const indent = ' '.repeat((this.#opening ?? this.#prefix).search(/[^ ]|$/))
    for (const comment of comments) this.#push(`${indent}#${comment}`)
  }

  /** The whole text. Every line has its ending. */
  join(ending: string): string {
    return this.list.length === 0 ? '' : this.list.join(ending) + ending
  }

  #push(line: string): void {
    if (this.#separator !== undefined) this.list.push(this.#separator)
    this.#separator = undefined
    this.list.push(line)
    this.#length += line.length + 1
    if (this.#length > this.#maxLength) throw tooLong(this.#maxLength)
  }
}

/** The line ending that a source uses first. */
export function lineEndingOf(source: string): string {
  return lineEnding.exec(source)?.[0] ?? '\n'
}

/** Some lines as a document, in which a first U+FEFF is text and a last CR ends a line of its own. */
export function standalone(lines: string): string {
  return `\n${lines}\r\n`
}
