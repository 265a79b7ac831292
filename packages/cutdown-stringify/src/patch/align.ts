import {isInCodePoint} from '../names.ts'
import {firstIndex} from 'cutdown-ast/internal'

/** A stretch in which two lists differ, and the old items that stay on either side of it. */
export interface Change<Item> {
  removed: Item[]
  added: Item[]
  above: Item | undefined
  below: Item | undefined
}

export interface Alignment<Item> {
  /** The items that stay in their place, each as it was and as it is. */
  kept: Array<[old: Item, item: Item]>
  changes: Array<Change<Item>>
}

/** Line up two lists so that as many items as possible stay. The others count as moved. */
export function align<Item>(
  olds: readonly Item[],
  items: readonly Item[],
  originalOf: (item: Item) => Item | undefined
): Alignment<Item> {
  interface Link {
    from: number
    to: number
    previous: Link | undefined
  }
  const indexes = new Map<Item | undefined, number>(olds.map((old, index) => [old, index]))
  // The longest rising subsequence: `ends[n]` ends the best one of length n + 1 so far.
  const ends: Link[] = []
  for (const [to, item] of items.entries()) {
    const from = indexes.get(originalOf(item))
    if (from === undefined) continue
    const length = firstIndex(ends, (link) => link.from >= from)
    if (ends[length]?.from !== from) ends[length] = {from, to, previous: ends[length - 1]}
  }

  const kept: Alignment<Item>['kept'] = []
  const changes: Array<Change<Item>> = []
  let next = {from: olds.length, to: items.length}
  for (let link = ends.at(-1); ; link = link.previous) {
    const {from, to} = link ?? {from: -1, to: -1}
    if (from + 1 < next.from || to + 1 < next.to) {
      const removed = olds.slice(from + 1, next.from)
      const added = items.slice(to + 1, next.to)
      changes.push({removed, added, above: olds[from], below: olds[next.from]})
    }
    if (!link) return {kept: kept.reverse(), changes: changes.reverse()}
    kept.push([olds[from]!, items[to]!])
    next = link
  }
}

/** How many UTF-16 units two strings share at the start, and how many others at the end. */
export function commonEnds(a: string, b: string): [head: number, tail: number] {
  const size = Math.min(a.length, b.length)
  let head = 0
  let tail = 0
  while (head < size && a[head] === b[head]) head++
  while (head + tail < size && a.at(-1 - tail) === b.at(-1 - tail)) tail++
  if (isInCodePoint(a, head) || isInCodePoint(b, head)) head--
  if (tail > 0 && isInCodePoint(a, a.length - tail)) tail--
  return [head, tail]
}

/** How far from where it is expected a line break is looked for, and by how much text. */
const reach = 80
const clueSize = 8

/** Where some rising indexes into a text belong, now that it has been rewritten. */
export function followIndexes(indexes: readonly number[], old: string, text: string): number[] {
  const [head, tail] = commonEnds(old, text)
  let shift = 0
  let floor = 0

  return indexes.map((index) => {
    let result = index
    if (index > head && index >= old.length - tail) result += text.length - old.length
    else if (index > head) result = search(index, Math.min(index + shift, text.length))
    floor = Math.max(floor, isInCodePoint(text, result) ? result + 1 : result)
    shift = floor - index
    return floor
  })

  /** The nearest place with the same text on one side, or else the nearest start of a word. */
  function search(index: number, expected: number): number {
    const before = old.slice(Math.max(index - clueSize, 0), index)
    const after = old.slice(index, index + clueSize)
    let wordStart: number | undefined
    for (let distance = 0; distance <= reach; distance++) {
      for (const at of [expected - distance, expected + distance]) {
        if (at <= floor || at > text.length) continue
        if (before.endsWith(' ') && text[at - 1] !== ' ') continue
        if (text.endsWith(before, at) || text.startsWith(after, at)) return at
        wordStart ??= at
      }
    }
    return wordStart ?? expected
  }
}
