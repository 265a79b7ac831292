import {firstIndex} from 'cutdown-ast/internal'
import {tooDeep} from 'cutdown-tokenizer/internal'
import type {RootContent} from 'mdast'
import {
  defaultTreeAdapter,
  html,
  Parser,
  Token,
  TokenizerMode,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes
} from 'parse5'
import type {Position} from 'unist'
import type {Reading} from '../reading.ts'
import {pairBraces} from '../syntax/braces.ts'
import {canMask, maskTags, unmask} from '../template-tags/mask.ts'
import {isComponentName, scanTag} from '../syntax/tag.ts'
import {blockNames, voidNames} from './names.ts'

export type Element = DefaultTreeAdapterTypes.Element
export type HtmlNode = DefaultTreeAdapterTypes.ChildNode
export type Range = Pick<Token.Location, 'startOffset' | 'endOffset'>

/** The name under which the parser sees a component, so that `<Table>` is no table to it. */
export const componentPrefix = 'component:'
const standIn = /<!--\uFDEF(\d+)-->/g
/** Elements whose end tag HTML lets an author leave out, or that authors often leave open. */
const mayStayOpen = new Set([...blockNames, 'body', 'head', 'html', 'option', 'rp', 'rt'])

/**
 * Parses the pieces of HTML among some Markdown nodes as one text, in which a comment stands for
 * each of the other nodes. So an element can open in one piece and close in a later one.
 */
export class HtmlSource {
  readonly #reading: Reading
  readonly #parser: TolerantParser
  /** The nodes that comments stand for. */
  readonly #nodes = new Map<number, RootContent>()
  readonly #taken = new Set<RootContent>()
  readonly #pieces: Array<{start: number; length: number; position: Position | undefined}> = []
  readonly #masksTags: boolean
  #text = ''

  /** `closed` has the names, in lower case, of all end tags in the file. */
  constructor(reading: Reading, closed: ReadonlySet<string>) {
    this.#reading = reading
    this.#masksTags = reading.reads('templates') && !reading.isMdx && canMask(reading.source)
    const context = defaultTreeAdapter.createElement('div', html.NS.HTML, [])
    const options = {scriptingEnabled: false, sourceCodeLocationInfo: true}
    this.#parser = TolerantParser.getFragmentParser<DefaultTreeAdapterMap>(
      context,
      options
    ) as TolerantParser
    Object.assign(this.#parser, {closed, source: this})
  }

  get isInElement(): boolean {
    return this.#parser.openElements.stackTop > 0
  }

  addHtml(value: string, position: Position | undefined): void {
    this.#pieces.push({start: this.#text.length, length: value.length, position})
    this.#text += value
    this.#parser.piece = {value, start: this.#text.length - value.length}
    const masked = maskExpressions(value)
    this.#parser.tokenizer.write(this.#masksTags ? maskTags(masked) : masked, false)
  }

  addNode(node: RootContent): void {
    const comment = `<!--\uFDEF${this.#text.length}-->`
    this.#nodes.set(this.#text.length, node)
    this.#text += comment
    this.#parser.tokenizer.write(comment, false)
  }

  end(): HtmlNode[] {
    this.#parser.tokenizer.write('', true)
    return this.#parser.getFragment().childNodes
  }

  /** The Markdown node that a comment stands for. */
  nodeOf(node: HtmlNode): RootContent | undefined {
    return 'data' in node && node.data.startsWith('\uFDEF')
      ? this.#nodes.get(Number(node.data.slice(1)))
      : undefined
  }

  take(node: HtmlNode): RootContent | undefined {
    const found = this.nodeOf(node)
    if (found) this.#taken.add(found)
    return found
  }

