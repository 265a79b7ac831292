import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import type {Processor} from 'unified'
import {nearest} from '../files/nearest.ts'
import type {PathTest} from '../files/patterns.ts'
import {readSettingsFile} from '../files/read.ts'
import type {Settings} from './settings.ts'

/** What applies to a document: its configuration file, and over that the overrides. */
export interface Configuration {
  /** The absolute path of the configuration file, if there is one. */
  path?: string | undefined
  /** With the extensions that the plugins add. */
  settings: Settings
  /** The plugins for the Cutdown tree, if there are any. They include those of remark. */
  plugins?: Processor | undefined
  /** The plugins for the HTML tree, if there are any and they were asked for. */
  rehypePlugins?: Processor | undefined
  /** Whether `linkTargets` says that the site's build supplies an absolute path. */
  isSupplied?: PathTest | undefined
  /** The names of the modules and plugins that were left out, since no code was to run. */
  skipped?: readonly string[] | undefined
}

/** A plugin, a preset or the name of either, with its options. */
export type PluginEntry = [plugin: unknown, options?: unknown]

/** What wins over every configuration file. Names are resolved from the working folder. */
export interface Overrides {
  settings?: Settings
  plugins?: readonly PluginEntry[]
  remarkPlugins?: readonly PluginEntry[]
  rehypePlugins?: readonly PluginEntry[]
}

export interface ConfigurationOptions {
  /** The absolute working folder. */
  cwd: string
  /** One configuration file for all documents. */
  path?: string | null | undefined
  /** Whether to look for the nearest configuration file. Default: `true`. */
  searches?: boolean | null | undefined
  /** Whether a configuration may import modules and plugins. Default: `true`. */
  runsCode?: boolean | null | undefined
  /** Whether to load the plugins for the HTML tree. Default: `false`. */
  html?: boolean | null | undefined
  /** The code page of a configuration file that is not in Unicode. */
  encoding?: string | null | undefined
  overrides?: Overrides | null | undefined
}

export const packageField = 'cutdownConfig'
/** The names of configuration files. In one folder, the first of them counts. */
export const configurationNames: readonly string[] = [
  '.cutdownrc',
  '.cutdownrc.json',
  '.cutdownrc.cjs',
  '.cutdownrc.mjs',
  '.cutdownrc.js',
  '.cutdownrc.yaml',
  '.cutdownrc.yml',
  'package.json'
]

/** The configuration of each document. A file is read once, so make a new one after a change. */
export class Configurations {
  /** The absolute paths of the configuration files that were tried. */
  readonly paths: Set<string> = new Set()
  readonly #options: ConfigurationOptions
  readonly #search = nearest((folder) => this.#fileIn(folder))
  readonly #loaded = new Map<string | undefined, Promise<Configuration>>()

  constructor(options: ConfigurationOptions) {
    this.#options = options
  }

  /**
   * The configuration for an absolute path. A document with none stands in the working folder.
   *
   * @throws A `UsageError` if it is wrong, or a plugin does not load.
   */
  async of(document: string | undefined): Promise<Configuration> {
    const {cwd, path: given, searches} = this.#options
    let path = given ? resolve(cwd, given) : undefined
    if (searches !== false) path ??= await this.#search(document ? dirname(document) : cwd)
    if (path) this.paths.add(path)
    const configuration = this.#loaded.get(path) ?? this.#load(path)
    this.#loaded.set(path, configuration)
    return configuration
  }

  async #load(path: string | undefined): Promise<Configuration> {
    if (!path && !this.#options.overrides) return {settings: {}}
    return (await import('./load.ts')).load(path, this.#options)
  }

  async #fileIn(folder: string): Promise<string | undefined> {
    const path = configurationNames.map((name) => join(folder, name)).find(existsSync)
    return path?.endsWith('package.json') && !(await this.#hasField(path)) ? undefined : path
  }

  async #hasField(manifest: string): Promise<boolean> {
    let isMentioned = false
    try {
      isMentioned = readFileSync(manifest, 'latin1').replaceAll('\0', '').includes(packageField)
      if (!isMentioned) return false
      const {text} = await readSettingsFile(manifest, this.#options.encoding)
      return Object.hasOwn(JSON.parse(text) as object, packageField)
    } catch {
      // A broken manifest is our business only if it is meant for us.
      return isMentioned
    }
  }
}
