import type {Range} from 'cutdown-tokenizer'

/** Text to put in the place of a stretch of the source. */
export interface Edit extends Range {
  text: string
}

/** A stretch of the source with edits made, or nothing if they overlap or reach outside it. */
export function applyEdits(
  source: string,
  range: Range,
  edits: readonly Edit[]
): string | undefined {
  let result = ''
  let cursor = range.start
  for (const {start, end, text} of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < cursor || end > range.end) return undefined
    result += source.slice(cursor, start) + text
    cursor = end
  }
  return result + source.slice(cursor, range.end)
}
