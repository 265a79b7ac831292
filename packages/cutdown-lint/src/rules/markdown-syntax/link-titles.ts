import type {Context} from '../../context.ts'
import {quoteWhole, type Finding} from '../../finding.ts'
import {spellAttributes} from './spell-attributes.ts'

const title = /(?<=[^\s(])\s+(?:"([^"]*)"|'([^']*)')\s*\)$/
const attributesAhead = /[\s>]*\{/y

/**
 * A title after a URL, which becomes part of the URL.
 *
 *     [tides](tides.html "Times of high water")
 *                        ^^^^^^^^^^^^^^^^^^^^^
 */
export function* linkTitles(context: Context): Iterable<Finding> {
  const grouped = new Set(
    context
      .all('FileRefGroup')
      .flatMap((group) => group.children.map((line) => line.position?.start.offset))
  )
  for (const passage of context.passages) {
    const {block} = passage
    const starts = new Map([[block.end, block.start]])

    for (const token of passage.tokens) {
      if (token.type === 'externalLink' || token.type === 'imageInline')
        starts.set(token.end, token.start)
      const match = token.type === 'destination' ? title.exec(context.slice(token)) : null
      if (!match) continue

      const start = token.start + match.index
      const text = match[1] ?? match[2]!
      const attribute = `{title="${text}"}`
      const ending = grouped.has(block.start)
        ? ` ${attribute}{}`
        : spellAttributes(attribute, token.end, context)
      attributesAhead.lastIndex = token.end
      const isCertain =
        !/[\r\n\\]/.test(match[0]) &&
        !text.includes('"') &&
        context.allows('attributes') &&
        !attributesAhead.test(context.source)
      yield {
        place: {start: start + match[0].search(/\S/), end: token.end - 1},
        reason: 'Cutdown has no link titles, so this is part of the URL',
        note: `Type ${quoteWhole(attribute)} after the \`)\`.`,
        fix:
          isCertain && ending
            ? {
                edits: [{start, end: token.end, text: `)${ending}`}],
                makes: [],
                scope: token,
                mayHide: true
              }
            : undefined,
        mutes: {start: starts.get(token.end) ?? block.start, end: token.end, rules: ['broken-link']}
      }
    }
  }
}
