import type {Range, Token} from 'cutdown-tokenizer'
// An augmentation needs its module in the program.
import type {} from 'vfile-message'

/** Text to put in place of a stretch of the parsed source. Offsets are in UTF-16 units. */
export interface Edit {
  start: number
  /** Exclusive. It equals `start` where text is only added. */
  end: number
  text: string
}

/** A way to mend a finding that may not be what the author meant. */
export interface Suggestion {
  /** What the edits do, in a few words. */
  description: string
  /** In source order. Make all of them or none. */
  edits: Edit[]
}

declare module 'vfile-message' {
  interface VFileMessage {
    /** Edits that are safe to make unasked, in source order. Make all of them or none. */
    fix?: Edit[] | undefined
    /** Ways to mend the finding that someone should look at, the likeliest first. */
    suggestions?: Suggestion[] | undefined
  }
}

/** Edits, and the effect that their rule states. Offsets are those before the edits. */
export interface Change {
  edits: Edit[]
  /**
   * Tokens that the edits must bring about. Only a change that
   * makes a block may alter the blocks around it. A plugin's change states nothing, and may too.
   */
  makes: Token[] | undefined
  /** What may be read differently afterwards, besides the edited stretch. */
  scope?: Range | undefined
  /** Whether text in the scope may become attributes or a comment, which readers do not see. */
  mayHide?: boolean
}

export function insert(offset: number, text: string): Edit {
  return {start: offset, end: offset, text}
}

export function replace({start, end}: Range, text: string): Edit {
  return {start, end, text}
}

/** Put a backslash before the character at each of some offsets, and so make it text. */
export function escaping(offsets: readonly number[], scope?: Range): Change {
  return {
    edits: offsets.map((offset) => insert(offset, '\\')),
    makes: offsets.map((start) => ({type: 'escape', start, end: start + 1})),
    scope
  }
}

/** The stretch from the first of some ranges to the last. */
export function hullOf(ranges: Iterable<Range>): Range {
  const hull = {start: Infinity, end: 0}
  for (const {start, end} of ranges) {
    hull.start = Math.min(hull.start, start)
    hull.end = Math.max(hull.end, end)
  }
  return hull
}

/** The changes that can be made together, in source order. Of two that overlap, the first stays. */
export function withoutOverlaps<Each extends {edits: readonly Edit[]}>(
  changes: readonly Each[]
): Each[] {
  const hulls = new Map<Each, Range>()
  for (const change of new Set(changes)) hulls.set(change, hullOf(change.edits))
  const kept: Each[] = []
  let last = {start: -1, end: 0}
  for (const [change, hull] of [...hulls].sort(([, a], [, b]) => a.start - b.start)) {
    if (hull.start < last.end || hull.start === last.start) continue
    kept.push(change)
    last = hull
  }
  return kept
}

/** A stretch of the source, or all of it, with edits made that are in order and lie within it. */
export function applyEdits(
  source: string,
  edits: readonly Edit[],
  {start, end}: Range = {start: 0, end: source.length}
): string {
  let result = ''
  let cursor = start
  for (const edit of edits) {
    result += source.slice(cursor, edit.start) + edit.text
    cursor = edit.end
  }
  return result + source.slice(cursor, end)
}

/** The source with the messages' fixes made. A fix that overlaps an earlier one is left out. */
export function applyFixes(
  source: string,
  messages: ReadonlyArray<{fix?: readonly Edit[] | undefined}>
): string {
  const fixes = new Set(messages.map(({fix}) => fix))
  const changes = [...fixes].flatMap((edits) => (edits?.length ? [{edits}] : []))
  return applyEdits(
    source,
    withoutOverlaps(changes).flatMap(({edits}) => edits)
  )
}
