import {checkRules} from 'cutdown-lint/internal'
import {cutdownMention} from 'cutdown-mention'
import json5 from 'json5'
import {basename} from 'node:path'
import {unified, type Plugin, type Processor} from 'unified'
import {Configuration as Engine, type ConfigResult, type Preset} from 'unified-engine'
import type {Call} from '../arguments.ts'
import {UsageError} from '../errors.ts'
import {nameOf} from '../files/paths.ts'
import {packageField, type Configuration} from './index.ts'
import {checkSettings, isTable, type Settings} from './settings.ts'

type Entry = [plugin: unknown, options?: unknown]
/** The tree that a plugin works on. It is also the prefix that its name may leave out. */
type Stage = 'cutdown' | 'rehype'

/**
 * The command does the work of these by itself. Where one is listed, its options count as settings.
 * They are known by name, since a configuration file imports other copies than ours.
 */
const builtIn = [
  'cutdownLint',
  'cutdownMatter',
  'cutdownParse',
  'cutdownRehype',
  'cutdownStringify'
]

/** Whoever installs `cutdown` has these, but not as packages that their names would find. */
const bundled = new Map<string, unknown>([['cutdown-mention', cutdownMention]])
for (const name of builtIn) {
  const standIn = Object.defineProperty(() => {}, 'name', {value: name})
  bundled.set(name.replace(/[A-Z]/, '-$&').toLowerCase(), standIn)
}

const keys = ['plugins', 'remarkPlugins', 'rehypePlugins', 'rules', 'schema', 'settings']

/** Load a configuration file, if there is one, and the flags over it. */
export async function load(path: string | undefined, call: Call): Promise<Configuration> {
  const flags = {
    plugins: call.plugins.map(parseEntry),
    rehypePlugins: call.rehypePlugins.map(parseEntry),
    settings: Object.assign({}, ...call.settingTexts.map(parseOptions), call.settings) as Settings
  }

  function loadStage(stage: Stage): Promise<ConfigResult> {
    const engine = new Engine({
      cwd: process.cwd(),
      rcPath: path,
      packageField,
      pluginPrefix: stage,
      configTransform: (raw) => presetOf(raw, stage),
      ...presetOf(flags, stage)
    })
    return new Promise((resolve, reject) => {
      engine.load('', (error, result) => void (error ? reject(error) : resolve(result!)))
    })
  }

  try {
    const result = await loadStage('cutdown')
    let settings: Settings = result.settings
    for (const [plugin, options] of result.plugins) {
      if (isBuiltIn(plugin) && isTable(options)) settings = {...options, ...settings}
    }
    checkRules(settings.rules)
    checkSettings(settings)

    const plugins = processorOf(result, settings)
    const wantsHtml = call.command === 'convert' && call.to === 'html'
    const rehypePlugins = wantsHtml ? processorOf(await loadStage('rehype'), settings) : undefined
    const extensions = [
      ...(plugins?.data('cutdownExtensions') ?? []),
      ...(settings.extensions ?? [])
    ]
    return {
      settings: {...plugins?.data('settings'), ...settings, extensions},
      plugins,
      rehypePlugins
    }
  } catch (error) {
    // The engine's outermost error says only that it could not use the file.
    const isWrapped = error instanceof Error && / given file /.test(error.message)
    const where = path ? `the configuration in \`${nameOf(path)}\`` : 'the flags'
    throw new UsageError(`Cannot use ${where}`, {cause: plainly(isWrapped ? error.cause : error)})
  }
}

/** Of a plugin that is not there, the engine and Node each say so in their own words. */
function plainly(error: unknown): unknown {
  if (!(error instanceof Error)) return error
  const [, verb, name] = /^Cannot (find module|import) `(.*)`$/.exec(error.message) ?? []
  // An import also fails for what the plugin itself imports, and then Node's words are the best.
  const {url = ''} = (error.cause ?? {}) as {url?: string}
  if (!name || (verb === 'import' && basename(url) !== encodeURI(basename(name)))) return error
  return `Cannot find the plugin \`${name}\`; install it, or correct its name`
}

/** The part of a configuration that is for one stage, as the engine takes it. */
function presetOf(raw: unknown, stage: Stage): Preset {
  const configuration = raw ?? {}
  if (!isTable(configuration)) throw new Error(`Expected an object with ${keys.join(', ')}`)
  const unknown = Object.keys(configuration).find((key) => !keys.includes(key))
  if (unknown !== undefined) {
    throw new Error(`Unknown key \`${unknown}\`; the keys are ${keys.join(', ')}`)
  }

  const {plugins, rehypePlugins, rules, schema, settings} = configuration
  if (!isTable(settings ?? {})) throw new Error('Expected `settings` to be an object')
  const listed = entriesOf(plugins)
  return {
    settings: {
      ...(settings as object),
      ...(rules !== undefined && {rules}),
      ...(schema !== undefined && {schema})
    },
    plugins:
      stage === 'rehype'
        ? [...listed.filter(isForRehype), ...entriesOf(rehypePlugins)]
        : listed.filter((entry) => !isForRehype(entry)).map(withBundled)
  } as Preset
}

function entriesOf(list: unknown): Entry[] {
  if (Array.isArray(list))
    return list.map((entry) => (Array.isArray(entry) ? (entry as Entry) : [entry]))
  if (isTable(list ?? {})) return Object.entries(list ?? {})
  throw new Error('Expected a list or an object of plugins')
}

/** On a Cutdown tree, a rehype plugin would do nothing, and not say so. */
function isForRehype([plugin]: Entry): boolean {
  const name = typeof plugin === 'function' ? plugin.name : plugin
  return typeof name === 'string' && /^(@[^/]+\/)?rehype[-A-Z]/.test(name)
}

function withBundled([plugin, options]: Entry): Entry {
  const own =
    typeof plugin === 'string' && (bundled.get(plugin) ?? bundled.get(`cutdown-${plugin}`))
  return [own || plugin, options]
}

function isBuiltIn(plugin: {name: string}): boolean {
  return builtIn.includes(plugin.name)
}

function processorOf({plugins}: ConfigResult, settings: Settings): Processor | undefined {
  const processor = unified().data('settings', settings)
  for (const [plugin, options] of plugins) {
    if (options !== false && !isBuiltIn(plugin)) processor.use(plugin as Plugin<unknown[]>, options)
  }
  return processor.attachers.length > 0 ? processor.freeze() : undefined
}

/** `name`, or `name=key:value,…`. */
function parseEntry(text: string): Entry {
  const index = text.indexOf('=')
  return index < 0 ? [text] : [text.slice(0, index), parseOptions(text.slice(index + 1))]
}

/** JSON5, where the braces may be left out. */
function parseOptions(text: string): object {
  try {
    return json5.parse<object>(text.trimStart().startsWith('{') ? text : `{${text}}`)
  } catch {
    throw new UsageError(
      `Cannot read the options \`${text}\`; write them as in 'size:2,title:"Text in quotes"'`
    )
  }
}
