import {report} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import {FileError} from '../errors.ts'

/** Something that pandoc said. An error has no label. */
interface Remark {
  label: string | undefined
  text: string
}

/** Typst's pointers into a temporary file. The line that they point at is kept. */
const pointer = /^\s*(?:┌─ .*|│[\s^│╭╰─]*)$/
/** Pandoc prints every field of a failed request before it gets to the cause. */
const request = /HttpExceptionRequest Request \{.*? \} /

/**
 * Put what pandoc wrote to standard error on `file`.
 *
 * @throws A `FileError` if pandoc has not succeeded.
 */
export function relayDiagnostics(diagnostics: string, file: VFile, hasSucceeded: boolean): void {
  const errors: string[] = []
  for (const {label, text} of remarksIn(diagnostics)) {
    if (!label && !hasSucceeded) {
      errors.push(text)
      continue
    }
    const reason = `Pandoc says: ${text.replace(request, '')}`
    const message = report(file, {code: 'pandoc', reason, note: '', place: undefined})
    if (message) message.note = undefined
    if (message && label === 'INFO') message.fatal = undefined
  }
  if (hasSucceeded) return
  const cause = errors.join(' ') || 'it gave no reason'
  throw new FileError('pandoc-failed', `Pandoc failed: ${cause}`, {note: 'Nothing is written.'})
}

/** Pandoc starts a warning with `[WARNING]`, and indents its further lines. */
function remarksIn(diagnostics: string): Remark[] {
  const remarks: Remark[] = []
  for (const line of diagnostics.split(/\r?\n/)) {
    const [, label, text = line.trim()] = /^\[(WARNING|INFO)] (.*)/.exec(line) ?? []
    const last = remarks.at(-1)
    if (text === '' || pointer.test(line)) continue
    if (last && !label && (!last.label || /^\s/.test(line))) last.text += ` ${text}`
    else remarks.push({label, text})
  }
  return remarks
}
