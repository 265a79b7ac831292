import type {List, Table} from 'cutdown-ast'
import type {LineTable} from 'cutdown-tokenizer/internal'
import {isGap} from 'cutdown-tokenizer/internal'
import type {State} from '../state.ts'
import {Lines} from '../lines.ts'
import {indentedLists, itemMarks, listIndent, numberMarks, type ListShape} from '../list-layout.ts'
import {addLines, formatFence, formatTable, formatUnknown, oneLineBlock} from './leaves.ts'
import {textLinesOf} from './text-lines.ts'
import {isLineEnding, type TokenTree} from './tokens.ts'
import {Wrapper} from './wrap.ts'

/** A parsed source. */
export interface Source {
  text: string
  lines: LineTable
  /** How long the formatted text may be. */
  maxLength: number
  /** The nodes that say more than their tokens, by the offset at which they start. */
  lists: Map<number, List>
  tables: Map<number, Table>
  /** The file lines that go on with a group. */
  grouped: Set<number>
  /** The offsets at which the parser has found a fault. */
  faults: Set<number>
}

/** Whether a blank line stands before a block. Before a container's first, only below a comment. */
type Blank = 'always' | 'asTyped' | 'never' | 'first'

/**
 * How much of the width the marks and indentation may take up. Text behind more is not filled: each
 * word would get a line, and the output would grow with the depth times the size.
 */
const maxMarginShare = 0.75

/** Lays out blocks from their tokens, so that all that the tree leaves out stays. */
export class Formatter {
  readonly lines: Lines
  readonly #source: Source
  readonly #state: State
  readonly #width: number | undefined
  readonly #wrapper: Wrapper
  /** The comments and blank lines (`undefined`) since the last block. */
  #gap: Array<string | undefined> = []
  #quotes = 0

  constructor(source: Source, state: State, width: number | undefined) {
    this.lines = new Lines(source.maxLength)
    this.#source = source
    this.#state = state
    this.#width = width
    this.#wrapper = new Wrapper(state)
  }

  document(tokens: readonly TokenTree[]): Lines {
    this.#flow(tokens)
    this.endGap('asTyped', true)
    return this.lines
  }

