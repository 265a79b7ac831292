import type {RefDefinition} from 'cutdown-ast'
import type {Context} from '../context.ts'
import {quote, type Finding} from '../finding.ts'
import {onLine} from '../nodes.ts'

/** A second definition of one note. */
export function* duplicateDefinition(context: Context): Iterable<Finding> {
  const seen = new Map<string, RefDefinition>()
  for (const definition of context.all('RefDefinition')) {
    const earlier = seen.get(definition.id)
    seen.set(definition.id, definition)
    if (!earlier) continue
    yield {
      place: context.placeOf(definition),
      reason: `The note ${quote(definition.id)} is already defined${onLine(earlier)}`,
      note: 'Type another name for one of them: links lead only to the last.'
    }
  }
}
