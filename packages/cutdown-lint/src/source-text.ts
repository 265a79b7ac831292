import {tokenize, type Range, type SyntaxExtension, type Token} from 'cutdown-tokenizer'
import {LineTable, noLimits, type Scanned} from 'cutdown-tokenizer/internal'
import {findPassages, type Passage} from './passages.ts'
import {proseOf} from './prose.ts'
import {countWhile} from './search.ts'

/** A text, and views of it that are made when they are first asked for. */
export class SourceText {
  /** Empty for a tree that was not parsed from Cutdown. Rules about spelling then find nothing. */
  readonly source: string
  readonly extensions: readonly SyntaxExtension[]
  #lines: LineTable | undefined
  #tokens: readonly Token[] | undefined
  #comments: Token[] | undefined
  #passages: Passage[] | undefined
  #prose: string | undefined

  constructor(source: string, extensions: readonly SyntaxExtension[], scanned?: Scanned) {
    this.#tokens = scanned?.tokens
    this.#lines = scanned?.lines
    this.source = source
    this.extensions = extensions
  }

  get lines(): LineTable {
    return (this.#lines ??= new LineTable(this.source))
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= this.tokenize(this.source))
  }

  get comments(): readonly Token[] {
    return (this.#comments ??= this.tokens.filter(({type}) => type === 'comment'))
  }

  get passages(): readonly Passage[] {
    return (this.#passages ??= findPassages(this.tokens, this.source))
  }

  /** The source, with all but its running text masked. Offsets are the same in both. */
  get prose(): string {
    return (this.#prose ??= proseOf(this.source, this.passages))
  }

  /** The passage that an offset is in, or at the end of. */
  passageAt(offset: number): Passage | undefined {
    const {passages} = this
    const passage = passages[countWhile(passages, ({block}) => block.start <= offset) - 1]
    return passage && offset <= passage.block.end ? passage : undefined
  }

  /** The passages in whose stretch of the source a global pattern matches. */
  *passagesWith(pattern: RegExp): Iterable<Passage> {
    const search = new RegExp(pattern)
    for (let match; (match = search.exec(this.source));) {
      const passage = this.passageAt(match.index)
      if (!passage || match.index === passage.block.end) continue
      yield passage
      search.lastIndex = passage.block.end
    }
  }

  /** The innermost token that an offset is in. */
  tokenAt(offset: number): Token | undefined {
    return this.tokens[countWhile(this.tokens, ({start}) => start <= offset) - 1]
  }

  /** The line ending that the source uses near an offset. */
  lineEndingAt(offset: number): string {
    const {lines, source} = this
    const index = Math.max(this.lineIndex(offset) - 1, 0)
    return /^(?:\r\n?|\n)/.exec(source.slice(lines.end(index), lines.end(index) + 2))?.[0] ?? '\n'
  }

  /** The tokens of any text, in this document's grammar. */
  tokenize(text: string): Token[] {
    return tokenize(text, {...noLimits, extensions: this.extensions}).list
  }

  /** Whether no extension has turned off the construct of this name. */
  allows(construct: string): boolean {
    return !this.extensions.some(({disable}) => disable?.includes(construct))
  }

  slice({start, end}: Range): string {
    return this.source.slice(start, end)
  }

  /** The index, from 0, of the line that an offset is on. */
  lineIndex(offset: number): number {
    return this.lines.point(offset).line - 1
  }

  /** A line without its line ending. Outside the source it is empty. */
  line(index: number): string {
    const {lines, source} = this
    return index < 0 || index >= lines.count
      ? ''
      : source.slice(lines.start(index), lines.end(index))
  }
}
