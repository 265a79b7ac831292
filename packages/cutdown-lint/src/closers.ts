import type {Range} from 'cutdown-tokenizer'
import type {Context} from './context.ts'

const closer = /^[ \t>]*(`{3,}|~~~|\$\$\$|:::)[ \t]*$/

/** Finds where a fence that the parser did not take for one was meant to end. */
export class Closers {
  readonly #context: Context
  /** For each marker and depth of quotes, the lines of just that, last first. */
  readonly #byKind = new Map<string, Range[]>()
  readonly #fenceStarts = new Set<number>()

  constructor(context: Context) {
    this.#context = context
    for (let index = context.lines.count - 1; index >= 0; index--) {
      const marker = closer.exec(context.line(index))?.[1]
      if (!marker) continue
      const start = context.source.indexOf(marker, context.lines.start(index))
      const kind = this.#kindOf(marker, start)
      if (!this.#byKind.has(kind)) this.#byKind.set(kind, [])
      this.#byKind.get(kind)!.push({start, end: start + marker.length})
    }
    for (const {type, start} of context.tokens) {
      if (type === 'codeBlock' || type === 'mathBlock' || type === 'meta')
        this.#fenceStarts.add(start)
    }
  }

  /** The first line of just `marker` below an opener. Ask in source order. */
  after(opener: Range, marker: string): Range | undefined {
    const lines = this.#byKind.get(this.#kindOf(marker, opener.start)) ?? []
    while (lines.length > 0 && lines.at(-1)!.start < opener.end) lines.pop()
    return lines.at(-1)
  }

  /** Where the misreading ends. A closer that opens a fence turns all the rest inside out. */
  endOfHarm({start, end}: Range): number {
    return this.#fenceStarts.has(start) ? Infinity : end
  }

  #kindOf(marker: string, start: number): string {
    const context = this.#context
    const lineStart = context.lines.start(context.lineIndex(start))
    return context.source.slice(lineStart, start).replace(/[^>]/g, '') + marker
  }
}
