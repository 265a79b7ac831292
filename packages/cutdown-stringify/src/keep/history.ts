import type {Document, Node} from 'cutdown-ast'
import {differingField} from '../compare.ts'
import {childrenOf, type Context} from '../context.ts'
import {noNotes, notesInData} from '../notes.ts'
import {Matching} from './matching.ts'
import type {Original} from './original.ts'
import {SourceNotes} from './source-notes.ts'

/** A changed tree beside its original. */
export class History {
  readonly original: Original
  readonly tree: Document
  readonly context: Context
  readonly matching: Matching
  readonly notes: SourceNotes
  private readonly unchanged = new Map<Node, boolean>()

  constructor(original: Original, tree: Document, context: Context) {
    this.original = original
    this.tree = tree
    this.context = context
    this.matching = new Matching(original.tree, tree)
    this.notes = new SourceNotes(original, this.matching, context)
    context.notesOf = (node) => this.notes.of(node)
  }

  originalOf(node: Node): Node | undefined {
    return this.matching.originals.get(node)
  }

  /** Whether a node, children aside, is as it was and asks for no comments of its own. */
  hasSameFields(node: Node): boolean {
    const old = this.originalOf(node)
    return old !== undefined && !differingField(old, node) && notesInData(node) === noNotes
  }

  /** Whether a node's source still says it. */
  isUnchanged(node: Node): boolean {
    let result = this.unchanged.get(node)
    if (result === undefined) {
      const olds = childrenOf(this.originalOf(node) ?? node)
      const children = childrenOf(node)
      result =
        this.hasSameFields(node) &&
        olds.length === children.length &&
        children.every(
          (child, at) => this.originalOf(child) === olds[at] && this.isUnchanged(child)
        )
      this.unchanged.set(node, result)
    }
    return result
  }
}
