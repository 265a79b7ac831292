import type {Reading} from '../reading.ts'

const tables = new WeakMap<Reading, Map<number, number>>()

/** The offset after the `}` that pairs with the `{` at `start`. All pairs are found in one pass. */
export function endOfBraces(reading: Reading, start: number): number | undefined {
  let ends = tables.get(reading)
  if (!ends) tables.set(reading, (ends = pairBraces(reading.source)))
  return ends.get(start)
}

export function pairBraces(source: string): Map<number, number> {
  const ends = new Map<number, number>()
  const open: number[] = []
  // A brace alone in quotes is a string, as in `{'{'}`.
  for (const {0: found, index} of source.matchAll(/(?<=\{)(["'`])[{}]+\1|[{}]/g)) {
    if (found === '{') open.push(index)
    const start = found === '}' ? open.pop() : undefined
    if (start !== undefined) ends.set(start, index + 1)
  }
  return ends
}
