import {report} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import {missingFragment} from '../rules/broken-link.ts'
import {hasFragment, type Ids} from './ids.ts'
import type {LinkSummary} from './summary.ts'
import {normalize, relativeUrl, targetsOf} from './url.ts'

/** What else is known of the files that links lead to. */
interface Site {
  /** The ids of a document that is not among those to check. */
  idsAt?: (path: string) => Ids | undefined
  /** Whether the site's build supplies a path, with ids that nobody knows yet. */
  isSupplied?: ((path: string) => boolean) | undefined
}

/**
 * Report the links that lead to no file, or to no id in a known document, each on its own file.
 *
 * `exists` says whether there is a file at an absolute path, written with `/`. A folder is none. It
 * is asked once at most for each path, and must not throw.
 */
export function checkLinks(
  summaries: readonly LinkSummary[],
  exists: (path: string) => boolean,
  {idsAt, isSupplied}: Site = {}
): void {
  const checked = new Map(summaries.map(({file, ids}) => [pathOf(file), ids]))
  const answers = new Map<string, boolean>()
  function isThere(path: string): boolean {
    const answer = answers.get(path) ?? exists(path)
    answers.set(path, answer)
    return answer
  }

  for (const {file, links} of summaries) {
    const from = pathOf(file)
    for (const {url, details} of links) {
      const {path = '', fragment = ''} = relativeUrl(url) ?? {}
      const targets = targetsOf(from, url)
      const ids = targets.map((target) => checked.get(target) ?? idsAt?.(target)).find(Boolean)
      if (ids ? hasFragment(ids, fragment) : targets.some(isThere)) continue
      if (targets.some((target) => isSupplied?.(target))) continue
      report(file, ids ? {...details, ...missingFragment(fragment, path)} : details)
    }
  }
}

/** The absolute path of a file. One with no name stands in its working folder. */
function pathOf({cwd, path = '-'}: VFile): string {
  const isAbsolute = /^(?:[a-z]:)?[\\/]/i.test(path)
  const full = isAbsolute ? path : `${cwd.replace(/[\\/]$/, '')}/${path}`
  return normalize(cwd.startsWith('/') ? full : full.replaceAll('\\', '/'))
}
