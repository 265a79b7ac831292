import type {VFileMessage} from 'vfile-message'
import type {Finding} from '../finding.ts'
import type {Change} from '../fixes.ts'
import type {SourceText} from '../source-text.ts'
import {verifyEach} from './verify.ts'

type Remedies = Pick<Finding, 'fix' | 'suggestions'>

/** A finding's fix and suggestions, the best first. */
export function changesOf({fix, suggestions = []}: Remedies): Change[] {
  const suggested = suggestions.map(({change}) => change)
  return fix ? [fix, ...suggested] : suggested
}

/** Give each message those fixes and suggestions of its finding that pass verification. */
export function attachFixes(findings: ReadonlyMap<VFileMessage, Remedies>, text: SourceText): void {
  const verified = verifyEach([...findings.values()].flatMap(changesOf), text)
  for (const [message, {fix, suggestions = []}] of findings) {
    const kept = suggestions
      .filter(({change}) => verified.has(change))
      .map(({description, change}) => ({description, edits: change.edits}))
    if (fix && verified.has(fix)) message.fix = fix.edits
    else delete message.fix
    if (kept.length > 0) message.suggestions = kept
    else delete message.suggestions
  }
}
