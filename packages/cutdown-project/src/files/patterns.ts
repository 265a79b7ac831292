import {dirname, relative, resolve} from 'node:path'
import {statOf, withSlashes} from './paths.ts'

/** Whether the file or folder at an absolute path matches. */
export type PathTest = (path: string, isFolder?: boolean) => boolean

/** Stands for `..`, which the library refuses. No file on Windows can have this name. */
const parent = '<parent>'

/**
 * Match paths against the lines of a `.gitignore` in `folder`. Unlike Git, it understands `./a`,
 * `../a` and absolute paths, and a bare name matches outside the folder too.
 */
export async function gitignoreTest(folder: string, lines: readonly string[]): Promise<PathTest> {
  const {default: ignore} = await import('ignore')
  const matcher = ignore().add(lines.flatMap((line) => anchored(line, folder)))
  return (path, isFolder) => {
    const way = wayTo(path, folder)
    return way !== '' && matcher.ignores(isFolder ? `${way}/` : way)
  }
}

/** The same for globs, in which `{a,b}` stands for both. */
export async function globTest(folder: string, globs: readonly string[]): Promise<PathTest> {
  const {expand} = await import('brace-expansion')
  return gitignoreTest(
    folder,
    globs.flatMap((glob) => (glob.includes('{') ? expand(glob) : glob))
  )
}

/** The lines that mean in Git's syntax what a line that names a path means in a shell. */
function anchored(line: string, folder: string): string[] {
  const negation = line.startsWith('!') ? '!' : ''
  const pattern = line.slice(negation.length)
  // Git would match nothing for `./a`, `a/../b` or `a//b`.
  const isRelative = /(^|\/)\.\.?(\/|$)|.\/\//.test(pattern) && !/^[/#]/.test(pattern)
  if (!isRelative && !isAbsolutePattern(pattern)) return [line]
  const way = wayTo(resolve(folder, pattern), folder)
  const fromFolder = `${negation}/${way ? way + (pattern.endsWith('/') ? '/' : '') : '*'}`
  return isRelative ? [fromFolder] : [line, fromFolder]
}

/** `/a/b` starts at the folder for Git. It may also be absolute, if the disk has such a place. */
function isAbsolutePattern(pattern: string): boolean {
  if (!/^([a-z]:)?\/[^/]+\/./i.test(pattern)) return false
  const [fixed = ''] = pattern.split(/[*?[]/, 1)
  const holder = dirname(`${fixed}x`)
  return holder !== dirname(holder) && statOf(holder) !== undefined
}

function wayTo(path: string, folder: string): string {
  return withSlashes(relative(folder, path))
    .replace(/^[a-z]:/i, parent)
    .replace(/^(\.\.(\/|$))+/, (ups) => ups.replaceAll('..', parent))
}
