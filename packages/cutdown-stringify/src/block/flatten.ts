import type {Node, Nodes, Section} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {State} from '../state.ts'

/**
 * What stands on lines of its own in a container. Sections are laid flat, since only their headings
 * are written, and inline nodes are gathered into runs.
 */
export type FlatBlock = (
  | {kind: 'block'; node: Nodes}
  | {kind: 'heading'; node: Section}
  | {kind: 'text'; node: Node; children: Nodes[]}
) & {
  parent: Node
  /** Comments of the nodes that start or end with this part. */
  before: string[]
  after: string[]
}

const blockTypes = new Set(
  'CodeBlock FileRef FileRefGroup ImageBlock List MathBlock Meta NamedBlock Paragraph QuoteBlock RefDefinition Section Table ThematicBreak'.split(
    ' '
  )
)

const inlineTypes = new Set(
  'CodeInline Emphasis ImageInline Link MathInline QuoteInline Span Strikethrough Strong Text TextBreak Variable'.split(
    ' '
  )
)

export function isBlock({type}: Node, state: State): boolean {
  return blockTypes.has(type) || state.blockWriters.has(type)
}

export function isInline({type}: Node, state: State): boolean {
  return inlineTypes.has(type) || state.inlineWriters.has(type)
}

export function isItem({type}: Node): boolean {
  return type === 'ListItem' || type === 'TaskItem'
}

/** The parts that some children of `parent` make. */
export function flatten(parent: Node, children: readonly Nodes[], state: State): FlatBlock[] {
  const blocks: FlatBlock[] = []
  let isInRun = false

  function addAll(parent: Node, nodes: readonly Nodes[]): void {
    for (const node of nodes) {
      if (isInline(node, state) || (isItem(parent) && !holdsBlock(node, state))) {
        const last = blocks.at(-1)
        if (isInRun && last?.kind === 'text') last.children.push(node)
        else blocks.push({kind: 'text', node, children: [node], parent, before: [], after: []})
        isInRun = true
      } else {
        isInRun = false
        addBlock(parent, node)
        isInRun = false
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
    if (blocks.length === first)
      blocks.push({kind: 'text', node, children: [], parent, before: [], after: []})
    blocks[first]!.before = state.comments(node, before).concat(blocks[first]!.before)
    blocks.at(-1)!.after = blocks.at(-1)!.after.concat(state.comments(node, after))
  }

  addAll(parent, children)
  return blocks
}

function holdsBlock(node: Node, state: State): boolean {
  if (isInline(node, state)) return false
  return isBlock(node, state) || childrenOf(node).some((child) => holdsBlock(child, state))
}
