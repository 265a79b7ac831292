import type {Node, Text} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Token} from 'cutdown-tokenizer'
import {isInline} from '../block/flatten.ts'
import {isComment} from '../format/tokens.ts'
import {parsedChildrenOf, rangeOf, type ParsedNode} from '../parsed.ts'
import type {State} from '../state.ts'
import type {LineBreak} from '../trivia.ts'
import {indexFollower} from './align.ts'
import {isText, type Matching, type TextReplacement} from './matching.ts'
import type {OriginalSource} from './original.ts'
import {Spelling} from './spelling.ts'

/** The comments above and below a node, and the line breaks in it. */
interface Attached {
  before: Token[]
  after: Token[]
  breaks: LineBreak[]
}

/**
 * Assigns the comments and line endings of the source to the nodes of the changed tree. A comment
 * goes with the node below it, or with the nearest sibling if that is gone.
 */
export class AttachedTrivia {
  readonly #original: OriginalSource
  readonly #matching: Matching
  readonly #state: State
  readonly #attached = new Map<Node, Attached>()
  readonly #owners = new Map<Token, Node>()
  readonly #inRewrittenText = new Map<TextReplacement, Map<Text, LineBreak[]>>()
  /** The comments and line endings, and the index of the first that is still to be assigned. */
  readonly #tokens: Token[]
  #next = 0

  constructor(original: OriginalSource, tree: Node, matching: Matching, state: State) {
    this.#original = original
    this.#matching = matching
    this.#state = state
    this.#tokens = original.tokens.filter(({type}) => type === 'comment' || type === 'lineEnding')
    matching.pairAll()

    const blocks = parsedChildrenOf(original.tree).flatMap(parsedChildrenOf)
    // What a blank line parts from the first block, and what follows the last, is the file's.
    const first = blocks[0] ? original.startWithComments(blocks[0]) : Infinity
    this.#attach(tree, 'before', this.#take(first))
    this.#distribute(blocks, tree, blocks.at(-1)?.position.end.offset ?? 0)
    this.#attach(tree, 'after', this.#take(Infinity))
    for (const [replacement, breaks] of this.#inRewrittenText) this.#follow(replacement, breaks)
  }

  on(node: Node): Attached | undefined {
    return this.#attached.get(node)
  }

  /** The node that a comment stands above or below. One inside running text has none. */
  ownerOf(comment: Token): Node | undefined {
    return this.#owners.get(comment)
  }

  /** Assign the tokens up to `end`, which stand among the children of the original of `current`. */
  #distribute(children: readonly ParsedNode[], current: Node | undefined, end: number): void {
    const matching = this.#matching
    let waiting: Token[] = []
    let above: Node | undefined

    for (const child of children) {
      if (waiting.length === 0 && (this.#tokens[this.#next]?.start ?? end) >= end) return
      const range = rangeOf(child)
      const currentChild = matching.currentOf(child)
      // A line ending goes with the node after it, and only a comment outlives that.
      const isGone = !currentChild && child.type !== 'Text'
      for (const token of this.#take(range.start)) {
        if ((current || currentChild) && (!isGone || isComment(token))) waiting.push(token)
      }

      if (child.type === 'Text') {
        if (!currentChild && !matching.textReplacements.has(child)) this.#take(range.end)
        else this.#inText(child, waiting.splice(0).concat(this.#take(range.end)))
      } else {
        if (currentChild && isInline(child, this.#state)) this.#breakBefore(currentChild, waiting)
        else if (currentChild) this.#attach(currentChild, 'before', waiting)
        if (currentChild) waiting = []
        this.#distribute(parsedChildrenOf(child), currentChild, range.end)
      }
      above = currentChild ?? above
    }

    const rest = waiting.concat(this.#take(end))
    let last = current ? (childrenOf(current).at(-1) ?? current) : above
    while (last?.type === 'Page' || (last?.type === 'Section' && childrenOf(last).length > 1)) {
      last = childrenOf(last).at(-1) ?? current
      if (last === current) break
    }
    if (last) this.#attach(last.type === 'Heading' && current ? current : last, 'after', rest)
  }

  #inText(text: ParsedNode<Text>, tokens: readonly Token[]): void {
    if (tokens.length === 0) return
    const spelling = new Spelling([text], this.#original)
    // Only a meta block in a container has line endings in its value, and no spelling.
    if (spelling.length === 0) return
    const current = this.#matching.currentOf(text)
    const replacement = this.#matching.textReplacements.get(text) ?? {
      olds: [text],
      news: [current].filter(isText)
    }
    if (current && replacement.news.length === 0) return this.#breakBefore(current, tokens)

    const breaks = tokens.map((token) => ({
      index: spelling.indexAfter(token.start),
      comments: this.#commentsAmong([token])
    }))
    const byText = this.#inRewrittenText.get(replacement) ?? new Map<Text, LineBreak[]>()
    this.#inRewrittenText.set(replacement, byText.set(text, breaks))
  }

  /** Carry line breaks over from some Texts to those that have taken their place. */
  #follow({olds, news}: TextReplacement, byText: Map<Text, LineBreak[]>): void {
    const join = (texts: readonly Text[]): string => texts.map(({value}) => value).join('')
    const follow = indexFollower(join(olds), join(news))
    const breaks: LineBreak[] = []
    let start = 0
    for (const text of olds) {
      for (const {index, comments} of byText.get(text) ?? []) {
        breaks.push({index: follow(start + index), comments})
      }
      start += text.value.length
    }

    let next = 0
    start = 0
    for (const text of news) {
      const end = start + text.value.length
      for (let each; (each = breaks[next]) && (each.index <= end || text === news.at(-1)); next++) {
        this.#entryOf(text).breaks.push({index: each.index - start, comments: each.comments})
      }
      start = end
    }
  }

  #take(end: number): Token[] {
    const start = this.#next
    while ((this.#tokens[this.#next]?.start ?? end) < end) this.#next++
    return this.#tokens.slice(start, this.#next)
  }

  #attach(node: Node, side: 'before' | 'after', tokens: readonly Token[]): void {
    for (const comment of tokens.filter(isComment)) {
      this.#owners.set(comment, node)
      this.#entryOf(node)[side].push(comment)
    }
  }

  #breakBefore(node: Node, tokens: readonly Token[]): void {
    if (tokens.length === 0) return
    this.#entryOf(node).breaks.push({index: 0, comments: this.#commentsAmong(tokens)})
  }

  #commentsAmong(tokens: readonly Token[]): string[] {
    return tokens.filter(isComment).map((comment) => commentText(comment, this.#original))
  }

  #entryOf(node: Node): Attached {
    let attached = this.#attached.get(node)
    if (!attached) this.#attached.set(node, (attached = {before: [], after: [], breaks: []}))
    return attached
  }
}

/** A comment without its `#`. */
export function commentText({start, end}: Token, {source}: OriginalSource): string {
  return source.slice(start + 1, end)
}
