import type {Context} from '../context.ts'
import {quote, quoteWhole, type Finding} from '../finding.ts'

/** A link to a note that has no definition. */
export function* undefinedReference(context: Context): Iterable<Finding> {
  const defined = new Set(context.all('RefDefinition').map(({id}) => id))
  for (const link of context.all('Link')) {
    if (link.kind !== 'ref' || defined.has(link.target)) continue
    yield {
      place: context.placeOf(link),
      reason: `The note ${quote(link.target)} has no definition`,
      note: `Type ${quoteWhole(`[^${link.target}]:`)} and its text after a blank line, or correct the name.`
    }
  }
}
