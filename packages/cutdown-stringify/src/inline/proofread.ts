import type {Range} from 'cutdown-tokenizer'
import type {State} from '../state.ts'
import {firstIndex} from 'cutdown-ast/internal'
import type {Draft, Escape} from './draft.ts'

/** The tokens that plain text may stand in. */
const textTypes = new Set(['text', 'joiningSpace', 'paragraph', 'content'])

/** What is known about an offset of the guarded text. */
const Flag = {plain: 1, escape: 2, tokenStart: 4, tokenEnd: 8} as const

/**
 * Have the tokenizer read a draft with some guards in it, and return the stretches of the draft
 * that were not read as they are meant. An empty stretch is a fault with no better place.
 */
export function proofread(draft: Draft, escapes: readonly Escape[], state: State): Range[] {
  const {before, type: wholeType} = draft.surroundings
  const {source, list, problems} = state.tokenize(before + draft.escaped(escapes))
  const {flags, toSource, toDraft} = layOut(draft, escapes, source.length)
  const faults: Range[] = []
  const fault = (start: number, end: number): void =>
    void faults.push({start: toDraft(start), end: toDraft(end)})

  let isWhole = wholeType === undefined
  // What stands in a token that should not be there says nothing, as far as that line goes.
  let doubtUntil = 0

  for (const [index, {type, start, end}] of list.entries()) {
    isWhole ||= type === wholeType && start === before.length && end === source.length
    if (textTypes.has(type)) continue
    flags[start]! |= Flag.tokenStart
    flags[end]! |= Flag.tokenEnd
    if (type === 'lineEnding') doubtUntil = 0
    if (start < doubtUntil || flags[start]! & Flag.escape) continue

    const isLeaf = (list[index + 1]?.start ?? end) >= end
    for (let offset = start; offset < (isLeaf ? end : start + 1); offset++) {
      if (!(flags[offset]! & Flag.plain)) continue
      fault(offset, (doubtUntil = end))
      break
    }
  }

  for (const {start, end} of problems) if (start >= before.length) fault(start, end)
  // What follows from the faults above would only mislead.
  if (faults.length > 0) return faults

  for (const {start, end} of draft.markup) {
    const isRead =
      flags[toSource(start)]! & Flag.tokenStart && flags[toSource(end - 1) + 1]! & Flag.tokenEnd
    if (!isRead) faults.push({start, end: start + 1})
  }
  const hasIdleEscape =
    escapes.length > 0 && flags.some((flag) => flag & Flag.escape && !(flag & Flag.tokenStart))
  if (!isWhole || hasIdleEscape) fault(0, 0)
  return faults
}

interface Layout {
  flags: Uint8Array
  /** An offset of the guarded text for one of the draft, and the reverse. */
  toSource: (index: number) => number
  toDraft: (offset: number) => number
}

function layOut(draft: Draft, escapes: readonly Escape[], length: number): Layout {
  // How far the draft has moved before the first guard, and after each.
  const shifts = [draft.surroundings.before.length]
  for (const {text} of escapes) shifts.push(shifts.at(-1)! + text.length)
  const starts = escapes.map(({index}, at) => index + shifts[at]!)

  const toSource = (index: number): number =>
    index + shifts[firstIndex(escapes, (escape) => escape.index > index)]!
  const toDraft = (offset: number): number => {
    const passed = firstIndex(starts, (start) => start > offset)
    return Math.max(offset - shifts[passed]!, escapes[passed - 1]?.index ?? 0)
  }

  const flags = new Uint8Array(length + 1)
  for (const {start, end} of draft.plain)
    flags.fill(Flag.plain, toSource(start), toSource(end - 1) + 1)
  for (const [at, {text}] of escapes.entries()) {
    flags.fill(text === '\\' ? Flag.escape : 0, starts[at], starts[at]! + text.length)
  }
  return {flags, toSource, toDraft}
}
