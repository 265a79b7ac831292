import type {Surroundings} from '../inline/draft.ts'
import type {AroundBlocks} from '../options.ts'

/** What the containers around a block mean for the way it is read. */
export interface Nesting {
  /** Whether any container is around it. */
  isNested: boolean
  isInQuote: boolean
  /** How many quotes it stands directly in. Each has a slot in a paragraph's chain. */
  quotes: number
  /** The lines around the container that a line of text could close. */
  fence: AroundBlocks | undefined
  /** Whether it stands in an item, and if so whether blank lines part that item's blocks. */
  item: 'tight' | 'spread' | undefined
  /** Whether nothing follows it, up to the end of the quote or of the document. */
  isLast: boolean
}

export const topLevel: Nesting = {
  isNested: false,
  isInQuote: false,
  quotes: 0,
  fence: undefined,
  item: undefined,
  isLast: true
}

export function inQuote({quotes}: Nesting): Nesting {
  return {...topLevel, isNested: true, isInQuote: true, quotes: quotes + 1}
}

export function inFence(nesting: Nesting, fence: AroundBlocks): Nesting {
  return {...nesting, isNested: true, quotes: 0, fence, item: undefined}
}

export function inItem(nesting: Nesting, isSpread: boolean): Nesting {
  return {...nesting, isNested: true, quotes: 0, item: isSpread ? 'spread' : 'tight'}
}

/** The least source that puts running text in a place. With `marker`, it is an item's first. */
export function surroundingsOf(
  nesting: Nesting,
  type: Surroundings['type'],
  marker?: string
): Surroundings {
  const linePrefix = nesting.isInQuote ? '> ' : ''
  // The empty first line keeps a U+FEFF from being read as a byte order mark.
  const lines = nesting.fence === undefined ? [''] : ['', nesting.fence.open]
  if (marker !== undefined) lines.push(marker)
  else if (nesting.item === 'tight') lines.push('- >', '  ')
  else if (nesting.item === 'spread') lines.push('- ', '', '  ')
  else lines.push('')
  return {before: lines.join(`\n${linePrefix}`), linePrefix, type, closer: nesting.fence?.close}
}

/** The surroundings of a block of one line, which is read the same everywhere. */
export function singleLine(type: Surroundings['type']): Surroundings {
  return {before: '\n', linePrefix: undefined, type}
}
