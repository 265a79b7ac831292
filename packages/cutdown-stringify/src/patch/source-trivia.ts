import type {Node, Text} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Range} from 'cutdown-tokenizer'
import {isInline} from '../block/flatten.ts'
import type {State} from '../state.ts'
import {triviaInData, type LineBreak, type Trivia} from '../trivia.ts'
import {firstIndex} from 'cutdown-ast/internal'
import {followIndexes} from './align.ts'
import {isText, type Matching, type TextReplacement} from './matching.ts'
import {rangeOf, type OriginalSource} from './original.ts'

/** A comment or a line ending of the source. */
export interface TriviaToken {
  offset: number
  /** Without its `#`. */
  comment: string | undefined
  /** The node of the changed tree that a comment goes with, unless it is lost with its own. */
  anchor?: Node
}

interface Attached {
  before: TriviaToken[]
  after: TriviaToken[]
  breaks: LineBreak[]
}

/**
 * The comments and line breaks of the source, as notes on the nodes of the changed tree. A comment
 * goes with the node below it, or with the nearest sibling if that is gone.
 */
export class SourceTrivia {
  readonly comments: TriviaToken[] = []
  readonly #original: OriginalSource
  readonly #matching: Matching
  readonly #state: State
  readonly #attached = new Map<Node, Attached>()
  readonly #inRewrittenText = new Map<TextReplacement, Map<Text, LineBreak[]>>()
  readonly #marks: TriviaToken[] = []
  #next = 0
  #overwriting: {node: Node; range: Range} | undefined

