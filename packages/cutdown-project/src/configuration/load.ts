import {checkRules, ruleNames} from 'cutdown-lint/internal'
import {dirname} from 'node:path'
import type {Plugin, Processor} from 'unified'
import {UsageError} from '../errors.ts'
import {displayPath} from '../files/paths.ts'
import {globTest, type PathTest} from '../files/patterns.ts'
import type {Configuration, ConfigurationOptions} from './configurations.ts'
import {isModule, readContent, type Content} from './file.ts'
import {PluginLoader} from './plugins.ts'
import {checkSettings, isTable, type Settings} from './settings.ts'

type Use = [plugin: Plugin<unknown[]>, options: unknown]

/** Load a configuration file, if there is one, and the overrides over it. */
export async function load(
  path: string | undefined,
  options: ConfigurationOptions
): Promise<Configuration> {
  const {cwd, runsCode, html, encoding, overrides} = options
  const name = path && displayPath(path, cwd)
  const folder = path ? dirname(path) : cwd
  const loader = new PluginLoader(options)

  try {
    const isSkipped = name && runsCode === false && isModule(name)
    if (isSkipped) loader.skipped.push(name)
    const content = path && !isSkipped ? await readContent(path, encoding) : {}
    await add(content, folder, loader)
    await add(overrides ?? {}, cwd, loader)

    const {settings, stages, skipped} = loader
    checkSettings(settings)
    const remark = await processorOf(stages.remark, settings)
    const bridge = remark ? [await bridgeTo(remark)] : []
    const plugins = await processorOf([...bridge, ...stages.cutdown], settings)
    // The rules of plugins that were left out cannot be told from misspelt ones.
    if (skipped.length > 0) settings.rules = builtInRules(settings.rules)
    checkRules(settings.rules, plugins)
    const isOurs = content.schema !== undefined || !isForPlugin(settings.schema)
    const schemaRule = isOurs ? await schemaRuleOf(settings.schema) : undefined
    const extensions = [
      ...(plugins?.data('cutdownExtensions') ?? []),
      ...(settings.extensions ?? [])
    ]
    return {
      path,
      settings: {...plugins?.data('settings'), ...settings, extensions, schemaRule},
      plugins,
      rehypePlugins: html ? await processorOf(stages.rehype, settings) : undefined,
      isSupplied: await linkTargetTest(content.linkTargets, folder),
      skipped
    }
  } catch (cause) {
    const where = name ? `the configuration in \`${name}\`` : 'the flags'
    throw new UsageError(`Cannot use ${where}`, {path, cause})
  }
}

async function add(content: Content, folder: string, loader: PluginLoader): Promise<void> {
  const {plugins, remarkPlugins, rehypePlugins, settings, rules, schema} = content
  await loader.addList(plugins, 'cutdown', folder)
  await loader.addList(remarkPlugins, 'remark', folder)
  await loader.addList(rehypePlugins, 'rehype', folder)
  loader.addSettings(settings)
  loader.addSettings({rules: rules ?? undefined, schema: schema ?? undefined})
}

async function processorOf(
  plugins: Iterable<Use>,
  settings: Settings
): Promise<Processor | undefined> {
  const used = [...plugins].filter(([, options]) => options !== false)
  if (used.length === 0) return undefined
  const processor = (await import('unified')).unified().data('settings', settings)
  for (const [plugin, options] of used) processor.use(plugin, options)
  return processor.freeze()
}

/** A plugin that runs those of remark. It is a new function, so a user's own bridge stays apart. */
async function bridgeTo(remark: Processor): Promise<Use> {
  const {cutdownRemark} = await import('cutdown-remark')
  function remarkPlugins(this: Processor): unknown {
    return cutdownRemark.call(this, remark, {keepChanges: true})
  }
  return [remarkPlugins as Plugin<unknown[]>, undefined]
}

/** Plugins may have settings of any name, and `schema` was free for them in 0.1.0. */
function isForPlugin(schema: unknown): boolean {
  return !isTable(schema) || !['meta', 'blocks', 'spans'].some((key) => key in schema)
}

async function schemaRuleOf(schema: unknown): Promise<Settings['schemaRule']> {
  if (schema === undefined || schema === null) return undefined
  return (await import('cutdown-lint/internal/schema')).schemaRuleOf(schema)
}

function builtInRules(rules: Settings['rules']): Settings['rules'] {
  return Object.fromEntries(ruleNames.map((name) => [name, rules?.[name]]))
}

async function linkTargetTest(globs: unknown, folder: string): Promise<PathTest | undefined> {
  if (globs === undefined || globs === null) return undefined
  if (Array.isArray(globs) && globs.every((glob) => typeof glob === 'string')) {
    return globTest(folder, globs)
  }
  throw new Error('Expected `linkTargets` to be a list of globs, such as ["api/**"]')
}
