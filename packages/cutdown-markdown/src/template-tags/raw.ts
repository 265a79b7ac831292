import {searcher} from '../syntax/search.ts'

export const rawTag: RegExp = /\{%-? *(?:end)?raw *-?%\}/g

/** What opens and closes a stretch in which tags are text: Liquid's `raw`, and Vue's `v-pre`. */
const pairs = [
  [/\{%-? *raw *-?%\}/g, /\{%-? *endraw *-?%\}/g],
  [/^[ \t>]{0,99}:{3,9} *v-pre\b/gm, /^[ \t>]{0,99}:{3,9}[ \t]*$/gm],
  [/<span v-pre\b/g, /<\/span>/g],
  [/<div v-pre\b/g, /<\/div>/g]
] as const

/** In order, and with no two that overlap. */
export function findRawRanges(source: string): Array<[start: number, end: number]> {
  const found = pairs.flatMap(([opener, closer]) => {
    const nextCloser = searcher(source, closer)
    return Array.from(source.matchAll(opener), ({0: typed, index}): [number, number] => {
      const start = index + typed.length
      return [start, nextCloser(start)?.index ?? start]
    })
  })
  let reached = 0
  return found
    .sort(([a], [b]) => a - b)
    .filter(([start, end]) => {
      if (start < reached) return false
      reached = end
      return true
    })
}
