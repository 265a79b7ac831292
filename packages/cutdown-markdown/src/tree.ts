import type {Nodes, Parents, RootContent} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import {anchor, asMarker, idOf, paragraph, text} from './nodes.ts'

const inlineTypes = new Set(['comment', 'html', 'quoted', 'span', 'styled', 'variable'])

/** A comment and a piece of HTML fit both here and among blocks. */
export function isInline(node: Nodes): boolean {
  return inlineTypes.has(node.type) || phrasing(node)
}

export function isBlank(node: Nodes | undefined): boolean {
  return node?.type === 'text' && !/[^ \t\r\n]/.test(node.value)
}

/** Call `visitor` on each node, in the order of the source. */
export function visit(node: Nodes, visitor: (node: Nodes) => void): void {
  visitor(node)
  if ('children' in node) for (const child of node.children) visit(child, visitor)
}

/** Give each parent new children, from the innermost out. */
export function rewrite(
  node: Nodes,
  change: (children: RootContent[], parent: Parents) => RootContent[]
): void {
  if (!('children' in node)) return
  for (const child of node.children) rewrite(child, change)
  setChildren(node, change(node.children, node))
}

/** Put in each node's place what `change` returns for it, if anything. */
export function replace(
  tree: Nodes,
  change: (node: RootContent, parent: Parents) => RootContent | RootContent[] | undefined
): void {
  rewrite(tree, (children, parent) => children.flatMap((child) => change(child, parent) ?? child))
}

/** mdast's types do not let our nodes into its parents. The importer takes any node anywhere. */
export function setChildren(parent: Parents, children: RootContent[]): void {
  Object.assign(parent, {children})
}

/** Make a paragraph of each run of inline nodes that shows something. */
export function asBlocks(nodes: readonly RootContent[]): RootContent[] {
  return runsOf(nodes).flatMap((run) =>
    showsText(run)
      ? paragraph(run)
      : run.filter((node) => !isBlank(node) && node.type !== 'break' && !asMarker(node, 'boundary'))
  )
}

/** Nodes for a place that takes only running text. A line break parts what were paragraphs. */
export function asInlines(nodes: readonly RootContent[]): RootContent[] {
  if (nodes.every(isInline)) return [...nodes]
  let isFirst = true
  return asBlocks(nodes).flatMap((block) => {
    if (block.type === 'comment') return block
    const isText =
      block.type === 'paragraph' || block.type === 'heading' || block.type === 'namedBlock'
    const id = isText ? idOf(block) : undefined
    const content = isText ? asInlines(block.children) : [block]
    const before: RootContent[] = isFirst ? [] : [isText ? {type: 'break'} : text(' ')]
    isFirst = false
    return before.concat(id ? anchor(id) : [], content)
  })
}

/** Put a node around each run of inline nodes, also in the blocks among them. */
export function wrapInlines(
  nodes: readonly RootContent[],
  wrap: (run: RootContent[]) => RootContent
): RootContent[] {
  return runsOf(nodes).flatMap((run) => {
    if (showsText(run)) return wrap(run)
    for (const node of run)
      if ('children' in node && !isInline(node)) setChildren(node, wrapInlines(node.children, wrap))
    return run
  })
}

/** Each block by itself, and the inline nodes between two blocks together. */
function runsOf(nodes: readonly RootContent[]): RootContent[][] {
  const runs: RootContent[][] = []
  let run: RootContent[] | undefined
  for (const node of nodes) {
    if (!isInline(node)) run = void runs.push([node])
    else if (run) run.push(node)
    else runs.push((run = [node]))
  }
  return runs
}

function showsText(run: readonly RootContent[]): boolean {
  return run.some(
    (node) => isInline(node) && !isBlank(node) && node.type !== 'break' && node.type !== 'comment'
  )
}

/** Whether a node starts on the line after the one on which another ends, or on the same. */
export function isDirectlyBelow(node: Nodes | undefined, above: Nodes | undefined): boolean {
  if (!node?.position || !above?.position) return false
  return node.position.start.line <= above.position.end.line + 1
}
