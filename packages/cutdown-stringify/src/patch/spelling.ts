import type {Text} from 'cutdown-ast'
import {firstIndex} from 'cutdown-ast/internal'
import type {Range} from 'cutdown-tokenizer'
import {isSpace} from 'cutdown-tokenizer/internal'
import {rangeOf, type ParsedNode} from '../parsed.ts'
import type {OriginalSource} from './original.ts'

/** A range of the source that spells either as many characters as it has, or just one. */
interface Piece extends Range {
  /** The index of its first character in the text. */
  index: number
  length: number
}

/** Maps between indexes in the text of some parsed inline nodes and offsets in their source. */
export class Spelling {
  /** How many UTF-16 units have been found in the source. A node other than Text counts as one. */
  length = 0
  readonly #pieces: Piece[] = []
  readonly #original: OriginalSource

  constructor(nodes: readonly ParsedNode[], original: OriginalSource) {
    this.#original = original
    for (const node of nodes) {
      if (node.type === 'Text') this.#addText(node)
      else this.#add(node.position.start.offset, node.position.end.offset, 1)
    }
  }

  /** The source of the character at an index. */
  rangeAt(index: number): Range {
    const piece = this.#pieces[firstIndex(this.#pieces, (each) => each.index > index) - 1]
    if (!piece) throw new RangeError(`Expected a character at index ${index}`)
    if (piece.length === 1) return piece
    const start = piece.start + index - piece.index
    return {start, end: start + 1}
  }

  /** The index of the first character after a line ending or a comment at an offset. */
  indexAfter(offset: number): number {
    const pieces = this.#pieces
    return pieces[firstIndex(pieces, ({start}) => start > offset)]?.index ?? this.length
  }

  /** The index at which the text of each source line ends. */
  lineEnds(): number[] {
    const {lines} = this.#original
    const ends: number[] = []
    let line: number | undefined
    for (const {start, end, index} of this.#pieces) {
      if (line !== undefined && lines.lineOf(start) > line) ends.push(index)
      line = lines.lineOf(end)
    }
    if (line !== undefined) ends.push(this.length)
    return ends
  }

  #addText(text: ParsedNode<Text>): void {
    const {source, tokens} = this.#original
    const range = rangeOf(text)
    const first = this.length
    const addCharacter = (start: number, end: number, isBlank: boolean): void => {
      // In a span, a run of spaces is one.
      if (!isBlank || text.value[this.length - first] === ' ') this.#add(start, end, 1)
    }

    // A span trims its text, which may therefore start inside a token.
    let next = firstIndex(tokens, ({start}) => start > range.start) - 1
    for (let token; (token = tokens[next++]) && token.start < range.end;) {
      if (token.type === 'escape' || token.type === 'joiningSpace') {
        addCharacter(token.start, token.end, token.type === 'joiningSpace')
      } else if (token.type === 'text') {
        const start = Math.max(token.start, range.start)
        const end = Math.min(token.end, range.end)
        if (text.value.startsWith(source.slice(start, end), this.length - first)) {
          this.#add(start, end, end - start)
        } else {
          for (let at = start; at < end; at++)
            addCharacter(at, at + 1, isSpace(source.charCodeAt(at)))
        }
      }
    }
  }

  #add(start: number, end: number, length: number): void {
    if (length > 0) this.#pieces.push({start, end, index: this.length, length})
    this.length += length
  }
}
