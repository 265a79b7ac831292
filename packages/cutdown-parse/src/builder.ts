import type {BlockContent, InlineContent, ListItem, QuoteBlock, TaskItem} from 'cutdown-ast'
import type {Problem, Range, Token, TokenType} from 'cutdown-tokenizer'
import {
  defaultMaxDepth,
  defaultMaxNodes,
  tooDeep,
  tooManyNodes,
  type LineTable
} from 'cutdown-tokenizer/internal'
import type {Position} from 'unist'
import {Attributes, readAttributeBlock, type AttributeBlock} from './attributes.ts'
import {isLayout, TokenCursor} from './cursor.ts'
import {Flow} from './flow.ts'
import {handlersFor, type Handlers} from './handlers/index.ts'
import type {ItemParts} from './handlers/list.ts'
import {buildInlines} from './inlines.ts'
import type {ParseOptions, TreeBuilder} from './options.ts'

/** A quote, and the one directly around it. */
export interface Quotes {
  node: QuoteBlock
  outer: Quotes | undefined
}

type Content = BlockContent | InlineContent

/** Eight units to a turn of the loop. On text beyond Latin-1, this takes a third of the time of `includes`. */
const withoutNull = /^(?:[^\0][^\0][^\0][^\0][^\0][^\0][^\0][^\0])*[^\0]{0,7}$/

/** The state of one run from tokens to a tree. */
export class Builder implements TreeBuilder {
  readonly source: string
  readonly options: ParseOptions
  readonly problems: Problem[] = []
  readonly lines: LineTable
  /** Stands for the whole source. */
  readonly root: Token
  readonly cursor: TokenCursor
  readonly attributes: Attributes = new Attributes(this)
  /** The attribute blocks that end the block being built, until they are dealt out. */
  chain: AttributeBlock[] | undefined
  /** The quotes that the block being built stands directly in. */
  quotes: Quotes | undefined
  /** Whether runs of spaces become one here. */
  collapsesSpaces = false
  depth = 0
  nodeCount = 0
  readonly #maxDepth: number
  readonly #maxNodes: number
  readonly #handlers: Handlers
  /** A stretch without tabs, up to the next one. Most slices lie in it, and need no search. */
  #tabFreeStart = 0
  #tabFreeEnd = -1

  constructor(source: string, lines: LineTable, options: ParseOptions) {
    this.source = withoutNull.test(source) ? source : source.replaceAll('\0', '\uFFFD')
    this.options = options
    this.#maxDepth = options.maxDepth ?? defaultMaxDepth
    this.#maxNodes = options.maxNodes ?? defaultMaxNodes
    this.lines = lines
    this.root = {type: 'document', start: 0, end: source.length}
    this.cursor = new TokenCursor(this.root)
    this.#handlers = handlersFor(options.extensions)
  }

  /** For a stream: called with the parts of each item, which are changed afterwards. */
  onItem?(item: ListItem | TaskItem, parts: ItemParts): void

  next(parent: Token): Token | undefined {
    for (;;) {
      const token = this.cursor.next(parent)
      // Not `token?.type`: a comparison that has seen `undefined` is no longer by address.
      if (!token || token.type !== 'blockAttributes') return token
      const block = readAttributeBlock(token, this)
      ;(this.chain ??= []).push(block)
    }
  }

  /** Read on to the next token of a type directly in `parent`. */
  find(parent: Token, type: TokenType): Token | undefined {
    let token = this.next(parent)
    while (token && token.type !== type) token = this.next(parent)
    return token
  }

  slice({start, end}: Range): string {
    const {source} = this
    if (start > this.#tabFreeEnd) {
      const tab = source.indexOf('\t', start)
      this.#tabFreeStart = start
      this.#tabFreeEnd = tab < 0 ? source.length : tab
    }
    const text = source.slice(start, end)
    const isTabFree = start >= this.#tabFreeStart && end <= this.#tabFreeEnd
    return isTabFree ? text : text.replaceAll('\t', ' ')
  }

  text(token: Token): string {
    if (token.type === 'escape') return this.source.charAt(token.start + 1)
    if (token.type === 'joiningSpace') return ' '
    if (!this.next(token)) return this.slice(token)
    this.cursor.putBack()
    return this.textIn(token)
  }

  /** The text of a token's children. Its markers may have been left out, so it may have none. */
  textIn(token: Token): string {
    let text = ''
    for (let child; (child = this.next(token));) {
      if (child.type === 'literal' || child.type === 'text') text += this.slice(child)
      else if (!isLayout(child)) text += this.text(child)
    }
    return text
  }

  inlines(token: Token, until: TokenType = ''): InlineContent[] {
    return buildInlines(this, token, until, false)
  }

  blocks(token: Token, quotes?: Quotes): BlockContent[] {
    const outer = this.quotes
    this.quotes = quotes
    const flow = new Flow(this, this.depth + 1, token)
    for (let child; (child = this.next(token));) {
      if (child.type === 'attributes' && quotes) this.attributes.bind(quotes.node, child)
      else flow.add(child)
    }
    this.quotes = outer
    return flow.finish()
  }

  /**
   * The node for a token. Attribute blocks that its handler has not dealt out go to the node, or
   * to `hold`.
   */
  node(token: Token, hold?: (chain: AttributeBlock[]) => void): Content {
    const outerChain = this.takeChain()
    const node = (this.#handlers.get(token.type) ?? unknownToken)(token, this)
    while (this.next(token));
    node.position ??= this.position(token)

    const chain = this.takeChain()
    if (chain && hold) hold(chain)
    else if (chain) this.attributes.deal(chain, [node])
    this.chain = outerChain
    return node
  }

  takeChain(): AttributeBlock[] | undefined {
    const {chain} = this
    this.chain = undefined
    return chain
  }

  /** The position for a new node, which is counted. */
  position({start, end}: Range): Position {
    this.countNode(start)
    return this.lines.position(start, end)
  }

  report(range: Range, code: string, reason: string, recovery: string): void {
    this.problems.push({code, reason, recovery, start: range.start, end: range.end})
  }

  /** Refuse the document if what starts here lies too deep. */
  checkDepth(depth: number, {start}: Range): void {
    if (depth > this.#maxDepth) throw tooDeep(this.#maxDepth, this.lines.point(start))
  }

  /** Refuse the document if the node that starts here is one too many. */
  countNode(start: number): void {
    if (++this.nodeCount > this.#maxNodes)
      throw tooManyNodes(this.#maxNodes, this.lines.point(start))
  }
}

function unknownToken(token: Token, build: Builder): Content {
  build.report(
    token,
    'unknown-token',
    `No \`fromTokens\` handler takes the token \`${token.type}\``,
    'Its source is kept as text.'
  )
  return {type: 'Text', value: build.slice(token)}
}
