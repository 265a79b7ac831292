import type {Node} from 'cutdown-ast'
import type {Range} from 'cutdown-tokenizer'
import type {Context} from '../context.ts'
import {firstIndex} from '../search.ts'
import type {Draft, Guard} from './draft.ts'
import {proofread} from './proofread.ts'

// Each try reads the whole draft, so a bound on the tries keeps the time linear. Text that passes
// one is still written correctly, but may keep a guard that it could do without.
const maxRounds = 24
const maxTries = 128
const maxTriedLength = 1_000_000

const bracket = /[()[\]{}]/
const number = /\d+(?=\.)/y

/**
 * The guards that a draft needs to be read as it is meant, in order.
 *
 * The writer knows no rule about what must be escaped. It guards what the tokenizer misreads, and
 * then takes back every guard that the reading does not depend on.
 */
export function chooseGuards(draft: Draft, node: Node, context: Context): readonly Guard[] {
  const all = possibleGuards(draft, context)
  if (all.length === 0 && draft.markup.length === 0) return []
  const isRight = (guards: readonly Guard[]): boolean =>
    proofread(draft, guards, context).length === 0

  const chosen = new Set<Guard>()
  let guards: Guard[] = []
  for (let round = 0; round < maxRounds; round++) {
    const faults = proofread(draft, guards, context)
    if (faults.length === 0) return guards.length > 1 ? prune(guards, draft, isRight) : guards
    for (const guard of faults.map((fault) => guardFor(fault, all, chosen))) {
      if (guard) chosen.add(guard)
    }
    if (chosen.size === guards.length) break
    guards = all.filter((guard) => chosen.has(guard))
  }

  if (isRight(all)) return prune(all, draft, isRight)
  const note = 'It is written as closely as possible, and will be read differently.'
  context.cannotWrite(node, `the content of this ${node.type} as it is`, note)
  return guards
}

/**
 * The guards for a stretch of a draft that will stand in other text: those that it needs, and an
 * escape for each bracket, each repeated character and the character at either end.
 */
export function waryGuards(
  draft: Draft,
  {start, end}: Range,
  needed: readonly Guard[],
  context: Context
): Guard[] {
  const {text} = draft
  const escaped = new Set(needed.filter(isEscape).map(({index}) => index))
  const couldPair = (index: number): boolean =>
    index === start ||
    index === end - 1 ||
    text[index] === text[index - 1] ||
    bracket.test(text[index]!)
  const more = possibleGuards(draft, context).filter(
    (guard) => isEscape(guard) && !escaped.has(guard.index) && couldPair(guard.index)
  )
  return needed.concat(more).sort((a, b) => a.index - b.index)
}

function isEscape({text}: Guard): boolean {
  return text === '\\'
}

function possibleGuards(draft: Draft, context: Context): Guard[] {
  const {text, lineEnding} = draft
  const guards = draft.guards.slice()
  for (const {start, end} of draft.plain) {
    if (draft.isMultiline && (start === 0 || text.endsWith(lineEnding, start))) {
      const index = splitOfMarker(draft, start, context)
      if (index !== undefined && index < end) guards.push({index, text: lineEnding})
    }
    for (let index = start; index < end; index++) {
      if (context.escapable.has(text[index]!)) guards.push({index, text: '\\'})
    }
  }
  return guards.sort((a, b) => a.index - b.index)
}

/** Where a line ending can split a marker that no escape covers: `1986. `, or an extension's closer. */
function splitOfMarker({text, frame}: Draft, start: number, context: Context): number | undefined {
  number.lastIndex = start
  if (number.test(text)) return number.lastIndex
  if (!frame.closer || !text.startsWith(frame.closer, start)) return undefined
  const [first] = frame.closer
  return context.escapable.has(first!) ? undefined : start + first!.length
}

/** The first guard in a stretch that was misread, unless it is in use already. */
function guardFor(
  {start, end}: Range,
  all: readonly Guard[],
  chosen: ReadonlySet<Guard>
): Guard | undefined {
  let index = firstIndex(all, (guard) => guard.index >= start)
  while (all[index]?.index === start && chosen.has(all[index]!)) index++
  const guard = all[index]
  return guard && guard.index < end ? guard : undefined
}

/** Take out the guards that are not needed: many at once where that works, and from the right. */
function prune(
  guards: readonly Guard[],
  draft: Draft,
  isRight: (guards: readonly Guard[]) => boolean
): readonly Guard[] {
  let tries = Math.min(maxTries, Math.floor(maxTriedLength / draft.text.length))

  function takeOut(start: number, end: number): void {
    // That the draft needs some guard is known.
    if (end - start < guards.length) {
      if (tries-- <= 0) return
      const rest = guards.toSpliced(start, end - start)
      if (isRight(rest)) return void (guards = rest)
    }
    if (end - start === 1) return
    const middle = (start + end) >> 1
    takeOut(middle, end)
    takeOut(start, middle)
  }

  // One guard may have been needed only because of another that has gone since.
  for (let count = Infinity; guards.length < count;) takeOut(0, (count = guards.length))
  return guards
}
