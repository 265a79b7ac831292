import type {Range} from 'cutdown-tokenizer'
import type {Edit} from '../fixes.ts'
import {countWhile} from '../search.ts'

/** Counts the unedited characters before an offset. A place has the same count after the edits. */
export type Anchor = (offset: number) => number

/** Ways to recognize one place in a text before some edits and after them. */
export function anchorsOf(edits: readonly Edit[]): {before: Anchor; after: Anchor} {
  let growth = 0
  const written = edits.map(({start, end, text}) => {
    const range = {start: start + growth, end: start + growth + text.length}
    growth += text.length - (end - start)
    return range
  })
  return {before: skipping(edits), after: skipping(written)}
}

function skipping(ranges: readonly Range[]): Anchor {
  let total = 0
  const sums = ranges.map(({start, end}) => ({start, end, skipped: (total += end - start)}))
  return (offset) => {
    const last = sums[countWhile(sums, ({start}) => start < offset) - 1]
    return last ? Math.max(offset, last.end) - last.skipped : offset
  }
}
