import {displayPath, isWithin} from 'cutdown-project'
import {fstatSync, type BigIntStats} from 'node:fs'
import {dirname} from 'node:path'

/** Site generators serve what is in these folders from the site's root. */
export const publicFolders: readonly string[] = ['public', 'static']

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
  return displayPath(path, process.cwd())
}

/**
 * Ask about anything that may be a pipe with `bigint`. After a plain `stat` of one, Node stops
 * following symbolic links when it resolves a module, and finds no package that pnpm installed.
 */
export function statOfStandardInput(): BigIntStats {
  return fstatSync(0, {bigint: true})
}
