import type {Document} from 'cutdown-ast'
import {firstIndex} from 'cutdown-ast/internal'
import type {Range, Token} from 'cutdown-tokenizer'
import {LineTable} from 'cutdown-tokenizer/internal'
import {lineEndingOf} from '../lines.ts'
import type {ParsedNode} from '../parsed.ts'
import type {ParseResult} from '../state.ts'

/** The source that a tree came from, and the tree as it was then. */
export class OriginalSource implements ParseResult {
  readonly source: string
  readonly tree: ParsedNode<Document>
  readonly tokens: readonly Token[]
  readonly lineEnding: string
  readonly lines: LineTable

  constructor({source, tree, tokens}: ParseResult) {
    this.source = source
    this.tree = tree
    this.tokens = tokens
    this.lineEnding = lineEndingOf(source)
    this.lines = new LineTable(source)
  }

  /** The tokens that start in a range. */
  tokensIn({start, end}: Range): Token[] {
    return this.tokens.slice(this.#indexAt(start), this.#indexAt(end))
  }

  /** The innermost token with which a node starts, such as an item's marker or a link's `[`. */
  openerOf({position}: ParsedNode): Token | undefined {
    return this.tokens[this.#indexAt(position.start.offset + 1) - 1]
  }

  /** The whole lines that a node stands on, without the last line ending. */
  linesOf({position: {start, end}}: ParsedNode): Range {
    return {start: this.lines.start(start.line - 1), end: this.lines.end(end.line - 1)}
  }

  /** The end of the last line that belongs with a node: for a head row, its delimiter row. */
  endBelow(node: ParsedNode): number {
    const {end} = this.linesOf(node)
    if (node.type !== 'Row' || !node.head) return end
    for (let index = this.#indexAt(end), token; (token = this.tokens[index]); index++) {
      if (token.type === 'delimiterRow') return this.lines.end(this.lines.lineOf(token.end))
    }
    return end
  }

  /** Where the comment lines directly above a node start, or else its own line. */
  startWithComments(node: ParsedNode): number {
    const {lines} = this
    let index = node.position.start.line - 1
    const isComment = (line: number): boolean => {
      const last = this.tokens[this.#indexAt(lines.end(line)) - 1]
      return last?.type === 'comment' && last.start >= lines.start(line)
    }
    while (index > 0 && isComment(index - 1)) index--
    return lines.start(index)
  }

  /** What stands before a node on its first line. */
  prefixOf(node: ParsedNode): string {
    return this.source.slice(this.linesOf(node).start, node.position.start.offset)
  }

  /** The index of the first token that starts at or after an offset. */
  #indexAt(offset: number): number {
    return firstIndex(this.tokens, ({start}) => start >= offset)
  }
}
