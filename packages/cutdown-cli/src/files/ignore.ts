import type {Ignore} from 'ignore'
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import type {Call} from '../arguments.ts'
import {UsageError} from '../errors.ts'
import {nearest} from './nearest.ts'
import {isWithin, nameOf} from './paths.ts'

export const ignoreFileName = '.cutdownignore'

/** Whether the file or folder at an absolute path is ignored. */
export type IgnoreTest = (path: string, isFolder?: boolean) => Promise<boolean>

/** As in remark-cli: the nearest ignore file counts, and the patterns of the call. */
export function ignoreTest({ignorePath, ignorePatterns, findsIgnoreFile}: Call): IgnoreTest {
  const given = ignorePath === undefined ? undefined : rulesIn(resolve(ignorePath))
  const patterns = ignorePatterns.length > 0 ? rules(process.cwd(), ignorePatterns) : undefined
  const search = nearest((folder) => {
    const path = join(folder, ignoreFileName)
    return findsIgnoreFile && existsSync(path) ? rulesIn(path) : undefined
  })

  return async (path, isFolder) => {
    for (const test of [given ?? search(dirname(path)), patterns]) {
      if (await test?.(path, isFolder)) return true
    }
    return false
  }
}

function rulesIn(path: string): IgnoreTest {
  try {
    return rules(dirname(path), readFileSync(path, 'utf8'))
  } catch (cause) {
    throw new UsageError(`Cannot read \`${nameOf(path)}\``, {cause})
  }
}

function rules(folder: string, patterns: string | string[]): IgnoreTest {
  let matcher: Ignore | undefined
  return async (path, isFolder) => {
    if (path === folder || !isWithin(folder, path)) return false
    matcher ??= (await import('ignore')).default().add(patterns)
    return matcher.ignores(relative(folder, path) + (isFolder ? '/' : ''))
  }
}
