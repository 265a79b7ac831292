import type {Document, Node, Nodes, Page, Section} from 'cutdown-ast'
import {childrenOf, findMeta} from 'cutdown-ast/internal'
import type {Range} from 'cutdown-tokenizer'

export function rangeOf({position}: Node): Range {
  return {start: position?.start.offset ?? 0, end: position?.end.offset ?? 0}
}

/** The words in a node, for a label. */
export function textOf(node: Nodes): string {
  if (node.type === 'Variable') return `{{${node.key}}}`
  if (node.type === 'TextBreak') return ' '
  return 'value' in node ? node.value : childrenOf(node).map(textOf).join('')
}

export function headingOf(section: Section): string {
  return textOf(section.children[0]).trim()
}

/** The `title` in a document's Meta, or else its first heading. */
export function pageTitleOf(tree: Document, nodes: readonly Nodes[]): string | undefined {
  const title = findMeta(tree.children[0]?.children ?? [])?.data?.matter?.title
  if (typeof title === 'string') return title
  const section = nodes.find((node) => node.type === 'Section')
  return section && headingOf(section)
}

export function pageAt(tree: Document, offset: number): Page | undefined {
  return tree.children.findLast((page) => rangeOf(page).start <= offset)
}

export function touches({start, end}: Range, offset: number): boolean {
  return start <= offset && offset <= end
}
