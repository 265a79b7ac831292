import type {Document} from 'cutdown-ast'
import {cutdownMatter} from 'cutdown-matter'
import {cutdownParse, type ParseOptions} from 'cutdown-parse'
import {unified, type PluggableList, type Processor} from 'unified'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {fixAll} from './fixes/fix-all.ts'
import type {LintSettings} from './options.ts'
import {cutdownLint} from './plugin.ts'
import {schemaRuleOf} from './schema/index.ts'

/** Options of `lint`. */
export interface CheckOptions extends LintSettings, ParseOptions {
  /** Plugins with rules of their own, or with syntax. They must be synchronous. */
  plugins?: PluggableList | null | undefined
}

/** Options of `fix`. */
export interface FixOptions extends CheckOptions {
  /** Where a finding has no safe fix, follow its first suggestion. Default: `false`. */
  unsafe?: boolean | null | undefined
}

/**
 * The messages of the parser and the linter for a source, in source order.
 *
 * @throws A `TypeError` for an unknown rule or a wrong schema, or a fatal `VFileMessage` if the
 * source passes a limit.
 */
export function lint(source: string, options?: CheckOptions | null): VFileMessage[] {
  return messagesOf(source, processorOf([cutdownLint], options)).sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  )
}

/**
 * The source with all safe fixes made, as `cutdown check --fix` makes them.
 *
 * @throws A `TypeError` for an unknown rule or a wrong schema, or a fatal `VFileMessage` if the
 * source passes a limit.
 */
export function fix(source: string, options?: FixOptions | null): string {
  const settings = {...options, schemaRule: schemaRuleOf(options?.schema)}
  if (!options?.plugins) return fixAll(source, {...settings, plugins: undefined})
  const plugins = processorOf([], options)
  const extensions = [...(plugins.data('cutdownExtensions') ?? [])]
  return fixAll(source, {...settings, extensions, plugins}, (text) => messagesOf(text, plugins))
}

function processorOf(
  ours: PluggableList,
  options: CheckOptions | null | undefined
): Processor<Document> {
  const {plugins, extensions, ...settings} = options ?? {}
  return unified()
    .data('settings', settings)
    .data('cutdownExtensions', [...(extensions ?? [])])
    .use(cutdownParse)
    .use([cutdownMatter, ...ours, ...(plugins ?? [])])
    .freeze()
}

function messagesOf(source: string, processor: Processor<Document>): VFileMessage[] {
  const file = new VFile({value: source})
  processor.runSync(processor.parse(file), file)
  return file.messages
}
