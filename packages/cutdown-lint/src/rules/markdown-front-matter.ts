import type {Context} from '../context.ts'
import {offer, type Finding} from '../finding.ts'
import {replace} from '../fixes.ts'
import {isUsualKey, keyOf} from '../meta-keys.ts'

/** How front matter in one format looks. */
interface Dialect {
  format: string
  closer: RegExp
  firstKey: RegExp
  /** A key, or a line of the value above. */
  laterLine: RegExp
  reason: string
}

const dialects: Partial<Record<string, Dialect>> = {
  '---': {
    format: 'yaml',
    closer: /^(?:---|\.\.\.)[ \t]*$/,
    firstKey: /^(?:[^\s:]+|"[^"]*"|'[^']*')[ \t]*:(?![^ \t])/,
    laterLine: /:(?![^ \t])|^[-\s\]}]/,
    reason: 'In Cutdown `---` starts a page, so this front matter shows as text'
  },
  '+++': {
    format: 'toml',
    closer: /^\+\+\+[ \t]*$/,
    firstKey: /^(?:[\w.-]+[ \t]*=|\[)/,
    laterLine: /./,
    reason: 'In Cutdown `+++` is text, and so is this front matter'
  }
}

const blankOrComment = /^[ \t]*(?:#|$)/
const nameLikeKey = /^["']?[a-z_$][\w.-]*["']?[ \t]*[:=]/
/** A second colon, which YAML refuses in a value without quotes. */
const twoColons = /^[\w-]+: +[^\s"'[{|>#&][^#]*: /

/**
 * Data between dashes at the top, which is two page breaks and a paragraph.
 *
 *     ---⏎title: Tides⏎---
 *     ^^^
 */
export function* markdownFrontMatter(context: Context): Iterable<Finding> {
  const dialect = dialects[/^\uFEFF?(---|\+\+\+)[ \t]*[\r\n]/.exec(context.source)?.[1] ?? '']
  const body = dialect && context.allows('meta') ? bodyOf(dialect, context) : undefined
  if (!dialect || !body) return

  const hasKnownKey = body.some((line) => isUsualKey(keyOf(line)))
  const hasName = body.some((line) => nameLikeKey.test(line))
  // A notice such as "Warning: hot surface" between two breaks is right as it is.
  const isSetApart = body[0]?.trim() === ''
  if (isSetApart && !hasKnownKey && !hasName) return
  // So may "Author: Ada Byron" be, on a title slide.
  const isData = isSetApart ? hasKnownKey && hasName : hasKnownKey || hasName

  const {lines} = context
  const place = {start: lines.start(0), end: lines.end(0)}
  const closing = {start: lines.start(body.length + 1), end: lines.end(body.length + 1)}
  const block = {start: place.start, end: closing.end}
  const change = {
    edits: [replace(place, `~~~${dialect.format}`), replace(closing, '~~~')],
    makes: [{type: 'meta', ...block}]
  }
  const isSafe = isData && !body.some((line) => twoColons.test(line))
  yield {
    place,
    reason: dialect.reason,
    note: `Type \`~~~${dialect.format}\` above it and \`~~~\` below it.`,
    ...offer(change, isSafe, 'Make it a meta block, which does not show'),
    mutes: block
  }
}

/** The lines up to the closer, if they look like keys with values. */
function bodyOf({closer, firstKey, laterLine}: Dialect, context: Context): string[] | undefined {
  const body: string[] = []
  let hasKey = false
  for (let index = 1; index < context.lines.count; index++) {
    const line = context.line(index)
    if (closer.test(line)) return hasKey ? body : undefined
    body.push(line)
    if (blankOrComment.test(line)) continue
    if (!(hasKey ? laterLine : firstKey).test(line)) return undefined
    hasKey = true
  }
  return undefined
}
