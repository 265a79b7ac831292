import type {Document} from 'cutdown-ast'
import type {VFile} from 'vfile'
import {builtInRules} from './rules/index.ts'
import {runRules, type LintTreeOptions} from './run-rules.ts'

/**
 * Add the findings in a tree to its file, and leave what `summaryOf` returns.
 *
 * @returns A function to call when `options.plugins` have run. It treats their messages like those
 * of built-in rules.
 * @throws A `TypeError` for an unknown rule or setting in `options.rules`.
 */
export function lintTree(
  tree: Document,
  file: VFile,
  options?: LintTreeOptions | null
): () => void {
  return runRules(builtInRules, tree, file, options)
}
