import type {Document} from 'cutdown-ast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {lintTree} from './lint-tree.ts'
import type {LintOptions, LintSettings} from './options.ts'
import {checkRules} from './plugins/rule-names.ts'
import {schemaRuleOf} from './schema/index.ts'

declare module 'unified' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges by extending
  interface Settings extends LintSettings {}
}

/**
 * Report likely mistakes as messages on the file. One that can be mended has a safe `fix`, or
 * `suggestions`. The tree is not changed. `rules` are those of the processor's `settings`, then the
 * plugin's own. They, and `# lint ignore` comments, hold for the messages of other plugins too.
 *
 * @throws A `TypeError` for an unknown rule or setting, or a wrong schema.
 */
export const cutdownLint: Plugin<[(LintOptions | null | undefined)?], Document> = function (
  options
) {
  const shared = this.data('settings')
  checkRules(shared?.rules, this)
  checkRules(options?.rules, this)
  const rules = {...shared?.rules, ...options?.rules}
  const schemaRule = schemaRuleOf(options?.schema ?? shared?.schema)
  const unsettled = new WeakMap<VFile, () => void>()

  // A plugin that is added now runs after all others, in whatever order those were added.
  this.use(function cutdownSettleMessages() {
    return (_, file) => {
      unsettled.get(file)?.()
      unsettled.delete(file)
    }
  })

  return (tree, file) => {
    const extensions = [...(this.data('cutdownExtensions') ?? []), ...(options?.extensions ?? [])]
    const settings = {...shared, ...options, rules, schemaRule, extensions, plugins: this}
    unsettled.set(file, lintTree(tree, file, settings))
  }
}
