import type {Element, Parents} from 'hast'

/**
 * Call `visitor` on each element in `parent`, in order. It returns `'skip'` to stay out of one.
 *
 * Not `unist-util-visit-parents`, whose cost is the tree's size times its depth.
 */
export function visitElements(parent: Parents, visitor: (element: Element) => 'skip' | void): void {
  for (const child of parent.children) {
    if (child.type === 'element' && visitor(child) !== 'skip') visitElements(child, visitor)
  }
}
