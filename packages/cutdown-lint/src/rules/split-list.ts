import type {List, Nodes} from 'cutdown-ast'
import type {Context} from '../context.ts'
import type {Finding} from '../finding.ts'

/**
 * A blank line that cuts one list into two.
 *
 *     - pears⏎⏎- plums
 *              ^^^^^^^
 */
export function* splitList(context: Context): Iterable<Finding> {
  for (const parent of context.nodes) {
    if (!('children' in parent)) continue
    let above: Nodes | undefined
    for (const node of parent.children) {
      if (node.type === 'List' && above?.type === 'List' && goesOn(node, above, context)) {
        yield {
          place: context.placeOf(node),
          reason: 'The blank line above ends the list, so this item starts a new one',
          note: 'Remove the blank line, or indent all the items by two spaces to keep it. Type a comment between two lists that are meant.'
        }
      }
      above = node
    }
  }
}

/** Attributes, a comment and counting from 1 again are all signs that a new list is meant. */
function goesOn(list: List, above: List, context: Context): boolean {
  if (list.kind !== above.kind || list.attributes) return false
  if (list.start === 1 && above.children.length > 1) return false
  const between = {start: above.position?.end.offset ?? 0, end: list.position?.start.offset ?? 0}
  return !context.slice(between).includes('#')
}
