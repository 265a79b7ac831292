import extend from 'extend'
import {dirname, join, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import type {Plugin} from 'unified'
import {displayPath} from '../files/paths.ts'
import type {ConfigurationOptions, PluginEntry} from './configurations.ts'
import {importDefault} from './file.ts'
import {isTable, type Settings} from './settings.ts'
import {StageSorter, type Stage} from './stage.ts'

/**
 * We do the work of these by ourselves. Where one is listed, its options count as settings. They
 * are known by name, since a configuration file imports other copies than ours.
 */
const builtIn =
  /^(?:cutdown-)?(lint|matter|parse|rehype|stringify)$|^cutdown(Lint|Matter|Parse|Rehype|Stringify)$/

/** Loads plugins and presets by the rules of remark-cli, and sorts them by stage. */
export class PluginLoader {
  /** For each stage, its plugins in order, with their options. */
  readonly stages: Record<Stage, Map<Plugin<unknown[]>, unknown>> = {
    cutdown: new Map(),
    remark: new Map(),
    rehype: new Map()
  }
  /** The names that were left out, since no code was to run. */
  readonly skipped: string[] = []
  readonly #options: ConfigurationOptions
  readonly #builtInOptions = new Map<string, unknown>()
  #settings: Settings = {}

  constructor(options: ConfigurationOptions) {
    this.#options = options
  }

  /** All that was added, over the options of the built-in plugins. */
  get settings(): Settings {
    const options = [...this.#builtInOptions.values()].filter(isTable).reverse()
    return Object.assign({}, ...options, this.#settings) as Settings
  }

  addSettings(settings: unknown): void {
    if (!isTable(settings ?? {})) throw new Error('Expected `settings` to be an object')
    this.#settings = extend(true, this.#settings, settings)
  }

  /** Add a list of plugins, whose names and paths start from `folder`. */
  async addList(list: unknown, listed: Stage, folder: string): Promise<void> {
    const sorter = new StageSorter(listed)
    for (const [entry, options] of entriesOf(list)) {
      const name = nameOf(entry)
      const own = listed === 'cutdown' && this.#isBuiltIn(entry)
      let stage = sorter.stageOf(name)
      sorter.pass(name, options)
      if (own) setOptions(this.#builtInOptions, own, options)
      if (own || (stage === 'rehype' && !this.#options.html)) continue

      const loaded =
        typeof entry === 'string'
          ? await this.#import(entry, stage, folder, options === false)
          : {value: entry, folder}
      if (!loaded) continue
      const {value} = loaded
      if (typeof value === 'function') {
        // A path says nothing, but the function that it exports may.
        if (stage === listed) stage = sorter.stageOf(value.name)
        sorter.pass(value.name, options)
        setOptions(this.stages[stage], value as Plugin<unknown[]>, options)
      } else if (isTable(value)) {
        await this.addList(value.plugins, stage, loaded.folder)
        if (stage === 'cutdown') this.addSettings(value.settings)
      } else {
        throw new Error(`Expected a plugin or a preset, not \`${String(value)}\``)
      }
    }
  }

  /** The one name of a built-in plugin, however it is listed. */
  #isBuiltIn(entry: unknown): string | undefined {
    const [, packageName, functionName] = builtIn.exec(nameOf(entry)) ?? []
    return typeof entry === 'string' ? packageName : functionName?.toLowerCase()
  }

  async #import(
    name: string,
    stage: Stage,
    folder: string,
    isOff: boolean
  ): Promise<{value: unknown; folder: string} | undefined> {
    // Whoever installs `cutdown` has it, but not as a package that its name would find.
    if (stage === 'cutdown' && /^(cutdown-)?mention$/.test(name)) {
      return {value: (await import('cutdown-mention')).cutdownMention, folder}
    }
    if (this.#options.runsCode === false) return void this.skipped.push(name)

    const url = await locate(name, stage, folder)
    // A configuration for 0.1.0 could use it without installing it.
    if (!url && stage === 'rehype' && /^(rehype-)?slug$/.test(name)) {
      return {value: (await import('rehype-slug')).default, folder}
    }
    const shown = name.startsWith('.') ? displayPath(resolve(folder, name), folder) : name
    const missing = new Error(
      `Cannot find the plugin \`${shown}\`; install it, or correct its name`
    )
    // A plugin that is turned off need not be installed.
    if (!url && isOff) return undefined
    if (!url) throw missing
    try {
      return {value: await importDefault(url), folder: dirname(fileURLToPath(url))}
    } catch (cause) {
      // An import also fails for what the plugin itself imports, and then Node's words are the best.
      if ((cause as {url?: string} | undefined)?.url === url) throw missing
      throw new Error(`Cannot import \`${shown}\``, {cause})
    }
  }
}

function entriesOf(list: unknown): PluginEntry[] {
  if (Array.isArray(list)) {
    return list.map((entry) => (Array.isArray(entry) ? (entry as PluginEntry) : [entry]))
  }
  if (isTable(list ?? {})) return Object.entries(list ?? {})
  throw new Error('Expected a list or an object of plugins')
}

function nameOf(entry: unknown): string {
  if (typeof entry === 'function') return entry.name
  return typeof entry === 'string' ? entry : ''
}

/** A plugin that is listed again keeps its place, and its options are merged. */
function setOptions<Key>(plugins: Map<Key, unknown>, plugin: Key, options: unknown): void {
  const old = plugins.get(plugin)
  const merged = isTable(old) && isTable(options) ? extend(true, {}, old, options) : options
  plugins.set(plugin, merged ?? undefined)
}

/** The URL of a plugin: in the project, or else beside us, as a global install has it. */
async function locate(name: string, stage: Stage, folder: string): Promise<string | undefined> {
  const {resolve} = await import('import-meta-resolve')
  const project = pathToFileURL(join(folder, '/')).href
  const scope = /^(@[^/]+\/)?/
  const isPackage = !/^[./]/.test(name)
  const prefixed = name.replace(scope, `$1${stage}-`)
  const names =
    isPackage && !name.replace(scope, '').startsWith(`${stage}-`) ? [prefixed, name] : [name]

  for (const parent of isPackage ? [project, import.meta.url] : [project]) {
    for (const each of names) {
      try {
        return resolve(each, parent)
      } catch {
        // The next name or place may have it.
      }
    }
  }
  return undefined
}
