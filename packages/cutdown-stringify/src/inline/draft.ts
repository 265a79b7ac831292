import type {Range, TokenType} from 'cutdown-tokenizer'

/** What the tokenizer must see around a draft, to read it as it will be read in its place. */
export interface Surroundings {
  /** All that comes before the draft. */
  before: string
  /** What starts each further line, or `undefined` where the text must stay on one line. */
  linePrefix: string | undefined
  /** The token that the draft as a whole must be. */
  type: TokenType | undefined
  /** The line that would close the container around it. */
  closer?: string | undefined
}

/** Something that may be put in to keep a reading from going wrong: a `\`, `{}` or line ending. */
export interface Escape {
  index: number
  text: string
}

/** The text of one block with nothing escaped yet, and how each part of it is meant. */
export class Draft {
  readonly surroundings: Surroundings
  text = ''
  /** The ranges that must be read as text. */
  readonly plain: Range[] = []
  /** The ranges that must be read as markup. */
  readonly markup: Range[] = []
  /** The escapes that markup asks for. Those for plain text follow from its characters. */
  readonly escapes: Escape[] = []
  /** Whether the last markup would take in some characters, if they came directly after it. */
  isOpenEnded = false

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings
  }

  get isMultiline(): boolean {
    return this.surroundings.linePrefix !== undefined
  }

  get lineEnding(): string {
    return `\n${this.surroundings.linePrefix}`
  }

  addPlain(text: string): void {
    const range = this.add(text)
    const last = this.plain.at(-1)
    if (last?.end === range.start) last.end = range.end
    else if (text) this.plain.push(range)
  }

  addMarkup(text: string): void {
    if (text) this.markup.push(this.add(text))
  }

  /** Add what needs no check of its own. */
  add(text: string): Range {
    if (text && this.isOpenEnded) {
      if (!/^[ \n{]/.test(text)) this.escapes.push({index: this.text.length, text: '{}'})
      this.isOpenEnded = false
    }
    return {start: this.text.length, end: (this.text += text).length}
  }

  addLineEnding(comments: readonly string[] = []): void {
    for (const comment of comments) this.add(`\n#${comment}`)
    this.add(this.lineEnding)
  }

  /** Allow a line ending here. */
  allowLineEnding(): void {
    if (this.isMultiline) this.escapes.push({index: this.text.length, text: this.lineEnding})
  }

  /** A range of the text with the escapes in it. They must be in order. */
  escaped(escapes: readonly Escape[], start: number = 0, end: number = this.text.length): string {
    let result = ''
    for (const escape of escapes) {
      result += this.text.slice(start, escape.index) + escape.text
      start = escape.index
    }
    return result + this.text.slice(start, end)
  }
}
