import type {Document} from 'cutdown-ast'
import type {Plugin} from 'unified'
import {lint} from './lint.ts'
import {checkRules, type LintOptions, type LintSettings} from './options.ts'

declare module 'unified' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges by extending
  interface Settings extends LintSettings {}
}

/**
 * Report likely mistakes as messages on the file. One that can be mended has a `fix`. The tree is
 * not changed. `rules` are those of the processor's `settings`, then the plugin's own.
 *
 * @throws A `TypeError` for an unknown rule or setting.
 */
export const cutdownLint: Plugin<[(LintOptions | null | undefined)?], Document> = function (
  options
) {
  const shared = this.data('settings')?.rules
  checkRules(shared)
  checkRules(options?.rules)
  const rules = {...shared, ...options?.rules}

  return (tree, file) => {
    const extensions = [...(this.data('cutdownExtensions') ?? []), ...(options?.extensions ?? [])]
    lint(tree, file, {rules, extensions})
  }
}
