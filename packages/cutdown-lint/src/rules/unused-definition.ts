import type {Context} from '../context.ts'
import {quote, quoteWhole, type Finding} from '../finding.ts'
import {bareNote} from './markdown-syntax/bare-notes.ts'

/** A note that no link leads to. */
export function* unusedDefinition(context: Context): Iterable<Finding> {
  const definitions = context.all('RefDefinition')
  if (definitions.length === 0) return
  const used = new Set<string | undefined>()
  for (const node of context.nodes) {
    if (node.type === 'Link' && node.kind === 'ref') {
      used.add(node.target)
      // Of two of Markdown's marks in a row, the first is read as the text of the second.
      const [text] = node.children
      if (text?.type === 'Text' && text.value.startsWith('^')) used.add(text.value.slice(1))
    }
    // The fault is in such a mark, and not in the definition.
    if (node.type === 'Text') for (const [, name] of node.value.matchAll(bareNote)) used.add(name)
  }

  for (const definition of definitions) {
    if (used.has(definition.id)) continue
    yield {
      place: context.placeOf(definition),
      reason: `No link leads to the note ${quote(definition.id)}`,
      note: `Type ${quoteWhole(`[][^${definition.id}]`)} where it belongs, or remove the definition.`
    }
  }
}
