import {statSync, type BigIntStats} from 'node:fs'
import {extname, isAbsolute, relative, sep} from 'node:path'

export type Language = 'cutdown' | 'markdown'

const languages = new Map<string, Language>([
  ['.cutdown', 'cutdown'],
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.mdx', 'markdown']
])

/** The language that a file's name promises. */
export function languageOf(path: string): Language | undefined {
  return languages.get(extname(path).toLowerCase())
}

/** Whether a path is a folder itself, or below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** An absolute path as a message shows it: from the working folder, if it is in there. */
export function displayPath(path: string, cwd: string): string {
  return isWithin(cwd, path) ? relative(cwd, path) || '.' : path
}

/** A path with the slashes that URLs and patterns have on every system. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/')
}

/** Whether a search leaves this entry of a folder alone. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules'
}

/** What is at a path, if anything can be seen there. Whoever opens it will hear why not. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, {bigint: true, throwIfNoEntry: false})
  } catch {
    return undefined
  }
}