  /** The nodes that nothing took, as when a tag or a comment is never finished. */
  takeRest(): RootContent[] {
    return [...this.#nodes.values()].filter((node) => !this.#taken.has(node))
  }

  /** A stretch as its author typed it, with the Markdown in it. */
  takeSource({startOffset, endOffset}: Range): string {
    return this.#text.slice(startOffset, endOffset).replace(standIn, (_, key: string) => {
      const node = this.#nodes.get(Number(key))
      if (node) this.#taken.add(node)
      if (node?.type === 'marker' && !node.position) return '\n'
      return node ? this.#reading.typed(node) : ''
    })
  }

  slice({startOffset, endOffset}: Range): string {
    return this.#text.slice(startOffset, endOffset)
  }

  /** A text or a value from the parser, with its template tags as they were. */
  restore(value: string): string {
    const text = value.replace(standIn, '')
    return this.#masksTags ? unmask(text) : text
  }

  /** Where a stretch starts in the Markdown. In a quote or an item, that is its whole piece. */
  positionOf({startOffset, endOffset}: Range): Position | undefined {
    const index = firstIndex(this.#pieces, ({start}) => start > startOffset) - 1
    const {start = 0, length = 0, position} = this.#pieces[index] ?? {}
    const from = position?.start.offset
    if (from === undefined || position?.end.offset !== from + length) return position
    const offsetOf = (offset: number): number =>
      from + Math.min(Math.max(offset - start, 0), length)
    return this.#reading.lines.position(offsetOf(startOffset), offsetOf(endOffset))
  }

  /** @throws If elements nest too deeply, which takes the parser quadratic time. */
  checkDepth(at: Range): void {
    const {lines, maxDepth} = this.#reading
    if (this.#parser.openElements.stackTop > maxDepth)
      throw tooDeep(maxDepth, this.positionOf(at)?.start ?? lines.point(0))
  }
}

/** An HTML parser that also knows components and `<a />`, and that sees no tag in `Vec<T>`. */
class TolerantParser extends Parser<DefaultTreeAdapterMap> {
  declare closed: ReadonlySet<string>
  declare source: HtmlSource
  /** The piece that is being read. To slice all of the text at each tag would flatten it anew. */
  declare piece: {value: string; start: number}

  override onStartTag(token: Token.TagToken): void {
    const name = token.tagName
    if (this.#isPlaceholder(token)) {
      return this.onComment({
        type: Token.TokenType.COMMENT,
        data: placeholderMark,
        location: token.location
      })
    }
    const {selfClosing} = token
    super.onStartTag(this.#renamed(token))
    if (token.location) this.source.checkDepth(token.location)
    const isClosed =
      this.currentNotInHTML || name === 'svg' || name === 'math' || voidNames.has(token.tagName)
    if (!selfClosing || isClosed) return
    this.tokenizer.state = TokenizerMode.DATA
    super.onEndTag({...token, type: Token.TokenType.END_TAG, attrs: [], selfClosing: false})
  }

  override onEndTag(token: Token.TagToken): void {
    super.onEndTag(this.#renamed(token))
  }

  #isPlaceholder(token: Token.TagToken): boolean {
    const {attrs, selfClosing, tagName} = token
    if (selfClosing || this.closed.has(tagName) || attrs.some(({value}) => value)) return false
    if (this.#isComponent(token)) return true
    return voidNames.has(tagName) ? !/^(?:br|hr|wbr|col)$/.test(tagName) : !mayStayOpen.has(tagName)
  }

  #isComponent({location, tagName}: Token.TagToken): boolean {
    const start = (location?.startOffset ?? 0) - this.piece.start
    const typed =
      start < 0
        ? tagName
        : this.piece.value.slice(start, start + tagName.length + 2).replace(/^<\/?/, '')
    return (
      !this.currentNotInHTML &&
      (isComponentName(typed.slice(0, tagName.length)) || tagName === 'template')
    )
  }

  #renamed(token: Token.TagToken): Token.TagToken {
    if (!this.#isComponent(token)) return token
    return Object.assign(token, {
      tagName: componentPrefix + token.tagName,
      tagID: html.TAG_ID.UNKNOWN
    })
  }
}

/** The `data` of the comment that is put in the place of a placeholder such as `<name>`. */
export const placeholderMark = '\uFDEE'

/** Make one word of the code in a JSX attribute. It is read from the source later. */
function maskExpressions(value: string): string {
  if (!/[=\s]\{/.test(value)) return value
  const ends = pairBraces(value)
  let result = ''
  for (let at = value.indexOf('<'); at >= 0;) {
    const tag = scanTag(value, at, (start) => ends.get(start))
    for (const [start, end] of tag?.expressions ?? []) {
      // In quotes, so that a `/` right after it still closes the tag.
      const quote = value[start - 1] === '=' ? '"' : '_'
      result += value.slice(result.length, start) + quote + '_'.repeat(end - start - 2) + quote
    }
    at = value.indexOf('<', tag?.end ?? at + 1)
  }
  return result + value.slice(result.length)
}
