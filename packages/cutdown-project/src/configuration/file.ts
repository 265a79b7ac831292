import {basename, extname} from 'node:path'
import {pathToFileURL} from 'node:url'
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

/** The default export of the module at a URL. */
export async function importDefault(url: string): Promise<unknown> {
  const module = (await import(url)) as object
  if ('default' in module) return module.default
  throw new Error('The module has no default export')
}
