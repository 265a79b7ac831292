import type {Edit, Range, Suggestion} from 'cutdown'
import type {VFile} from 'vfile'

/** A vfile message as plain data, which can leave the worker. */
export interface Finding extends Range {
  code: string
  reason: string
  note: string
  fatal: boolean
  fix: Edit[] | undefined
  suggestions: Suggestion[]
}

/** A file's messages in source order. Of two with one code and one place, the first counts. */
export function findingsOf(file: VFile): Finding[] {
  const findings = new Map<string, Finding>()
  for (const {
    place,
    ruleId: code = '',
    reason,
    note = '',
    fatal,
    fix,
    suggestions = []
  } of file.messages) {
    const range = place && 'start' in place ? place : {start: place, end: place}
    const start = range.start?.offset ?? 0
    const end = range.end?.offset ?? start
    const key = `${code} ${start}`
    // The linter and a bridge may both see one fault.
    if (!findings.has(key))
      findings.set(key, {start, end, code, reason, note, fatal: !!fatal, fix, suggestions})
  }
  return [...findings.values()].sort((a, b) => a.start - b.start)
}
