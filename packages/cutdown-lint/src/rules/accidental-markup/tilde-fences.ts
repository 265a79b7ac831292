import type {Context} from '../../context.ts'
import {offer, type Finding} from '../../finding.ts'
import {replace} from '../../fixes.ts'

/**
 * An example between tildes, which is a meta block and leaves the page.
 *
 *     Put this in:⏎⏎~~~⏎port: 8080⏎~~~
 *                   ^^^
 */
export function* tildeFences(context: Context): Iterable<Finding> {
  if (!context.source.includes('~~~')) return
  for (const meta of context.tokens) {
    if (meta.type !== 'meta') continue
    const line = context.lineIndex(meta.start)
    const lead = context.line(line - 2).trimEnd()
    const isIntroduced = /[:：]$/.test(lead) && !lead.trimStart().startsWith('#')
    if (!isIntroduced || context.line(line - 1).trim()) continue

    const {start} = meta
    const end = start + context.slice(meta).trimEnd().length
    const place = {start, end: start + 3}
    const isClosed = context.lineIndex(end) > line && context.source.endsWith('~~~', end)
    const change = {
      edits: [replace(place, '```'), replace({start: end - 3, end}, '```')],
      makes: [{...meta, type: 'codeBlock'}]
    }
    yield {
      place,
      reason: 'Tildes fence a meta block, so what the text above announces does not show',
      note: 'Type three backticks in place of the tildes.',
      ...offer(isClosed ? change : undefined, false, 'Make it a code block'),
      mutes: {start, end, rules: ['meta-value']}
    }
  }
}
