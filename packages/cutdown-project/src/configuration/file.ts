import {createRequire} from 'node:module'
import {basename, extname} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {statOf} from '../files/paths.ts'
import {readSettingsFile} from '../files/read.ts'
import {packageField} from './configurations.ts'
import {isTable} from './settings.ts'

/** What a configuration file holds. The values are not checked yet. */
export type Content = Partial<Record<(typeof keys)[number], unknown>>

export const keys = [
  'plugins',
  'remarkPlugins',
  'rehypePlugins',
  'rules',
  'schema',
  'linkTargets',
  'settings'
] as const

/** Whether reading a configuration file runs it. */
export function isModule(path: string): boolean {
  return /^\.[cm]?js$/.test(extname(path))
}

/** @throws If the file cannot be read, or has a key that we do not know. */
export async function readContent(path: string, encoding?: string | null): Promise<Content> {
  const content = (await valueIn(path, encoding)) ?? {}
  if (!isTable(content)) throw new Error(`Expected an object with ${keys.join(', ')}`)
  const known: readonly string[] = ['$schema', ...keys]
  const unknown = Object.keys(content).find((key) => !known.includes(key))
  if (unknown !== undefined) {
    throw new Error(`Unknown key \`${unknown}\`; the keys are ${keys.join(', ')}`)
  }
  return content
}

async function valueIn(path: string, encoding: string | null | undefined): Promise<unknown> {
  if (isModule(path)) {
    const {name} = await readSettingsFile(path)
    if (name !== 'UTF-8') throw new Error(`Node cannot import ${name}; save the file as UTF-8`)
    return importDefault(pathToFileURL(path).href)
  }

  const {text} = await readSettingsFile(path, encoding)
  if (/^\.ya?ml$/.test(extname(path))) {
    return (await import('yaml')).parse(text.replace(/\r\n?/g, '\n'))
  }
  const value = await parseJson(text)
  return basename(path) === 'package.json' && isTable(value) ? value[packageField] : value
}

async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch {
    // It is slow to load, but shows where the fault is.
    return (await import('parse-json')).default(text)
  }
}

/** When each module had last been changed as it was first imported. */
const firstVersions = new Map<string, bigint | undefined>()

/** The default export of the module at a URL, as its file is now. */
export async function importDefault(url: string): Promise<unknown> {
  const path = fileURLToPath(url)
  const version = statOf(path)?.mtimeNs
  if (!firstVersions.has(path)) firstVersions.set(path, version)
  // Node keeps a module for good, under its URL, and one in CommonJS also under its path.
  const isEdited = version !== firstVersions.get(path)
  if (isEdited) Reflect.deleteProperty(createRequire(url).cache, path)
  const module = (await import(isEdited ? `${url}?${version}` : url)) as object
  if ('default' in module) return module.default
  throw new Error('The module has no default export')
}
