import {chineseOrJapanese as unspaced} from 'cutdown-ast/internal'
import type {State} from '../state.ts'
import {displayWidth} from '../table-layout.ts'
import type {TextLine} from './text-lines.ts'

const startsNoLine = String.raw`[\p{M}\p{Pe}\p{Pf}\p{Po}\p{Lm}\p{Sk}\u3000ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ〜～]`
const endsNoLine = String.raw`[\p{Ps}\p{Pi}]`

const inWord = String.raw`[\p{L}\p{N}]`

/** Beside a character of Chinese or Japanese, with another such or a word on the other side. */
const unspacedSeam = `(?:(?<=${unspaced})(?=${unspaced}|${inWord})|(?<=${inWord})(?=${unspaced}))`

/** After a single space, or where no space is needed and punctuation allows it. */
const opportunity = new RegExp(
  String.raw`(?<=[^ \t\\] )(?![ \t])|${unspacedSeam}(?<!${endsNoLine})(?!${startsNoLine})`,
  'gu'
)
const seamAtIndex = new RegExp(unspacedSeam, 'uy')

/** What could be attributes, or what the linter would take for an item of a Markdown list. */
const suspectStart = /^(?:\{(?!\{)|(?:[*+]|\d+\)) )/

/** How many words may be tried as the end of a paragraph's first line. */
const maxFirstLineTries = 8

/** Fills running text to a width. */
export class Wrapper {
  readonly #state: State
  readonly #lineStarts = new Map<string, boolean>()
  readonly #widths = new Map<string, number>()

  constructor(state: State) {
    this.#state = state
  }

  /** The lines, filled so that the first takes up to `firstWidth` columns and the others `width`. */
  wrap(
    lines: readonly TextLine[],
    firstWidth: number,
    width: number,
    isParagraph: boolean
  ): TextLine[] {
    const result: TextLine[] = []
    for (const line of this.#join(lines)) {
      if (line.isComment) {
        result.push(line)
        continue
      }
      let text = ''
      let used = 0
      let tries = isParagraph ? maxFirstLineTries : 0
      const endLine = (): void => void result.push({...line, text})

      for (const word of this.#words(line)) {
        const size = this.#widthOf(word)
        const isFirst = result.length === 0
        if (text && used + size > (isFirst ? firstWidth : width)) {
          // Alone on the first line, a path or an image is a block of its own.
          if (!isFirst || tries-- <= 0 || this.#isParagraph(text)) {
            endLine()
            text = ''
            used = 0
          }
        }
        text += word
        used += size
      }
      endLine()
    }
    return result
  }

  /** Join the lines that part where a line could end anyway. Any other line ending has a purpose. */
  #join(lines: readonly TextLine[]): TextLine[] {
    const joined: TextLine[] = []
    for (const [index, line] of lines.entries()) {
      const above = lines[index - 1]
      const last = joined.at(-1)
      if (
        last &&
        above?.endsInProse &&
        !above.isComment &&
        !line.isComment &&
        isSeam(above.text, line.text)
      ) {
        const shift = last.text.length
        for (const [start, end] of line.prose) last.prose.push([start + shift, end + shift])
        last.text += line.text
      } else {
        joined.push({...line, prose: line.prose.slice()})
      }
    }
    return joined
  }

  /** The stretches that stay on one line, each with the space after it. */
  #words({text, prose}: TextLine): string[] {
    const cuts: number[] = []
    let next = 0
    for (const {index} of text.matchAll(opportunity)) {
      while ((prose[next]?.[1] ?? index) < index) next++
      if ((prose[next]?.[0] ?? index) < index && index < text.length) cuts.push(index)
    }

    const words: string[] = []
    let start = 0
    for (const [index, cut] of cuts.entries()) {
      if (!this.#canStartLine(text.slice(cut, cuts[index + 1]))) continue
      words.push(text.slice(start, cut))
      start = cut
    }
    words.push(text.slice(start))
    return words
  }

  /** In Chinese and Japanese each character is a word, and measuring one is slow. */
  #widthOf(word: string): number {
    let width = this.#widths.get(word)
    if (width === undefined) this.#widths.set(word, (width = displayWidth(word)))
    return width
  }

  /** No line may even look like the start of a block. */
  #canStartLine(word: string): boolean {
    if (/^\p{L}/u.test(word) && !this.#state.escapable.has(word.charAt(0))) return true
    let result = this.#lineStarts.get(word)
    if (result === undefined) {
      result = !suspectStart.test(word) && this.#isParagraph(`${word.trimEnd()} x`)
      this.#lineStarts.set(word, result)
    }
    return result
  }

  #isParagraph(line: string): boolean {
    const {list, problems} = this.#state.tokenize(line)
    return list[0]?.type === 'paragraph' && problems.length === 0
  }
}

function isSeam(above: string, below: string): boolean {
  const end = above.slice(-2)
  seamAtIndex.lastIndex = end.length
  return end.endsWith(' ') || seamAtIndex.test(end + below.slice(0, 2))
}
