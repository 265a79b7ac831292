import type {Context} from '../context.ts'
import type {Finding} from '../finding.ts'

const opener = /^\uFEFF?---[ \t]*[\r\n]/
const closer = /^(?:---|\.\.\.)[ \t]*$/
const blankOrComment = /^[ \t]*(?:#|$)/
const firstKey = /^(?:[^\s:]+|"[^"]*"|'[^']*')[ \t]*:(?![^ \t])/
/** A key, or a line of the value above. */
const laterLine = /:(?![^ \t])|^[-\s\]}]/

/**
 * YAML between dashes at the top, which is two page breaks and a paragraph.
 *
 *     ---⏎title: Tides⏎---
 *     ^^^
 */
export function* markdownFrontMatter(context: Context): Iterable<Finding> {
  if (!opener.test(context.source) || !context.allows('meta')) return
  const last = findCloser(context)
  if (last === undefined) return

  const {lines} = context
  const place = {start: lines.start(0), end: lines.end(0)}
  const closing = {start: lines.start(last), end: lines.end(last)}
  const holdsFence = context.source.slice(place.end, closing.start).includes('~~~')
  yield {
    place,
    reason: 'In Cutdown `---` starts a page, so this front matter shows as text',
    note: 'Type `~~~yaml` above it and `~~~` below it.',
    fix: holdsFence
      ? undefined
      : {
          edits: [
            {...place, text: '~~~yaml'},
            {...closing, text: '~~~'}
          ],
          makes: [{type: 'meta', start: place.start, end: closing.end}]
        },
    mutes: {start: place.start, end: closing.end}
  }
}

/** The index of the closing line, if all before it looks like a YAML mapping. */
function findCloser(context: Context): number | undefined {
  let hasKey = false
  for (let index = 1; index < context.lines.count; index++) {
    const line = context.line(index)
    if (closer.test(line)) return hasKey ? index : undefined
    if (blankOrComment.test(line)) continue
    if (!(hasKey ? laterLine : firstKey).test(line)) return undefined
    hasKey = true
  }
  return undefined
}
