import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import type {Processor} from 'unified'
import type {Call} from '../arguments.ts'
import type {Input} from '../files/find.ts'
import {nearest} from '../files/nearest.ts'
import type {Settings} from './settings.ts'

/** What applies to a file: its configuration file, and over that the flags. */
export interface Configuration {
  /** With the extensions that the plugins add. */
  settings: Settings
  /** The plugins for the Cutdown tree, if there are any. */
  plugins?: Processor | undefined
  /** The plugins for the HTML tree, if there are any. */
  rehypePlugins?: Processor | undefined
}

export const packageField = 'cutdownConfig'
export const configurationNames: readonly string[] = [
  '',
  '.json',
  '.cjs',
  '.mjs',
  '.js',
  '.yaml',
  '.yml'
]
  .map((extension) => `.cutdownrc${extension}`)
  .concat('package.json')

/**
 * The configuration of each input. unified-engine takes longer to load than a book takes to
 * convert, so we look for the file ourselves, and load the engine only if there is work for it.
 */
export class Configurations {
  private readonly call: Call
  private readonly filesUsed: Set<string>
  private readonly search = nearest(configurationIn)
  private readonly loaded = new Map<string | undefined, Configuration>()

  /** The path of each configuration file that is read goes into `filesUsed`. */
  constructor(call: Call, filesUsed: Set<string>) {
    this.call = call
    this.filesUsed = filesUsed
  }

  /** @throws A `UsageError` if it is wrong, or a plugin does not load. */
  async of(input: Input): Promise<Configuration> {
    const {rcPath, findsConfiguration} = this.call
    let path = rcPath && resolve(rcPath)
    if (findsConfiguration) path ??= this.search(input.path ? dirname(input.path) : process.cwd())
    if (path) this.filesUsed.add(path)
    if (!this.loaded.has(path)) this.loaded.set(path, await this.load(path))
    return this.loaded.get(path)!
  }

  private async load(path: string | undefined): Promise<Configuration> {
    const {plugins, rehypePlugins, settingTexts, settings} = this.call
    if (!path && plugins.length + rehypePlugins.length + settingTexts.length === 0)
      return {settings}
    return (await import('./load.ts')).load(path, this.call)
  }
}

function configurationIn(folder: string): string | undefined {
  return configurationNames
    .map((name) => join(folder, name))
    .find((path) => existsSync(path) && (!path.endsWith('package.json') || hasField(path)))
}

function hasField(manifest: string): boolean {
  let text = ''
  try {
    text = readFileSync(manifest, 'utf8')
    return Object.hasOwn(JSON.parse(text) as object, packageField)
  } catch {
    // A broken manifest is our business only if it is meant for us.
    return text.includes(packageField)
  }
}
