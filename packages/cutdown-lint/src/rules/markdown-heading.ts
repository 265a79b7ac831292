import type {Context} from '../context.ts'
import {isDirective} from '../comments.ts'
import {quote, type Finding} from '../finding.ts'

const blank = /^[ \t]*$/
/** What people put in a file's first comment, and would not have for a title. */
const remark = /^(?:TODO|FIXME|NOTE|XXX|SPDX-|Copyright\b|\(c\)|©|-\*-|vim?:)/

/**
 * A Markdown heading, which is a comment and vanishes.
 *
 *     ## Install
 *     ^^^^^^^^^^
 */
export function* markdownHeading(context: Context): Iterable<Finding> {
  if (!context.allows('heading') || !hasSuspect(context)) return

  for (const token of context.tokens) {
    if (token.type !== 'comment') continue
    const comment = context.slice(token)
    const level = levelOf(comment, context.lineIndex(token.start), context)
    if (!level) continue

    const title = withoutClosingMarks(comment.slice(level))
    if (!/[\p{L}\p{N}]/u.test(title)) continue
    if (level === 1 && (remark.test(title.trim()) || context.all('Section').length > 0)) continue
    const marker = '='.repeat(level)
    const {start, end} = token
    const titleEnd = start + level + title.length
    const fix = [{start, end: start + level, text: marker}]
    if (titleEnd < end) fix.push({start: titleEnd, end, text: ''})
    yield {
      place: token,
      reason: 'A line that starts with `#` is a comment, so this heading does not show',
      note: `Type ${quote(`${marker} ${title.trim()}`)}.`,
      fix: {edits: fix, makes: [{type: 'heading', start, end}]}
    }
  }
}

/** Whether some line looks the part. Only the tokens can tell whether it is in a fence. */
function hasSuspect(context: Context): boolean {
  const {source} = context
  for (let offset = 0; (offset = source.indexOf('#', offset)) >= 0;) {
    const index = context.lineIndex(offset)
    if (levelOf(context.line(index).trimStart(), index, context)) return true
    offset = context.lines.end(index)
  }
  return false
}

/** The level that Markdown gives a line which stands alone, or 0. Level 1 is for a title. */
function levelOf(text: string, index: number, context: Context): number {
  const level = /^#{1,6}(?=[ \t])/.exec(text)?.[0].length ?? 0
  if (level === 0 || (level === 1 && (!isAtTop(index, context) || isDirective(text)))) return 0
  return blank.test(context.line(index - 1)) && blank.test(context.line(index + 1)) ? level : 0
}

/** Whether a line is the first, front matter and the blank line below it aside. */
function isAtTop(index: number, {tree}: Context): boolean {
  const first = tree.children[0]?.children[0]
  return index === 0 || (first?.type === 'Meta' && first.position?.end.line === index - 1)
}

function withoutClosingMarks(title: string): string {
  const trimmed = title.trimEnd()
  const lastWord = trimmed.lastIndexOf(' ') + 1
  return /^#+$/.test(trimmed.slice(lastWord)) ? trimmed.slice(0, lastWord).trimEnd() : trimmed
}
