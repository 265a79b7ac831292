import type {Node} from 'cutdown-ast'
import {firstIndex} from 'cutdown-ast/internal'
import type {Range, Token} from 'cutdown-tokenizer'
import {isComment} from '../format/tokens.ts'
import {rangeOf, type ParsedNode} from '../parsed.ts'
import type {State} from '../state.ts'
import {triviaInData, type Trivia} from '../trivia.ts'
import {AttachedTrivia, commentText} from './attached-trivia.ts'
import type {Matching} from './matching.ts'
import type {OriginalSource} from './original.ts'

/** The comments and line breaks of the source, for the nodes of the changed tree that are written anew. */
export class SourceTrivia {
  readonly #original: OriginalSource
  readonly #matching: Matching
  readonly #comments: Token[]
  readonly #attach: () => AttachedTrivia
  #cached: AttachedTrivia | undefined
  #overwriting: {node: Node; range: Range} | undefined

  constructor(original: OriginalSource, tree: Node, matching: Matching, state: State) {
    this.#original = original
    this.#matching = matching
    this.#comments = original.tokens.filter(isComment)
    this.#attach = () => new AttachedTrivia(original, tree, matching, state)
  }

  /** Attaching takes a walk over the whole source, which most edits can do without. */
  get #attached(): AttachedTrivia {
    return (this.#cached ??= this.#attach())
  }

  /** Write a node over a range. Its comments outside that range are still there, and left out. */
  writingOver<Result>(node: Node, range: Range, write: () => Result): Result {
    this.#overwriting = {node, range}
    const result = write()
    this.#overwriting = undefined
    return result
  }

  of(node: Node): Trivia {
    const own = triviaInData(node)
    // A new node can be given a comment, but no line break.
    if (this.#comments.length === 0 && this.#matching.added.has(node)) return own
    const attached = this.#attached.on(node)
    if (!attached) return own
    const range = this.#overwriting?.node === node ? this.#overwriting.range : undefined
    const isWritten = (comment: Token): boolean => !range || startsIn(comment, range)
    return {
      before: this.#texts(attached.before.filter(isWritten)).concat(own.before),
      after: own.after.concat(this.#texts(attached.after.filter(isWritten))),
      breaks: attached.breaks.concat(own.breaks).sort((a, b) => a.index - b.index)
    }
  }

  /** The comments that go with a node but stand outside the source of its original. */
  outside(node: Node, old: ParsedNode): Pick<Trivia, 'before' | 'after'> {
    const attached = this.#comments.length > 0 ? this.#attached.on(node) : undefined
    const {before = [], after = []} = attached ?? {}
    const isOutside = (comment: Token): boolean =>
      node.type === 'Section' || !startsIn(comment, rangeOf(old))
    return {
      before: this.#texts(before.filter(isOutside)),
      after: this.#texts(after.filter(isOutside))
    }
  }

  commentsIn({start, end}: Range): Token[] {
    const indexAt = (offset: number): number =>
      firstIndex(this.#comments, (comment) => comment.start >= offset)
    return this.#comments.slice(indexAt(start), indexAt(end))
  }

  /** The text of each comment in a range that goes with a node which passes a test. */
  commentsFor(range: Range, test: (owner: Node) => boolean): string[] {
    return this.#texts(
      this.commentsIn(range).filter((comment) => {
        const owner = this.#attached.ownerOf(comment)
        return owner !== undefined && test(owner)
      })
    )
  }

  #texts(comments: readonly Token[]): string[] {
    return comments.map((comment) => commentText(comment, this.#original))
  }
}

function startsIn({start}: Token, range: Range): boolean {
  return start >= range.start && start < range.end
}
