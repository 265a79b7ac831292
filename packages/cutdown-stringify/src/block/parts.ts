import type {Node, Nodes, Section} from 'cutdown-ast'
import {childrenOf, type Context} from '../context.ts'

/**
 * What stands on lines of its own in a container. Sections are laid flat, since only their headings
 * are written, and inline nodes are gathered into runs.
 */
export type Part = (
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

export function isBlock({type}: Node, context: Context): boolean {
  return blockTypes.has(type) || context.blockWriters.has(type)
}

export function isInline({type}: Node, context: Context): boolean {
  return inlineTypes.has(type) || context.inlineWriters.has(type)
}

export function isItem({type}: Node): boolean {
  return type === 'ListItem' || type === 'TaskItem'
}

/** The parts that some children of `parent` make. */
export function partsOf(parent: Node, children: readonly Nodes[], context: Context): Part[] {
  const parts: Part[] = []
  let isInRun = false

  function addAll(parent: Node, nodes: readonly Nodes[]): void {
    for (const node of nodes) {
      if (isInline(node, context) || (isItem(parent) && !holdsBlock(node, context))) {
        const last = parts.at(-1)
        if (isInRun && last?.kind === 'text') last.children.push(node)
        else parts.push({kind: 'text', node, children: [node], parent, before: [], after: []})
        isInRun = true
      } else {
        isInRun = false
        addBlock(parent, node)
        isInRun = false
      }
    }
  }

  function addBlock(parent: Node, node: Nodes): void {
    const first = parts.length
    if (node.type === 'Section') {
      parts.push({kind: 'heading', node, parent, before: [], after: []})
      addAll(node, node.children.slice(node.children[0]?.type === 'Heading' ? 1 : 0))
    } else if (isBlock(node, context)) {
      parts.push({kind: 'block', node, parent, before: [], after: []})
    } else {
      addAll(parent, context.contentOfUnknown(node))
    }

    const {before, after} = context.notesOf(node)
    if (before.length + after.length === 0) return
    // Even a node that leaves no text keeps its comments.
    if (parts.length === first)
      parts.push({kind: 'text', node, children: [], parent, before: [], after: []})
    parts[first]!.before = context.comments(node, before).concat(parts[first]!.before)
    parts.at(-1)!.after = parts.at(-1)!.after.concat(context.comments(node, after))
  }

  addAll(parent, children)
  return parts
}

function holdsBlock(node: Node, context: Context): boolean {
  if (isInline(node, context)) return false
  return isBlock(node, context) || childrenOf(node).some((child) => holdsBlock(child, context))
}
