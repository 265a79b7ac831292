import type {Suggestion} from 'cutdown-lint'
import {LineTable} from 'cutdown-tokenizer/internal'
import type {Point} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {explain, FileError} from '../errors.ts'
import {excerptOf, type Excerpt} from './excerpt.ts'

/** A message as it is reported. But for `excerpt`, this is an entry of `--report json`. */
export interface Finding {
  path: string
  line?: number | undefined
  column?: number | undefined
  endLine?: number | undefined
  endColumn?: number | undefined
  severity: 'error' | 'warning' | 'info'
  ruleId?: string | undefined
  source?: string | undefined
  reason: string
  note?: string | undefined
  url?: string | undefined
  /** Whether there is a safe fix. */
  fixable: boolean
  /** What each suggestion would do, if there are any. */
  suggestions?: string[] | undefined
  excerpt?: Excerpt | undefined
}

const limitAdvice = new Map([
  ['max-depth', 'Pass `--max-depth N`, or set `maxDepth` under `settings` in .cutdownrc.'],
  ['max-length', 'Pass `--max-length N`, or set `maxLength` under `settings` in .cutdownrc.'],
  ['max-nodes', 'Pass `--max-nodes N`, or set `maxNodes` under `settings` in .cutdownrc.']
])

/** Describe messages about a file. If it is `strict`, its warnings are errors. */
export function findingsOf(
  path: string,
  messages: readonly VFileMessage[],
  file: VFile | undefined,
  strict: boolean
): Finding[] {
  if (messages.length === 0) return []
  const text = file && String(file)
  let lines: LineTable | undefined

  /** A plugin need not give offsets. */
  function offsetOf({line, column, offset}: Point): number {
    if (offset !== undefined) return offset
    lines ??= new LineTable(text!)
    return line >= 1 && line <= lines.count ? lines.start(line - 1) + column - 1 : text!.length
  }

  return messages.map((message) => {
    const {place, fatal, ruleId, source, reason, note, url, cause} = message
    const {start, end} = place && 'start' in place ? place : {start: place, end: undefined}
    const isWarning = fatal === false
    const why = cause === undefined ? '' : explain(cause)
    return {
      path,
      line: start?.line,
      column: start?.column,
      endLine: end?.line,
      endColumn: end?.column,
      severity: fatal || (isWarning && strict) ? 'error' : isWarning ? 'warning' : 'info',
      ruleId,
      source,
      reason: reason.includes(why) ? reason : `${reason}: ${why}`,
      note,
      url,
      fixable: 'fix' in message && Boolean(message.fix),
      suggestions: suggestionsOf(message),
      excerpt: start && text ? excerptOf(text, offsetOf(start), offsetOf(end ?? start)) : undefined
    }
  })
}

/** A plugin that runs after the linter may have put anything there. */
function suggestionsOf({suggestions}: VFileMessage): string[] | undefined {
  const all: unknown[] = Array.isArray(suggestions) ? suggestions : []
  const descriptions = all.map((each) => String((each as Suggestion | null)?.description))
  return descriptions.length > 0 ? descriptions : undefined
}

/** The lines that say how a finding can be mended. */
export function remediesOf({fixable, suggestions = []}: Finding): string[] {
  const suggested = suggestions.map((description) => `Suggestion: ${description}`)
  return fixable ? ['Safe fix: `cutdown check --fix` makes this change.', ...suggested] : suggested
}

/** Describe what stopped the work on a file. */
export function failureOf(path: string, error: unknown, file: VFile | undefined): Finding {
  // By its shape, since a plugin may bring its own copy of the class.
  if (error instanceof Error && 'reason' in error && 'fatal' in error) {
    const finding = findingsOf(path, [error as VFileMessage], file, true)[0]!
    const note = limitAdvice.get(finding.ruleId ?? '') ?? finding.note
    return {...finding, severity: 'error', note}
  }
  const {ruleId, note} =
    error instanceof FileError ? error : {ruleId: 'cannot-process', note: undefined}
  const reason = `${error instanceof FileError ? '' : 'Cannot process the file: '}${explain(error)}`
  return {path, severity: 'error', ruleId, source: 'cutdown', reason, note, fixable: false}
}
