import {summaryOf} from 'cutdown-lint/internal'
import {checkDocument, explain, linksOf, type DocumentLinks} from 'cutdown-project'
import type {Range} from 'cutdown-tokenizer'
import type {Point} from 'unist'
import type {VFile} from 'vfile'
import {DiagnosticSeverity, type Diagnostic} from 'vscode-languageserver'
import {inTime} from '../in-time.ts'
import type {Snapshot} from '../snapshot.ts'

export type Message = VFile['messages'][number]

/** What a document says by itself. Its links to other files are checked apart. */
export interface Checked {
  messages: Message[]
  links: DocumentLinks
}

/** Check a document as `cutdown check` does. What stops the check is one more message. */
export async function check(document: Snapshot): Promise<Checked> {
  const {configuration} = document
  const file = document.toFile()
  function fail(ruleId: string, reason: string): void {
    file.message(reason, {ruleId, source: 'cutdown'}).fatal = true
  }

  if (configuration.error) fail('configuration', explain(configuration.error))
  try {
    const {links} = await inTime(checkDocument(file, configuration))
    return {messages: file.messages, links}
  } catch (error) {
    if (!file.messages.includes(error as Message)) {
      fail('cannot-process', `Cannot process the file: ${explain(error)}`)
    }
    const links = linksOf(document.tree, summaryOf(file), configuration.isSupplied)
    return {messages: file.messages, links}
  }
}

export function toDiagnostic(message: Message, document: Snapshot): Diagnostic {
  const {fatal, ruleId, source, reason, note, url} = message
  const isWarning = fatal === false
  const isError = fatal || (isWarning && document.configuration.settings.strict)
  const milder = isWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Information
  return {
    range: document.toRange(placeOf(message, document)),
    severity: isError ? DiagnosticSeverity.Error : milder,
    source: source ?? 'cutdown',
    message: note ? `${reason}\n${note}` : reason,
    ...(ruleId && {code: ruleId}),
    ...(ruleId && url && {codeDescription: {href: url}})
  }
}

/** A plugin need not give offsets, nor any place. */
export function placeOf({place}: Message, document: Snapshot): Range {
  const offsetOf = (point: Point | undefined): number =>
    point?.offset ??
    document.offsetAt({line: (point?.line ?? 1) - 1, character: (point?.column ?? 1) - 1})
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  return {start: offsetOf(start), end: offsetOf(end ?? start)}
}
