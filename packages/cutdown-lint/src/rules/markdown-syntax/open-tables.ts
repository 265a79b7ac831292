import type {Context} from '../../context.ts'
import {offer, type Finding} from '../../finding.ts'
import {insert} from '../../fixes.ts'
import {linesOf} from '../../text-lines.ts'

const isDelimiterRow = (line: string): boolean =>
  line.includes('|') && line.includes('--') && /^[-:| \t]+$/.test(line)

/**
 * A table whose rows do not start with a bar, and so is a paragraph.
 *
 *     Port | Time⏎---- | ----⏎Oban | 9:00
 *     ^^^^^^^^^^^
 */
export function* openTables(context: Context): Iterable<Finding> {
  if (!context.allows('table')) return
  for (const passage of context.passagesWith(/-:?[ \t]?\|/g)) {
    const lines = linesOf(passage, context)
    const [head, delimiters] = lines
    if (!head?.text.includes('|') || !isDelimiterRow(delimiters?.text ?? '')) continue
    const {block} = passage
    const change = {
      edits: lines.flatMap(({start, text}) => (text.startsWith('|') ? [] : insert(start, '| '))),
      makes: [{...block, type: 'table'}]
    }
    yield {
      place: {start: head.start, end: head.end},
      reason: 'These lines do not start with `|`, so they are one paragraph and not a table',
      note: 'Type `|` at the start of each row.',
      ...offer(change, false, 'Make it a table'),
      mutes: {...block, rules: ['glued-words', 'missing-blank-line']}
    }
  }
}
