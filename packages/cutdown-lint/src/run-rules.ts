import type {Document} from 'cutdown-ast'
import {originOf, report} from 'cutdown-ast/internal'
import type {Scanned} from 'cutdown-tokenizer/internal'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {readDirectives} from './comments.ts'
import {Context} from './context.ts'
import {find, type RuleSettings, type RuleTable} from './find.ts'
import type {Finding, Place} from './finding.ts'
import {attachFixes} from './fixes/attach.ts'
import {setSummary, type OutgoingLink} from './links/summary.ts'
import {isOn, type LintOptions} from './options.ts'
import {checkRules, RuleNames, type PluginHost} from './plugins/rule-names.ts'
import {reportUnknownRules, settleMessages} from './plugins/settle.ts'
import {isSupplied} from './schema/supplied.ts'

/** Options of `lintTree`. */
export interface LintTreeOptions extends Omit<LintOptions, 'schema'>, RuleSettings {
  /** The processor whose plugins will run on the tree, and may have rules of their own. */
  plugins?: PluginHost | null | undefined
  /** The tokens and lines of the tree's source, if the caller has them. */
  scanned?: Scanned | undefined
}

/** What `lintTree` does, with the rules in `table`. */
export function runRules(
  table: RuleTable,
  tree: Document,
  file: VFile,
  options?: LintTreeOptions | null
): () => void {
  const {rules, extensions, plugins, scanned} = options ?? {}
  checkRules(rules, plugins)
  const context = new Context(tree, sourceOf(tree, file), extensions ?? [], scanned)
  const positionOf = ({start, end, position}: Place): Position | undefined =>
    position ?? (start < end ? context.lines.position(start, end) : undefined)

  const directives = readDirectives(context)
  const names = new RuleNames(plugins)
  if (!plugins) reportUnknownRules(file, context, directives, names, rules)

  const links: OutgoingLink[] = []
  const reported = new Map<VFileMessage, Finding>()
  for (const {rule, finding} of find(table, context, {...options}, directives.mutes)) {
    const {reason, note, url, missingKey} = finding
    if (isSupplied(file, missingKey)) continue
    const fatal = rules?.[rule] === 'error'
    const details = {code: rule, reason, note, place: positionOf(finding.place), fatal}
    const message = url ? undefined : report(file, details)
    if (url) links.push({url, details})
    if (message) reported.set(message, finding)
  }
  attachFixes(reported, context)
  if (isOn(rules?.['broken-link'])) setSummary({file, ids: context.ids, links})

  return () => {
    if (!plugins) return
    settleMessages(file, context, directives, names, rules)
    reportUnknownRules(file, context, directives, names, rules)
  }
}

/** The text that the tree's offsets point into. A clone has lost its origin, but not its file. */
function sourceOf(tree: Document, file: VFile): string {
  const origin = originOf(tree)
  if (origin) return origin.source
  const text = 'cutdown' in file.data ? String(file) : ''
  return text.length === tree.position?.end.offset ? text : ''
}