  constructor(original: OriginalSource, matching: Matching, state: State) {
    this.#original = original
    this.#matching = matching
    this.#state = state
    for (const {type, start, end} of original.tokens) {
      if (type === 'lineEnding') this.#marks.push({offset: start, comment: undefined})
      if (type !== 'comment') continue
      const mark = {offset: start, comment: original.source.slice(start + 1, end)}
      this.#marks.push(mark)
      this.comments.push(mark)
    }

    const {tree} = original
    const root = matching.currents.get(tree)!
    const blocks = tree.children.flatMap((page) => page.children)
    // What a blank line parts from the first block, and what follows the last, is the file's.
    const first = blocks[0] ? original.leadOf(blocks[0]) : Infinity
    this.#attach(root, 'before', this.#take(first))
    this.#distribute(blocks, root, blocks[0] ? rangeOf(blocks.at(-1)!).end : 0)
    this.#attach(root, 'after', this.#take(Infinity))
    for (const [replacement, breaks] of this.#inRewrittenText) this.#follow(replacement, breaks)
  }

  /** Write a node over a range. Its comments outside that range are still there, and left out. */
  writingOver<Result>(node: Node, range: Range, write: () => Result): Result {
    this.#overwriting = {node, range}
    const result = write()
    this.#overwriting = undefined
    return result
  }

  of(node: Node): Trivia {
    const range = this.#overwriting?.node === node ? this.#overwriting.range : undefined
    const own = triviaInData(node)
    const attached = this.#attached.get(node)
    if (!attached) return own
    const texts = (marks: TriviaToken[]): string[] =>
      marks
        .filter(({offset}) => !range || (offset >= range.start && offset < range.end))
        .map(({comment}) => comment!)
    return {
      before: texts(attached.before).concat(own.before),
      after: own.after.concat(texts(attached.after)),
      breaks: attached.breaks.concat(own.breaks).sort((a, b) => a.index - b.index)
    }
  }

  /** The comments that go with a node but stand outside its source. */
  outside(node: Node): Pick<Trivia, 'before' | 'after'> {
    const {start, end} = rangeOf(this.#matching.originals.get(node)!)
    const {before = [], after = []} = this.#attached.get(node) ?? {}
    const texts = (marks: TriviaToken[]): string[] =>
      marks
        .filter(({offset}) => offset < start || offset >= end || node.type === 'Section')
        .map(({comment}) => comment!)
    return {before: texts(before), after: texts(after)}
  }

  commentsIn({start, end}: Range): TriviaToken[] {
    const indexAt = (at: number): number => firstIndex(this.comments, ({offset}) => offset >= at)
    return this.comments.slice(indexAt(start), indexAt(end))
  }

  /** Attach the marks up to `end`, which stand among the children of the original of `heir`. */
  #distribute(children: readonly Node[], current: Node | undefined, end: number): void {
    const {currents, textReplacements} = this.#matching
    let waiting: TriviaToken[] = []
    let above: Node | undefined

    for (const child of children) {
      if (waiting.length === 0 && (this.#marks[this.#next]?.offset ?? end) >= end) return
      const range = rangeOf(child)
      const marks = this.#take(range.start)
      const currentChild = currents.get(child)
      // A line ending goes with the node after it, and only a comment outlives that.
      const isGone = !currentChild && !isText(child)
      for (const mark of marks) {
        if ((current || currentChild) && !(isGone && mark.comment === undefined)) waiting.push(mark)
      }

      if (isText(child)) {
        if (!currentChild && !textReplacements.has(child)) this.#take(range.end)
        else this.#inText(child, waiting.splice(0).concat(this.#take(range.end)))
      } else {
        if (currentChild && isInline(child, this.#state)) this.#addBreak(currentChild, 0, waiting)
        else if (currentChild) this.#attach(currentChild, 'before', waiting)
        if (currentChild) waiting = []
        this.#distribute(childrenOf(child), currentChild, range.end)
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

  #inText(text: Text, marks: readonly TriviaToken[]): void {
    if (marks.length === 0) return
    const spelling = this.#original.spellingOf(text)
    // Only a meta block in a container has line endings in its value, and no spelling.
    if (spelling.length === 0) return
    const breaks = marks.map(({offset, comment}) => ({
      index: firstIndex(spelling, ({start}) => start > offset),
      comments: comment === undefined ? [] : [comment]
    }))
    const replacement = this.#matching.textReplacements.get(text) ?? {
      olds: [text],
      news: [this.#matching.currents.get(text)].filter(isText)
    }
    if (replacement.news.length === 0)
      return this.#addBreak(this.#matching.currents.get(text)!, 0, marks)
    const byText = this.#inRewrittenText.get(replacement) ?? new Map<Text, LineBreak[]>()
    this.#inRewrittenText.set(replacement, byText.set(text, breaks))
  }

  /** Carry line breaks over from some Texts to those that have taken their place. */
  #follow({olds, news}: TextReplacement, byText: Map<Text, LineBreak[]>): void {
    const breaks: LineBreak[] = []
    let old = ''
    for (const text of olds) {
      for (const {index, comments} of byText.get(text) ?? []) {
        breaks.push({index: old.length + index, comments})
      }
      old += text.value
    }
    const text = news.map(({value}) => value).join('')
    const indexes = followIndexes(
      breaks.map(({index}) => index),
      old,
      text
    )

    let current = 0
    let start = 0
    for (const [at, index] of indexes.entries()) {
      while (current + 1 < news.length && index > start + news[current]!.value.length) {
        start += news[current++]!.value.length
      }
      this.#on(news[current]!).breaks.push({index: index - start, comments: breaks[at]!.comments})
    }
  }

  #take(end: number): TriviaToken[] {
    const start = this.#next
    while (this.#next < this.#marks.length && this.#marks[this.#next]!.offset < end) this.#next++
    return this.#marks.slice(start, this.#next)
  }

  #attach(node: Node, side: 'before' | 'after', marks: readonly TriviaToken[]): void {
    for (const mark of marks) {
      if (mark.comment === undefined) continue
      mark.anchor = node
      this.#on(node)[side].push(mark)
    }
  }

  #addBreak(node: Node, index: number, marks: readonly TriviaToken[]): void {
    if (marks.length === 0) return
    this.#on(node).breaks.push({index, comments: marks.flatMap(({comment}) => comment ?? [])})
  }

  #on(node: Node): Attached {
    let attached = this.#attached.get(node)
    if (!attached) this.#attached.set(node, (attached = {before: [], after: [], breaks: []}))
    return attached
  }
}
