import type {Node} from 'cutdown-ast'
import {firstIndex} from 'cutdown-ast/internal'
import type {Range} from 'cutdown-tokenizer'
import type {State} from '../state.ts'
import type {Draft, Escape} from './draft.ts'
import {proofread} from './proofread.ts'

// Each try reads the whole draft, so a bound on the tries keeps the time linear. Text that passes
// one is still written correctly, but may keep an escape that it could do without.
const maxRounds = 24
const maxTries = 128
const maxTriedLength = 1_000_000

const bracket = /[()[\]{}]/
const number = /\d+(?=\.)/y

/**
 * The escapes that a draft needs to be read as it is meant, in order.
 *
 * There is no table of what must be escaped. This escapes what the tokenizer misreads, and
 * then takes back every escape that the reading does not depend on.
 */
export function chooseEscapes(draft: Draft, node: Node, state: State): readonly Escape[] {
  const all = possibleEscapes(draft, state)
  if (all.length === 0 && draft.markup.length === 0) return []
  const isCorrect = (escapes: readonly Escape[]): boolean =>
    proofread(draft, escapes, state).length === 0

  const chosen = new Set<Escape>()
  let escapes: Escape[] = []
  for (let round = 0; round < maxRounds; round++) {
    const faults = proofread(draft, escapes, state)
    if (faults.length === 0) return escapes.length > 1 ? prune(escapes, draft, isCorrect) : escapes
    for (const escape of faults.map((fault) => escapeFor(fault, all, chosen))) {
      if (escape) chosen.add(escape)
    }
    if (chosen.size === escapes.length) break
    escapes = all.filter((escape) => chosen.has(escape))
  }

  if (isCorrect(all)) return prune(all, draft, isCorrect)
  const note = 'It is written as closely as possible, and will be read differently.'
  state.cannotWrite(node, `the content of this ${node.type} as it is`, note)
  return escapes
}

/**
 * The escapes for a range of a draft that will stand in other text: those that it needs, and an
 * escape for each bracket, each repeated character and the character at either end.
 */
export function withExtraEscapes(
  draft: Draft,
  {start, end}: Range,
  needed: readonly Escape[],
  state: State
): Escape[] {
  const {text} = draft
  const escaped = new Set(needed.filter(isBackslash).map(({index}) => index))
  const couldPair = (index: number): boolean =>
    index === start ||
    index === end - 1 ||
    text[index] === text[index - 1] ||
    bracket.test(text.charAt(index))
  const more = possibleEscapes(draft, state).filter(
    (escape) => isBackslash(escape) && !escaped.has(escape.index) && couldPair(escape.index)
  )
  return needed.concat(more).sort((a, b) => a.index - b.index)
}

function isBackslash({text}: Escape): boolean {
  return text === '\\'
}

function possibleEscapes(draft: Draft, state: State): Escape[] {
  const {text, lineEnding} = draft
  const escapes = draft.escapes.slice()
  for (const {start, end} of draft.plain) {
    if (draft.isMultiline && (start === 0 || text.endsWith(lineEnding, start))) {
      const index = splitOfMarker(draft, start, state)
      if (index !== undefined && index < end) escapes.push({index, text: lineEnding})
    }
    for (let index = start; index < end; index++) {
      if (state.escapable.has(text.charAt(index))) escapes.push({index, text: '\\'})
    }
  }
  return escapes.sort((a, b) => a.index - b.index)
}

/** Where a line ending can split a marker that no escape covers: `1986. `, or an extension's closer. */
function splitOfMarker(
  {text, surroundings}: Draft,
  start: number,
  state: State
): number | undefined {
  number.lastIndex = start
  if (number.test(text)) return number.lastIndex
  if (!surroundings.closer || !text.startsWith(surroundings.closer, start)) return undefined
  const [first = ''] = surroundings.closer
  return state.escapable.has(first) ? undefined : start + first.length
}

/** The first escape in a range that was misread, unless it is in use already. */
function escapeFor(
  {start, end}: Range,
  all: readonly Escape[],
  chosen: ReadonlySet<Escape>
): Escape | undefined {
  let index = firstIndex(all, (escape) => escape.index >= start)
  let escape = all[index]
  while (escape?.index === start && chosen.has(escape)) escape = all[++index]
  return escape && escape.index < end ? escape : undefined
}

/** Take out the escapes that are not needed: many at once where that works, and from the right. */
function prune(
  escapes: readonly Escape[],
  draft: Draft,
  isCorrect: (escapes: readonly Escape[]) => boolean
): readonly Escape[] {
  let tries = Math.min(maxTries, Math.floor(maxTriedLength / draft.text.length))

  function takeOut(start: number, end: number): void {
    // That the draft needs some escape is known.
    if (end - start < escapes.length) {
      if (tries-- <= 0) return
      const rest = escapes.toSpliced(start, end - start)
      if (isCorrect(rest)) return void (escapes = rest)
    }
    if (end - start === 1) return
    const middle = (start + end) >> 1
    takeOut(middle, end)
    takeOut(start, middle)
  }

  // One escape may have been needed only because of another that has gone since.
  for (let count = Infinity; escapes.length < count;) takeOut(0, (count = escapes.length))
  return escapes
}
