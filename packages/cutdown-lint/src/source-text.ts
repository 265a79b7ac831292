import {
  tokenize,
  type Limits,
  type Range,
  type SyntaxExtension,
  type Token
} from 'cutdown-tokenizer'
import {LineTable} from 'cutdown-tokenizer/internal'
import {findPassages, type Passage} from './passages.ts'

/** The parser has taken the source, under limits that the linter may not know. */
export const unlimited: Limits = {maxDepth: Infinity, maxLength: Infinity, maxNodes: Infinity}

/** A text, and views of it that are made when they are first asked for. */
export class SourceText {
  /** Empty for a tree that was not parsed from Cutdown. Rules about spelling then find nothing. */
  readonly source: string
  readonly extensions: readonly SyntaxExtension[]
  #lines: LineTable | undefined
  #tokens: Token[] | undefined
  #passages: Passage[] | undefined

  constructor(source: string, extensions: readonly SyntaxExtension[]) {
    this.source = source
    this.extensions = extensions
  }

  get lines(): LineTable {
    return (this.#lines ??= new LineTable(this.source))
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= this.tokenize(this.source))
  }

  get passages(): readonly Passage[] {
    return (this.#passages ??= findPassages(this.tokens))
  }

  /** The tokens of any text, in this document's grammar. */
  tokenize(text: string): Token[] {
    return tokenize(text, {...unlimited, extensions: this.extensions}).list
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
