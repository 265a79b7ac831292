import type {Element, Nodes, Parents, Root} from 'hast'
import {words} from './attributes.ts'

/**
 * Shiki and its kin put an element of their own in place of a `<pre>`. Call this before such
 * plugins, and its result after them, to give each new element the attributes of the old one.
 *
 * A `<pre>` is traced by the very node before it. So what a sanitizer has taken from its copy of
 * the tree never comes back.
 */
export function rememberCodeAttributes(before: Root): (after: Root) => undefined {
  const byPrevious = new Map<Nodes, Element>()
  const byParent = new Map<Nodes, Element>()
  visitChildren(before, (node, previous, parent) => {
    if (node.type !== 'element' || node.tagName !== 'pre') return
    if (Object.keys(node.properties).length === 0) return
    if (previous) byPrevious.set(previous, node)
    else byParent.set(parent, node)
  })

  return (after) => {
    if (byPrevious.size + byParent.size === 0 || !('children' in after)) return
    const replacements = new Map<Element, Nodes>()
    const present = new Set<Nodes>()
    visitChildren(after, (node, previous, parent) => {
      const pre = previous ? byPrevious.get(previous) : byParent.get(parent)
      if (pre) replacements.set(pre, node)
      present.add(node)
    })
    for (const [pre, node] of replacements) {
      // Shiki leaves a whole root in the tree.
      const target = node.type === 'root' ? node.children[0] : node
      if (target?.type === 'element' && !present.has(pre)) inherit(target, pre)
    }
  }
}

function inherit(target: Element, {properties}: Element): void {
  // Shiki writes `class`, where hast has `className`.
  const {class: written, ...own} = target.properties
  const className = [written, own.className, properties.className].flatMap(words)
  target.properties = {...properties, ...own}
  if (className.length > 0) target.properties.className = [...new Set(className)]
}

function visitChildren(
  parent: Parents,
  visitor: (node: Nodes, previous: Nodes | undefined, parent: Parents) => void
): void {
  let previous: Nodes | undefined
  for (const node of parent.children) {
    visitor(node, previous, parent)
    if ('children' in node) visitChildren(node, visitor)
    previous = node
  }
}
