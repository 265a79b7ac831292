import {firstIndex} from 'cutdown-ast/internal'
import {isInCodePoint} from '../names.ts'
import type {ParsedNode} from '../parsed.ts'

/** A stretch in which two lists differ, and the old items that stay on either side of it. */
export interface Change<Old, New> {
  removed: Old[]
  added: New[]
  above: Old | undefined
  below: Old | undefined
}

export interface Alignment<Old, New> {
  /** The items that stay in their place, each as it was and as it is. */
  kept: Array<[old: Old, item: New]>
  changes: Array<Change<Old, New>>
}

/**
 * Line up two lists so that as many items as possible stay. The others count as moved.
 * `indexOfOriginal` says which of the old items a new one is.
 */
export function align<Old, New>(
  olds: readonly Old[],
  items: readonly New[],
  indexOfOriginal: (item: New) => number | undefined
): Alignment<Old, New> {
  interface Link {
    from: number
    to: number
    pair: [Old, New]
    previous: Link | undefined
  }
  // The longest rising subsequence: `ends[n]` ends the best one of length n + 1 so far.
  const ends: Link[] = []
  for (const [to, item] of items.entries()) {
    const from = indexOfOriginal(item)
    const old = from === undefined ? undefined : olds[from]
    if (from === undefined || old === undefined) continue
    const isInOrder = (ends.at(-1)?.from ?? -1) < from
    const length = isInOrder ? ends.length : firstIndex(ends, (link) => link.from >= from)
    if (ends[length]?.from === from) continue
    ends[length] = {from, to, pair: [old, item], previous: ends[length - 1]}
  }

  const kept: Array<[Old, New]> = []
  const changes: Array<Change<Old, New>> = []
  let next = {from: olds.length, to: items.length}
  for (let link = ends.at(-1); ; link = link.previous) {
    const {from, to} = link ?? {from: -1, to: -1}
    if (from + 1 < next.from || to + 1 < next.to) {
      const removed = olds.slice(from + 1, next.from)
      const added = items.slice(to + 1, next.to)
      changes.push({removed, added, above: olds[from], below: olds[next.from]})
    }
    if (!link) return {kept: kept.reverse(), changes: changes.reverse()}
    kept.push(link.pair)
    next = link
  }
}

/** Finds the index of a node among parsed siblings. It is quickest when they are asked for in order. */
export function indexFinder(
  siblings: readonly ParsedNode[]
): (node: ParsedNode | undefined) => number | undefined {
  let next = 0
  return (node) => {
    if (!node) return undefined
    const {offset} = node.position.start
    const index =
      siblings[next] === node
        ? next
        : firstIndex(siblings, ({position}) => position.start.offset >= offset)
    if (siblings[index] !== node) return undefined
    next = index + 1
    return index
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

/** Says where an index into a text belongs, now that it has been rewritten. Ask in rising order. */
export function indexFollower(old: string, text: string): (index: number) => number {
  const [head, tail] = commonEnds(old, text)
  let shift = 0
  let floor = 0

  return (index) => {
    let result = index
    if (index > head && index >= old.length - tail) result += text.length - old.length
    else if (index > head) result = search(index, Math.min(index + shift, text.length))
    floor = Math.max(floor, isInCodePoint(text, result) ? result + 1 : result)
    shift = floor - index
    return floor
  }

  /** The nearest place with the same text on one side, or else the nearest start of a word. */
  function search(index: number, expected: number): number {
    const before = old.slice(Math.max(index - clueSize, 0), index)
    const after = old.slice(index, index + clueSize)
    let wordStart: number | undefined
    for (let distance = 0; distance <= reach; distance++) {
      for (const at of [expected - distance, expected + distance]) {
        if (at < floor || at > text.length) continue
        if (before.endsWith(' ') && text[at - 1] !== ' ') continue
        if (text.startsWith(after, at)) return at
        if (at === floor) continue
        if (text.endsWith(before, at)) return at
        wordStart ??= at
      }
    }
    // A break that stood between two words is rather dropped than put inside one.
    return wordStart ?? (before.endsWith(' ') ? floor : expected)
  }
}
