import {report} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import {missingFragment} from '../rules/broken-link.ts'
import {hasFragment} from './ids.ts'
import type {LinkSummary} from './summary.ts'
import {relativeTarget} from './url.ts'

/**
 * Report the links that lead to no file, or to no id in one of these files, each on its own file.
 *
 * `exists` says whether there is a file or folder at an absolute path, written with `/`. It is asked
 * once at most for each path, and must not throw.
 */
export function checkLinks(
  summaries: readonly LinkSummary[],
  exists: (path: string) => boolean
): void {
  const checked = new Map(summaries.map((summary) => [pathOf(summary.file), summary]))
  const answers = new Map<string, boolean>()
  function isThere(path: string): boolean {
    if (!answers.has(path)) answers.set(path, exists(path))
    return answers.get(path)!
  }

  for (const {file, links} of summaries) {
    const base = pathOf(file)
    for (const {url, details} of links) {
      const {path, fragment} = relativeTarget(url)!
      const paths = sourcesOf(normalize(`${base}/../${path}`))
      const target = paths.map((each) => checked.get(each)).find(Boolean)
      if (!target) {
        if (!paths.some(isThere)) report(file, details)
      } else if (!hasFragment(target.ids, fragment)) {
        report(file, {...details, ...missingFragment(fragment, path)})
      }
    }
  }
}

/** A path, and the files that it may be the output of. */
function sourcesOf(path: string): string[] {
  const stem = path.replace(/\.html$/, '')
  const sources = [path, `${stem}.cutdown`, `${stem}.md`]
  return stem === path ? [...sources, `${path}/index.cutdown`] : sources
}

/** The absolute path of a file. One with no name stands in its working folder. */
function pathOf({cwd, path = '-'}: VFile): string {
  const isAbsolute = /^(?:[a-z]:)?[\\/]/i.test(path)
  const full = isAbsolute ? path : `${cwd.replace(/[\\/]$/, '')}/${path}`
  return normalize(cwd.startsWith('/') ? full : full.replaceAll('\\', '/'))
}

/** Resolve `.` and `..` as a browser does. `node:path` would keep this out of one. */
function normalize(path: string): string {
  const [root, ...rest] = path.split(/(?<!^)\/|^\/(?!\/)/)
  const segments: string[] = []
  for (const segment of rest) {
    if (segment === '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  return `${root}/${segments.join('/')}`
}
