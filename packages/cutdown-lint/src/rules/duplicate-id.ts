import type {Nodes} from 'cutdown-ast'
import type {Context} from '../context.ts'
import {quote, type Finding} from '../finding.ts'
import {attributeOf, onLine} from '../nodes.ts'

/** An id that an earlier node has too. */
export function* duplicateId(context: Context): Iterable<Finding> {
  const seen = new Map<string, Nodes>()
  for (const node of context.nodes) {
    const id = attributeOf(node, 'id')
    if (!id) continue
    const first = seen.get(id)
    if (!first) {
      seen.set(id, node)
      continue
    }
    yield {
      place: context.placeOf(node),
      reason: `The id ${quote(id)} is already in use${onLine(first)}`,
      note: 'Type another id for one of them: links lead only to the first.'
    }
  }
}