  /** Format the blocks of the document, a quote or a named block. */
  #flow(tokens: readonly TokenTree[], firstSetsIndent: boolean = false): void {
    const blocks = tokens.filter((token) => !isGap(token))
    const shapes = blocks.map((block) => (block.type === 'list' ? this.#shapeOf(block) : undefined))
    const indented = indentedLists(shapes, firstSetsIndent)
    let index = 0
    for (const token of tokens) {
      if (this.takeGap(token)) continue
      this.endGap(
        index === 0 ? 'first' : this.#source.grouped.has(token.start) ? 'never' : 'always'
      )
      this.#block(token, indented[index++] ? listIndent : '', false)
    }
    if (index === 0 && this.#gap[0] === undefined) this.#gap.shift()
  }

  /** Take note of a token that stands between blocks, and return whether it is one. */
  takeGap(token: TokenTree): boolean {
    if (token.type === 'comment')
      this.#gap.push(this.#source.text.slice(token.start + 1, token.end))
    const isAfterBlank = this.#gap.length > 0 && this.#gap.at(-1) === undefined
    if (token.type === 'lineEndingBlank' && !isAfterBlank) this.#gap.push(undefined)
    return isGap(token)
  }

  /** Write the comments since the last block, with the blank lines that the author put among them. */
  endGap(blank: Blank, isLast: boolean = false): void {
    let gap = this.#gap
    this.#gap = []
    if (blank === 'never') gap = gap.filter((line) => line !== undefined)
    if (blank === 'always' && !gap.includes(undefined)) gap.unshift(undefined)
    if (blank === 'first' && gap[0] === undefined) gap.shift()
    if (isLast && gap.at(-1) === undefined) gap.pop()
    for (const line of gap) {
      if (line === undefined) this.lines.blank()
      else this.lines.comments([line])
    }
  }

  #block(token: TokenTree, indent: string, isInItem: boolean): void {
    const {lines} = this
    const {text, tables} = this.#source
    switch (token.type) {
      case 'paragraph':
      case 'content':
      case 'refDefinition':
        return this.#text(token)
      case 'heading':
      case 'thematicBreak':
      case 'fileRef':
      case 'imageBlock':
        return addLines(oneLineBlock(token, text), lines)
      case 'codeBlock':
      case 'mathBlock':
      case 'meta':
      case 'metaText':
        return formatFence(token, text, lines)
      case 'table':
        return formatTable(token, nodeOf(token, tables), text, lines, this.#state.padsTables)
      case 'quoteBlock':
        return this.#quote(token)
      case 'namedBlock':
        return this.#namedBlock(token)
      case 'list':
        return this.#list(token, indent, isInItem)
      default:
        return formatUnknown(token, text, this.#quotes, lines)
    }
  }

  #text(token: TokenTree, outdent: number = 0): void {
    const {lines} = this
    const width = this.#width
    const textLines = textLinesOf(
      token.type === 'refDefinition' ? token.children : [token],
      this.#source.text
    )
    if (token.type === 'refDefinition') {
      const [first] = textLines
      const labelEnd = first.text.indexOf(':') + 1
      if (labelEnd < first.text.length && first.text[labelEnd] !== ' ') {
        first.text = `${first.text.slice(0, labelEnd)} ${first.text.slice(labelEnd)}`
        first.prose = first.prose.map(([start, end]) => [start + 1, end + 1])
      }
    }
    // Where a line ends can decide how much of a faulty paragraph is literal.
    if (width !== undefined && !this.#source.faults.has(token.start)) {
      const [first, rest] = lines.prefixes
      const isParagraph = token.type === 'paragraph'
      if (rest.length <= width * maxMarginShare) {
        const filled = this.#wrapper.wrap(
          textLines,
          width - first.length,
          width - rest.length,
          isParagraph
        )
        return addLines(filled, lines, outdent)
      }
    }
    addLines(textLines, lines, outdent)
  }

  #quote({children}: TokenTree): void {
    const {lines} = this
    const attributes = children.findIndex(({type}) => type === 'attributes')
    const content = attributes < 0 ? children : children.slice(0, attributes)
    // A comment stands outside the marks, so at either end of the quote it is not in it.
    const first = content.findIndex((token) => !isGap(token))
    for (const token of first < 0 ? content : content.slice(0, first)) this.takeGap(token)
    this.endGap('never')

    lines.enter('> ', '> ')
    this.#quotes++
    if (first >= 0) this.#flow(content.slice(first))
    this.#quotes--
    lines.exit()
    this.endGap('never')
    addLines(textLinesOf(children.slice(content.length), this.#source.text), lines)
  }

  #namedBlock({children}: TokenTree): void {
    const {lines} = this
    const {text} = this.#source
    let openerEnd = children.findIndex(isLineEnding)
    if (openerEnd < 0) openerEnd = children.length
    const closer = children.length > openerEnd && children.at(-1)?.type === 'marker'

    addLines(textLinesOf(children.slice(0, openerEnd), text), lines)
    this.#flow(children.slice(openerEnd, closer ? -1 : undefined), true)
    this.endGap('asTyped', true)
    if (closer) lines.add(':::')
  }

  #shapeOf(token: TokenTree): ListShape {
    const {kind, loose} = nodeOf(token, this.#source.lists)
    const items = token.children.filter(({type}) => type === 'listItem')
    return {kind, wantsIndent: (loose && !items.some(isSpread)) || items.some(hasOutdentedText)}
  }

  #list(token: TokenTree, indent: string, isInItem: boolean): void {
    const list = nodeOf(token, this.#source.lists)
    const partsItems = list.loose && (isInItem || indent !== '')
    const typed = numbersToKeep(token, this.#source.text)
    let index = 0
    for (const item of token.children) {
      if (this.takeGap(item)) continue
      this.endGap(index > 0 && partsItems ? 'always' : 'never')
      const number = typed[index]
      const isChecked = item.children[0]?.type === 'checkedMarker'
      const [first, rest] = number ? numberMarks(number) : itemMarks(list, index, isChecked)
      index++
      this.lines.enter(indent + first, indent + rest)
      this.#item(item, rest.length)
      this.lines.exit()
    }
  }

  #item(item: TokenTree, indent: number): void {
    const spread = isSpread(item)
    let above: TokenTree | undefined
    for (const token of item.children.slice(1)) {
      if (isLineEnding(token)) this.lines.endOpening()
      if (this.takeGap(token)) continue
      // A blank line below the marker would make the item's first text a later one.
      if (!above) this.endGap('asTyped')
      else this.endGap(spread && !this.#source.grouped.has(token.start) ? 'always' : 'never')

      if (!spread && isOutdented(token, above)) this.#text(token, indent + 1)
      else this.#block(token, '', true)
      above = token
    }
  }
}

function nodeOf<Type>({type, start}: TokenTree, byStart: ReadonlyMap<number, Type>): Type {
  const node = byStart.get(start)
  if (!node) throw new Error(`Expected a node for the \`${type}\` token at offset ${start}`)
  return node
}

/**
 * The numbers of a list as typed, if they neither count up nor repeat. They may be dates or the
 * like, which counting would destroy.
 */
function numbersToKeep(list: TokenTree, source: string): string[] {
  const numbers = list.children.flatMap(({children: [marker]}) =>
    marker?.type === 'numberMarker'
      ? source.slice(marker.start, source.indexOf('.', marker.start))
      : []
  )
  const first = Number(numbers[0])
  const isRegular =
    numbers.every((number, index) => Number(number) === first + index) ||
    numbers.every((number) => Number(number) === first)
  return isRegular ? [] : numbers
}

function isSpread(item: TokenTree): boolean {
  return item.children.some(({type}) => type === 'lineEndingBlank')
}

function hasOutdentedText(item: TokenTree): boolean {
  const blocks = item.children.filter((token) => !isGap(token))
  return !isSpread(item) && blocks.some((block, index) => isOutdented(block, blocks[index - 1]))
}

/** Whether a block is text that only its place left of the marker keeps out of the list above. */
function isOutdented(block: TokenTree, above: TokenTree | undefined): boolean {
  if (block.type !== 'paragraph' || above?.type !== 'list') return false
  let last: TokenTree | undefined = above
  while (last?.type === 'list' || last?.type === 'listItem') last = last.children.at(-1)
  return last !== undefined && /^(?:content|paragraph|refDefinition|\w+Marker)$/.test(last.type)
}
