import type {Document} from 'cutdown-ast'
import {fromCutdown, type ParseOptions} from 'cutdown-parse'
import {VFileMessage} from 'vfile-message'
import {readDirectives} from './comments.ts'
import {Context} from './context.ts'
import {find} from './find.ts'
import {applyFixes} from './fixes.ts'
import {checkRules, type LintSettings} from './options.ts'

/** One fix can bring another fault to light, but seldom a third. The bound keeps the time linear. */
const maxRounds = 10

/**
 * Fix a source until nothing is left to fix, however many findings a file would have room for.
 * A round of fixes that would take it past a limit of the parser is left out.
 *
 * @throws A fatal `VFileMessage` if the source itself passes a limit.
 */
export function fixAll(source: string, options?: (LintSettings & ParseOptions) | null): string {
  const {rules, extensions = [], maxDepth, maxLength} = options ?? {}
  checkRules(rules)
  const parse = (text: string): Document => fromCutdown(text, {extensions, maxDepth, maxLength})
  let tree = parse(source)

  for (let round = 0; round < maxRounds; round++) {
    const context = new Context(tree, source, extensions)
    const findings = find(context, {rules}, readDirectives(context).mutes).map(
      ({finding}) => finding
    )
    const fixed = applyFixes(source, findings)
    if (fixed === source) break
    try {
      tree = parse(fixed)
    } catch (error) {
      if (error instanceof VFileMessage) break
      throw error
    }
    source = fixed
  }
  return source
}
