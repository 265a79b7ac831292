import type {Range} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'
import {withoutOverlaps, type Change} from '../fixes.ts'
import {countWhile} from '../search.ts'
import type {SourceText} from '../source-text.ts'
import {haveStatedEffect, read, scopeOf} from './effect.ts'

/** A stretch that is read the same without the rest of the source, and the changes within it. */
interface Excerpt extends Range {
  changes: Change[]
}

/** An excerpt with more changes than this has several of them tried in one parse. */
const mostGroups = 12
/** Each group costs a parse, so a very long excerpt, such as a huge list, gets fewer. */
const longExcerpt = 50_000
const mostGroupsIfLong = 3
/** How often an excerpt is parsed at most. The bound keeps the time linear. */
const mostParses = 96

/** The changes that have their stated effect when each is made alone, as an editor makes them. */
export function verifyEach(changes: Iterable<Change>, text: SourceText): Set<Change> {
  const verified = new Set<Change>()
  for (const excerpt of excerptsOf(changes, text)) {
    const holds = judgeOf(excerpt, text)
    const queue: Change[][] = []
    const groups = excerpt.end - excerpt.start > longExcerpt ? mostGroupsIfLong : mostGroups
    // Neighbours go to different groups, since they are the likeliest to depend on each other.
    excerpt.changes.forEach((change, index) => (queue[index % groups] ??= []).push(change))

    for (let index = 0; index < Math.min(queue.length, mostParses); index++) {
      const some = queue[index]!
      const ordered = withoutOverlaps(some)
      if (ordered.length === some.length && holds(ordered)) {
        for (const change of some) verified.add(change)
      } else if (some.length > 1) {
        queue.push(some.slice(0, some.length >> 1), some.slice(some.length >> 1))
      }
    }
  }
  return verified
}

/** As many of the changes as have their stated effect when they are all made, in source order. */
export function verifyTogether(changes: readonly Change[], text: SourceText): Change[] {
  const verified: Change[] = []
  for (const excerpt of excerptsOf(changes, text)) {
    const holds = judgeOf(excerpt, text)
    const all = withoutOverlaps(excerpt.changes)
    let kept = all
    if (!holds(all)) {
      kept = withoutOverlaps([...verifyEach(excerpt.changes, text)])
      // What is left out here gets its turn in the next round.
      while (kept.length > 0 && !holds(kept)) kept = kept.slice(0, kept.length >> 1)
    }
    for (const change of kept) verified.push(change)
  }
  return verified
}

function judgeOf(excerpt: Range, text: SourceText): (changes: readonly Change[]) => boolean {
  const before = read(text.slice(excerpt), text.extensions)
  return (changes) => haveStatedEffect(changes, before, excerpt.start, text.extensions)
}

function excerptsOf(changes: Iterable<Change>, text: SourceText): Excerpt[] {
  const scopes = Array.from(new Set(changes), (change) => ({change, ...scopeOf(change)}))
  const excerpts: Excerpt[] = []
  const cuts = scopes.length > 0 ? cutsOf(text) : []

  for (const {change, ...scope} of scopes.sort((a, b) => a.start - b.start)) {
    const start = cuts[countWhile(cuts, (cut) => cut <= scope.start) - 1] ?? 0
    const end = cuts[countWhile(cuts, (cut) => cut <= scope.end)] ?? text.source.length
    const last = excerpts.at(-1)
    if (last && start < last.end) {
      last.end = Math.max(last.end, end)
      last.changes.push(change)
    } else {
      excerpts.push({start, end, changes: [change]})
    }
  }
  return excerpts
}

const knownCuts = new WeakMap<SourceText, number[]>()

/** Where an outermost block starts a line below a blank one, so that nothing above bears on it. */
function cutsOf(text: SourceText): number[] {
  const known = knownCuts.get(text)
  if (known) return known
  const cuts: number[] = []
  let blockEnd = 0
  let followsBlankLine = false
  for (const token of text.tokens) {
    if (token.start < blockEnd) continue
    if (!isGap(token)) {
      if (followsBlankLine) cuts.push(token.start)
      blockEnd = token.end
    }
    followsBlankLine = token.type === 'lineEndingBlank'
  }
  knownCuts.set(text, cuts)
  return cuts
}
