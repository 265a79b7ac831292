import type {Document} from 'cutdown-ast'
import {originOf, report} from 'cutdown-ast/internal'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {readDirectives} from './comments.ts'
import {Context} from './context.ts'
import {find} from './find.ts'
import {quote, type Place} from './finding.ts'
import {setSummary, type OutgoingLink} from './links/summary.ts'
import {checkRules, isOn, ruleNames, type LintOptions} from './options.ts'

/**
 * Add the findings in a tree to its file, and leave what `summaryOf` returns.
 *
 * @throws A `TypeError` for an unknown rule or setting in `options.rules`.
 */
export function lint(tree: Document, file: VFile, options?: LintOptions | null): void {
  const {rules, extensions = []} = options ?? {}
  checkRules(rules)
  const context = new Context(tree, sourceOf(tree, file), extensions)
  const positionOf = ({start, end, position}: Place): Position | undefined =>
    position ?? (start < end ? context.lines.position(start, end) : undefined)

  const {mutes, unknown} = readDirectives(context)
  for (const name of unknown) {
    report(file, {
      code: 'unknown-rule',
      reason: `There is no lint rule ${quote(context.slice(name))}`,
      note: `Type one of ${ruleNames.join(', ')}.`,
      place: positionOf(name)
    })
  }

  const links: OutgoingLink[] = []
  for (const {rule, finding} of find(context, {rules}, mutes)) {
    const {reason, note, fix, url} = finding
    const fatal = rules?.[rule] === 'error'
    const details = {code: rule, reason, note, place: positionOf(finding.place), fatal}
    if (url) {
      links.push({url, details})
    } else {
      const message = report(file, details)
      if (message && fix) message.fix = fix
    }
  }
  if (isOn(rules?.['broken-link'])) setSummary({file, ids: context.ids, links})
}

/** The text that the tree's offsets point into. A clone has lost its origin, but not its file. */
function sourceOf(tree: Document, file: VFile): string {
  const origin = originOf(tree)
  if (origin) return origin.source
  const text = 'cutdown' in file.data ? String(file) : ''
  return text.length === tree.position?.end.offset ? text : ''
}
