import {report} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Directives} from '../comments.ts'
import {unmuted} from '../find.ts'
import {quote, quoteWhole, type Finding} from '../finding.ts'
import {attachFixes} from '../fixes/attach.ts'
import {isOn, type LintSettings} from '../options.ts'
import type {SourceText} from '../source-text.ts'
import {findingsOfPlugins} from './findings.ts'
import type {RuleNames} from './rule-names.ts'

/** Hold the messages of plugins to the settings and the comments, and verify their fixes. */
export function settleMessages(
  file: VFile,
  text: SourceText,
  {mutes}: Directives,
  names: RuleNames,
  rules: LintSettings['rules']
): void {
  const all = findingsOfPlugins(file.messages, names, text)
  if (all.length === 0) return
  const dropped = new Set(all.map(({message}) => message))
  const kept = new Map<VFileMessage, Finding>()
  for (const {rule} of all) names.add(rule)

  for (const {rule, finding, message} of unmuted(all, mutes)) {
    const setting = rules && Object.hasOwn(rules, rule) ? rules[rule] : undefined
    if (!message || !isOn(setting)) continue
    if (setting) message.fatal = setting === 'error'
    dropped.delete(message)
    kept.set(message, finding)
  }
  attachFixes(kept, text)
  if (dropped.size > 0) file.messages = file.messages.filter((message) => !dropped.has(message))
}

/** Report the names in comments that are no rule's, and those in `rules` that now prove wrong. */
export function reportUnknownRules(
  file: VFile,
  text: SourceText,
  directives: Directives,
  names: RuleNames,
  rules: LintSettings['rules']
): void {
  const uses = [
    ...Object.keys(rules ?? {}).map((name) => ({name, range: undefined})),
    ...directives.names.map((range) => ({name: text.slice(range), range}))
  ]
  for (const {name, range} of uses) {
    if (!names.isWrong(name)) continue
    const meant = names.nearest(name)
    report(file, {
      code: 'unknown-rule',
      reason: `There is no lint rule ${quote(name)}${range ? '' : ', which `rules` names'}`,
      note: meant
        ? `Type ${quoteWhole(meant)}.`
        : 'Type the name that a report shows after the finding, such as `glued-words`.',
      place: range && text.lines.position(range.start, range.end)
    })
  }
}
