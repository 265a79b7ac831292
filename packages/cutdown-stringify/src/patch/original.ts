import type {Document, Node} from 'cutdown-ast'
import type {Range, Token} from 'cutdown-tokenizer'
import {LineTable} from 'cutdown-tokenizer/internal'
import type {State} from '../state.ts'
import {lineEndingOf} from '../lines.ts'
import {firstIndex} from 'cutdown-ast/internal'

/** Where a parsed node stands. */
export function rangeOf({position}: Node): Range {
  return {start: position!.start.offset!, end: position!.end.offset!}
}

/** The source that a tree came from, and the tree as it was then. */
export class OriginalSource {
  readonly source: string
  readonly tree: Document
  readonly tokens: readonly Token[]
  readonly lineEnding: string
  readonly lines: LineTable

  constructor(source: string, tree: Document, state: State) {
    this.source = source
    this.tree = tree
    this.tokens = state.tokenize(source).list
    this.lineEnding = lineEndingOf(source)
    this.lines = new LineTable(source)
  }

  /** The tokens that start in a range. */
  tokensIn({start, end}: Range): Token[] {
    const indexAt = (offset: number): number =>
      firstIndex(this.tokens, (token) => token.start >= offset)
    return this.tokens.slice(indexAt(start), indexAt(end))
  }

  /** The whole lines that a node stands on, without the last line ending. */
  linesOf({position}: Node): Range {
    const {start, end} = position!
    return {start: this.lines.start(start.line - 1), end: this.lines.end(end.line - 1)}
  }

  /** The end of the last line that belongs with a node: for a head row, its delimiter row. */
  endBelow(node: Node): number {
    const {end} = this.linesOf(node)
    if (node.type !== 'Row' || !('head' in node)) return end
    let index = firstIndex(this.tokens, (token) => token.start >= end)
    while (this.tokens[index]!.type !== 'delimiterRow') index++
    return this.lines.end(this.lines.point(this.tokens[index]!.end).line - 1)
  }

  /** Where the comment lines directly above a node start, or else its own line. */
  leadOf(node: Node): number {
    const {lines} = this
    let index = node.position!.start.line - 1
    const isComment = (line: number): boolean =>
      this.tokensIn({start: lines.start(line), end: lines.end(line)}).at(-1)?.type === 'comment'
    while (index > 0 && isComment(index - 1)) index--
    return lines.start(index)
  }

  /** What stands before a node on its first line. */
  prefixOf(node: Node): string {
    return this.source.slice(this.linesOf(node).start, rangeOf(node).start)
  }

  /** For each UTF-16 unit of a Text's value, the source that spells it. */
  spellingOf(text: Node & {value: string}): Range[] {
    const {start, end} = rangeOf(text)
    const ranges: Range[] = []
    // A span trims its text, which may therefore start inside a token.
    const first = firstIndex(this.tokens, (token) => token.start > start) - 1

    for (const token of this.tokensIn({start: this.tokens[first]!.start, end})) {
      if (token.type === 'escape' || token.type === 'joiningSpace') {
        add(token.start, token.end, token.type === 'joiningSpace')
      } else if (token.type === 'text') {
        for (let at = Math.max(token.start, start); at < Math.min(token.end, end); at++) {
          add(at, at + 1, this.source[at] === ' ' || this.source[at] === '\t')
        }
      }
    }
    return ranges

    function add(start: number, end: number, isSpace: boolean): void {
      // In a span, a run of spaces is one.
      if (!isSpace || text.value[ranges.length] === ' ') ranges.push({start, end})
    }
  }
}
