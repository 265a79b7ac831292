import {readdirSync, realpathSync, type Dirent} from 'node:fs'
import {join} from 'node:path'
import {FileError} from '../errors.ts'
import type {IgnoreTest} from './ignore.ts'
import {isHidden, languageOf, statOf} from './paths.ts'

/** What a search comes upon: a file, something that is ignored, or a folder that is closed. */
export type Found =
  {kind: 'file' | 'ignored'; path: string} | {kind: 'unreadable'; path: string; error: FileError}

export interface WalkOptions {
  isIgnored: IgnoreTest
  /** Which files to find, by their paths. Default: those of Cutdown. */
  accepts?: ((path: string) => boolean) | null | undefined
  /** Whether to leave out a folder, as if it were not there. */
  skips?: ((folder: string) => boolean) | null | undefined
}

/** Search an absolute folder for files, in the order of their names. Hidden names are skipped. */
export async function* walk(folder: string, options: WalkOptions): AsyncGenerator<Found> {
  let entries: Dirent[]
  try {
    entries = readdirSync(folder, {withFileTypes: true})
  } catch (cause) {
    const error = new FileError('cannot-read', 'Cannot read the folder', {cause})
    yield {kind: 'unreadable', path: folder, error}
    return
  }

  const {isIgnored, skips} = options
  const accepts = options.accepts ?? ((path) => languageOf(path) === 'cutdown')
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name)
    const isFolder = entry.isDirectory()
    const isWanted = isFolder ? !skips?.(path) : accepts(path) && mayBeFile(path, entry)
    if (!isWanted || isHidden(entry.name)) continue

    const isAlias = entry.isSymbolicLink() && (await leadsToIgnored(path, isIgnored))
    if (isAlias || (await isIgnored(path, isFolder))) yield {kind: 'ignored', path}
    else if (isFolder) yield* walk(path, options)
    else yield {kind: 'file', path}
  }
}

/** Whether symbolic links make a path another name for an ignored file. */
export async function leadsToIgnored(path: string, isIgnored: IgnoreTest): Promise<boolean> {
  const real = statOf(path) ? realpathSync(path) : path
  return real !== path && isIgnored(real)
}

/** A link that leads nowhere counts, so that it is reported. A pipe does not: it could block. */
function mayBeFile(path: string, entry: Dirent): boolean {
  return entry.isFile() || (entry.isSymbolicLink() && statOf(path)?.isFile() !== false)
}
