import {firstIndex} from 'cutdown-ast/internal'
import type {Range} from 'cutdown-tokenizer'
import type {State} from '../state.ts'
import type {Draft, Escape} from './draft.ts'

/** The tokens that plain text may stand in. */
const textTypes = new Set(['text', 'joiningSpace', 'paragraph', 'content'])

/** What is known about an offset of the escaped text. */
const Flag = {plain: 1, escape: 2, tokenStart: 4, tokenEnd: 8} as const

/**
 * Have the tokenizer read a draft with some escapes in it, and return the ranges of the draft
 * that were not read as they are meant. An empty range is a fault with no better place.
 */
export function proofread(draft: Draft, escapes: readonly Escape[], state: State): Range[] {
  const {before, type: wholeType} = draft.surroundings
  const {source, list, problems} = state.tokenize(before + draft.escaped(escapes))
  const {flags, toSource, toDraft} = layOut(draft, escapes, source.length)
  const faults: Range[] = []
  const fault = (start: number, end: number): void =>
    void faults.push({start: toDraft(start), end: toDraft(end)})

  const has = (offset: number, flag: number): boolean => ((flags[offset] ?? 0) & flag) !== 0
  const set = (offset: number, flag: number): void =>
    void (flags[offset] = (flags[offset] ?? 0) | flag)

  let isWhole = wholeType === undefined
  // What stands in a token that should not be there says nothing, as far as that line goes.
  let doubtUntil = 0

  for (const [index, {type, start, end}] of list.entries()) {
    isWhole ||= type === wholeType && start === before.length && end === source.length
    if (textTypes.has(type)) continue
    set(start, Flag.tokenStart)
    set(end, Flag.tokenEnd)
    if (type === 'lineEnding') doubtUntil = 0
    if (start < doubtUntil || has(start, Flag.escape)) continue

    const isLeaf = (list[index + 1]?.start ?? end) >= end
    for (let offset = start; offset < (isLeaf ? end : start + 1); offset++) {
      if (!has(offset, Flag.plain)) continue
      fault(offset, (doubtUntil = end))
      break
    }
  }

  for (const {start, end} of problems) if (start >= before.length) fault(start, end)
  // What follows from the faults above would only mislead.
  if (faults.length > 0) return faults

  for (const {start, end} of draft.markup) {
    const isRead =
      has(toSource(start), Flag.tokenStart) && has(toSource(end - 1) + 1, Flag.tokenEnd)
    if (!isRead) faults.push({start, end: start + 1})
  }
  const hasIdleEscape =
    escapes.length > 0 && flags.some((flag) => flag & Flag.escape && !(flag & Flag.tokenStart))
  if (!isWhole || hasIdleEscape) fault(0, 0)
  return faults
}

interface Layout {
  flags: Uint8Array
  /** An offset of the escaped text for one of the draft, and the reverse. */
  toSource: (index: number) => number
  toDraft: (offset: number) => number
}

function layOut(draft: Draft, escapes: readonly Escape[], length: number): Layout {
  const margin = draft.surroundings.before.length
  let shift = margin
  // Each escape with its offset, and with how far the draft has moved after it.
  const placed = escapes.map(({index, text}) => {
    const start = index + shift
    shift += text.length
    return {index, text, start, shift}
  })

  const toSource = (index: number): number =>
    index + (placed[firstIndex(placed, (escape) => escape.index > index) - 1]?.shift ?? margin)
  const toDraft = (offset: number): number => {
    const last = placed[firstIndex(placed, ({start}) => start > offset) - 1]
    return Math.max(offset - (last?.shift ?? margin), last?.index ?? 0)
  }

  const flags = new Uint8Array(length + 1)
  for (const {start, end} of draft.plain)
    flags.fill(Flag.plain, toSource(start), toSource(end - 1) + 1)
  for (const {start, text} of placed) {
    flags.fill(text === '\\' ? Flag.escape : 0, start, start + text.length)
  }
  return {flags, toSource, toDraft}
}
