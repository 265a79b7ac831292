// An augmentation needs its module in the program.
import type {} from 'vfile-message'

/** Text to put in place of a stretch of the parsed source. Offsets are in UTF-16 units. */
export interface Edit {
  start: number
  /** Exclusive. It equals `start` where text is only added. */
  end: number
  text: string
}

declare module 'vfile-message' {
  interface VFileMessage {
    /** Edits that mend a lint finding, in source order. Make all of them or none. */
    fix?: Edit[] | undefined
  }
}

export function insert(offset: number, text: string): Edit {
  return {start: offset, end: offset, text}
}

/** The source with the messages' fixes made. A fix that overlaps an earlier one is left out. */
export function applyFixes(
  source: string,
  messages: ReadonlyArray<{fix?: readonly Edit[] | undefined}>
): string {
  const fixes = messages
    .flatMap(({fix}) => (fix?.length ? [fix] : []))
    .sort((a, b) => a[0]!.start - b[0]!.start)
  let result = ''
  let cursor = 0
  let lastStart = -1

  for (const fix of fixes) {
    const {start} = fix[0]!
    if (start < cursor || start === lastStart) continue
    lastStart = start
    for (const edit of fix) {
      result += source.slice(cursor, edit.start) + edit.text
      cursor = edit.end
    }
  }
  return result + source.slice(cursor)
}
