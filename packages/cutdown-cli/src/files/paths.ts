import {fstatSync, statSync, type BigIntStats} from 'node:fs'
import {dirname, extname, isAbsolute, relative, sep} from 'node:path'
import type {Language} from '../arguments.ts'

const languages = new Map<string, Language>([
  ['.cutdown', 'cutdown'],
  ['.md', 'markdown'],
  ['.markdown', 'markdown']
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

/** The deepest folder that holds all of some absolute ones. */
export function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? process.cwd()
  for (const folder of folders) {
    while (!isWithin(common, folder) && dirname(common) !== common) common = dirname(common)
  }
  return common
}

/** A path as a report shows it. */
export function nameOf(path: string): string {
  return isWithin(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path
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

/**
 * Ask about anything that may be a pipe with `bigint`. After a plain `stat` of one, Node stops
 * following symbolic links when it resolves a module, and finds no package that pnpm installed.
 */
export function statOfStandardInput(): BigIntStats {
  return fstatSync(0, {bigint: true})
}
