import type {Node, Nodes, Section} from 'cutdown-ast'
import {childrenOf, isBuiltInBlock} from 'cutdown-ast/internal'
import type {State} from '../state.ts'

/**
 * What stands on lines of its own in a container. Sections are laid flat, since only their headings
 * are written, and inline nodes are gathered into one block of text.
 */
export type FlatBlock = (
  | {kind: 'block'; node: Nodes}
  | {kind: 'heading'; node: Section}
  | {kind: 'text'; node: Node; children: Nodes[]}
) & {
  parent: Node
  /** Comments of the nodes that start or end with this block. */
  before: string[]
  after: string[]
}

const inlineTypes = new Set(
  'CodeInline Emphasis ImageInline Link MathInline QuoteInline Span Strikethrough Strong Text TextBreak Variable'.split(
    ' '
  )
)

export function isBlock(node: Node, state: State): boolean {
  return isBuiltInBlock(node) || state.blockWriters.has(node.type)
}

export function isInline({type}: Node, state: State): boolean {
  return inlineTypes.has(type) || state.inlineWriters.has(type)
}

export function isItem({type}: Node): boolean {
  return type === 'ListItem' || type === 'TaskItem'
}

/** The blocks that some children of `parent` make. */
export function flatten(parent: Node, children: readonly Nodes[], state: State): FlatBlock[] {
  const blocks: FlatBlock[] = []
  let isInText = false

  function addAll(parent: Node, nodes: readonly Nodes[]): void {
    for (const node of nodes) {
      if (isInline(node, state) || (isItem(parent) && !holdsBlock(node, state))) {
        const last = blocks.at(-1)
        if (isInText && last?.kind === 'text') last.children.push(node)
        else blocks.push({kind: 'text', node, children: [node], parent, before: [], after: []})
        isInText = true
      } else {
        isInText = false
        addBlock(parent, node)
        isInText = false
      }
    }
  }

  function addBlock(parent: Node, node: Nodes): void {
    const first = blocks.length
    if (node.type === 'Section') {
      blocks.push({kind: 'heading', node, parent, before: [], after: []})
      addAll(node, node.children.slice(node.children[0]?.type === 'Heading' ? 1 : 0))
    } else if (isBlock(node, state)) {
      blocks.push({kind: 'block', node, parent, before: [], after: []})
    } else {
      addAll(parent, state.contentOfUnknown(node))
    }

    const {before, after} = state.triviaOf(node)
    if (before.length + after.length === 0) return
    // Even a node that leaves no text keeps its comments.
    const empty: FlatBlock = {kind: 'text', node, children: [], parent, before: [], after: []}
    const top = (blocks[first] ??= empty)
    const bottom = blocks.at(-1) ?? top
    top.before = state.comments(node, before).concat(top.before)
    bottom.after = bottom.after.concat(state.comments(node, after))
  }

  addAll(parent, children)
  return blocks
}

function holdsBlock(node: Node, state: State): boolean {
  if (isInline(node, state)) return false
  return isBlock(node, state) || childrenOf(node).some((child) => holdsBlock(child, state))
}
