import type {Document} from 'cutdown-ast'
import type {VFile} from 'vfile'
import {conversionRules} from './options.ts'
import {conversionRuleTable} from './rules/conversion.ts'
import {runRules, type LintTreeOptions} from './run-rules.ts'

/** `lintTree` with only the rules that a conversion reports. */
export function lintConversion(tree: Document, file: VFile, options: LintTreeOptions): () => void {
  const rules = {...options.rules, ...conversionRules}
  return runRules(conversionRuleTable, tree, file, {...options, rules})
}
