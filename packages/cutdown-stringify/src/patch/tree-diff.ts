import type {Document, Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {differingField} from '../compare.ts'
import type {ParsedNode} from '../parsed.ts'
import {State} from '../state.ts'
import {noTrivia, triviaInData} from '../trivia.ts'
import {Matching} from './matching.ts'
import type {OriginalSource} from './original.ts'
import {SourceTrivia} from './source-trivia.ts'

/** A changed tree beside its original. */
export class TreeDiff {
  readonly original: OriginalSource
  readonly tree: Document
  /** For work in which the comments and line breaks of the source play no part. */
  readonly state: State
  readonly trivia: SourceTrivia
  /** For writing whole blocks, with the comments and line breaks that they had. */
  readonly stateWithTrivia: State
  readonly #matching: Matching
  readonly #unchanged = new Map<Node, boolean>()

  constructor(original: OriginalSource, tree: Document, state: State) {
    this.original = original
    this.tree = tree
    this.state = state
    this.#matching = new Matching(original.tree, tree)
    this.trivia = new SourceTrivia(original, tree, this.#matching, state)
    this.stateWithTrivia = new State(state.options, (node) => this.trivia.of(node))
  }

  originalOf(node: Node): ParsedNode | undefined {
    return this.#matching.originalOf(node)
  }

  /** Whether a node, children aside, is as it was and asks for no comments of its own. */
  hasSameFields(node: Node): boolean {
    const old = this.originalOf(node)
    return old !== undefined && !differingField(old, node) && triviaInData(node) === noTrivia
  }

  /** Whether a node's source still says it. */
  isUnchanged(node: Node): boolean {
    if (this.#matching.isUntouched(node)) return true
    let result = this.#unchanged.get(node)
    if (result === undefined) {
      const olds = childrenOf(this.originalOf(node) ?? node)
      const children = childrenOf(node)
      result =
        this.hasSameFields(node) &&
        olds.length === children.length &&
        children.every(
          (child, at) => this.originalOf(child) === olds[at] && this.isUnchanged(child)
        )
      this.#unchanged.set(node, result)
    }
    return result
  }
}
