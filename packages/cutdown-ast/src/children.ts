import type {Node} from 'unist'
import type {NamedBlock, Nodes, Paragraph} from './nodes.ts'

const none: readonly Nodes[] = []

/** The children of a node of any type, an extension's too. A leaf has none. */
export function childrenOf(node: Node): readonly Nodes[] {
  const {children} = node as {children?: unknown}
  return Array.isArray(children) ? (children as Nodes[]) : none
}

/** Titles that stood on no opening line, because they were read from Markdown or HTML. */
const madeTitles = new WeakSet<Node>()

/** Let a Paragraph count as the title of the named block whose first child it is. */
export function markAsTitle(paragraph: Paragraph): Paragraph {
  madeTitles.add(paragraph)
  return paragraph
}

/** The text on the opening line of a named block, which the tree has as its first Paragraph. */
export function titleOf({children: [first], position}: NamedBlock): Paragraph | undefined {
  if (first?.type !== 'Paragraph') return undefined
  const isOnOpeningLine = position && first.position?.start.line === position.start.line
  return isOnOpeningLine || madeTitles.has(first) ? first : undefined
}
