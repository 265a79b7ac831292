import {existsSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {UsageError} from '../errors.ts'
import {nearest} from './nearest.ts'
import {displayPath} from './paths.ts'
import {gitignoreTest, globTest, type PathTest} from './patterns.ts'
import {readSettingsFile} from './read.ts'

export const ignoreFileName = '.cutdownignore'

/** Whether the file or folder at an absolute path is ignored. */
export type IgnoreTest = (path: string, isFolder?: boolean) => Promise<boolean>

export interface IgnoreOptions {
  /** The absolute folder that `files` and `patterns` start from. */
  cwd: string
  /** Ignore files to use in place of the nearest `.cutdownignore`. */
  files?: readonly string[] | null | undefined
  /** Globs to ignore as well. */
  patterns?: readonly string[] | null | undefined
  /** Whether to look for a `.cutdownignore`. Default: `true`. */
  searches?: boolean | null | undefined
  /** The code page of an ignore file that is not in Unicode. */
  encoding?: string | null | undefined
}

/**
 * As in remark-cli, the nearest ignore file counts. Each is read once.
 *
 * @throws A `UsageError` for an ignore file that cannot be read, and so does the test.
 */
export async function ignoreTest(options: IgnoreOptions): Promise<IgnoreTest> {
  const {cwd, files, patterns, encoding} = options
  const searches = (options.searches ?? true) && !files?.length

  async function rulesIn(path: string): Promise<PathTest> {
    try {
      const {text} = await readSettingsFile(path, encoding)
      return await gitignoreTest(dirname(path), text.split(/\r\n?|\n/))
    } catch (cause) {
      throw new UsageError(`Cannot read \`${displayPath(path, cwd)}\``, {path, cause})
    }
  }

  const given: PathTest[] = []
  for (const file of files ?? []) given.push(await rulesIn(resolve(cwd, file)))
  if (patterns?.length) given.push(await globTest(cwd, patterns))
  const search = nearest(async (folder) => {
    const path = join(folder, ignoreFileName)
    return existsSync(path) ? rulesIn(path) : undefined
  })

  return async (path, isFolder) => {
    const found = searches ? await search(dirname(path)) : undefined
    return found?.(path, isFolder) === true || given.some((test) => test(path, isFolder))
  }
}
