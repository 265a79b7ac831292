import type {Frame} from '../inline/draft.ts'
import type {AroundBlocks} from '../options.ts'

/** What the containers around a block mean for the way it is read. */
export interface Place {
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

export const topLevel: Place = {
  isNested: false,
  isInQuote: false,
  quotes: 0,
  fence: undefined,
  item: undefined,
  isLast: true
}

export function inQuote({quotes}: Place): Place {
  return {...topLevel, isNested: true, isInQuote: true, quotes: quotes + 1}
}

export function inFence(place: Place, fence: AroundBlocks): Place {
  return {...place, isNested: true, quotes: 0, fence, item: undefined}
}

export function inItem(place: Place, isSpread: boolean): Place {
  return {...place, isNested: true, quotes: 0, item: isSpread ? 'spread' : 'tight'}
}

/** The least source that puts running text in a place. With `marker`, it is an item's first. */
export function frameAt(place: Place, type: Frame['type'], marker?: string): Frame {
  const linePrefix = place.isInQuote ? '> ' : ''
  // The empty first line keeps a U+FEFF from being read as a byte order mark.
  const lines = place.fence === undefined ? [''] : ['', place.fence.open]
  if (marker !== undefined) lines.push(marker)
  else if (place.item === 'tight') lines.push('- >', '  ')
  else if (place.item === 'spread') lines.push('- ', '', '  ')
  else lines.push('')
  return {before: lines.join(`\n${linePrefix}`), linePrefix, type, closer: place.fence?.close}
}

/** The frame of a block of one line, which is read the same everywhere. */
export function lineFrame(type: Frame['type']): Frame {
  return {before: '\n', linePrefix: undefined, type}
}
