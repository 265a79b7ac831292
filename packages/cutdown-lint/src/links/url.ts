import type {Nodes} from 'cutdown-ast'
import {parseLocalUrl, type LocalUrl} from 'cutdown-ast/internal'

/** The files that a folder's URL shows, on one kind of site or another. */
const indexNames = ['index', 'README', '_index']
const sourceExtensions = ['.cutdown', '.md', '.mdx']
const indexFile = new RegExp(`/(?:${indexNames.join('|')})\\.\\w+$`)

/** The URL of a node that has one to check. */
export function urlOf(node: Nodes): string | undefined {
  if (node.type === 'Link') return node.kind === 'page' ? node.target : node.href
  return node.type === 'ImageBlock' || node.type === 'ImageInline' ? node.src : undefined
}

/** The parts of a URL, unless it has a scheme, a host or a path from the site's unknown root. */
export function relativeUrl(url: string): LocalUrl | undefined {
  return /^[/\\]/.test(url) ? undefined : parseLocalUrl(url)
}

/**
 * The files that a URL in the document at `from` may mean, the likeliest first. All paths are
 * absolute, and written with `/`.
 */
export function targetsOf(from: string, url: string): string[] {
  const path = relativeUrl(url)?.path
  if (!path) return []
  const targets = sourcesOf(normalize(`${from}/../${path}`))
  if (!/^\.\.\/(.*\/)?$/s.test(path) || indexFile.test(from)) return targets
  // A site that serves `a.cutdown` as `a/` has its neighbour `b.cutdown` at `../b/`.
  return targets.concat(sourcesOf(normalize(`${from}/${path}`)))
}

/** A path, and the files that it may be the output of. */
function sourcesOf(path: string): string[] {
  const stem = path.replace(/\.html$/, '')
  const pages = (name: string): string[] => sourceExtensions.map((extension) => name + extension)
  if (stem !== path) {
    // A README is written out as the index of its folder.
    const readmes = stem.endsWith('/index') ? pages(stem.replace(/index$/, 'README')) : []
    return [path, ...pages(stem), ...readmes]
  }
  if (/\.(?:cutdown|mdx?)$/.test(path)) return [path]
  const indexes = indexNames.flatMap((name) => pages(`${path}/${name}`))
  return [path, ...pages(path), ...indexes, `${path}/index.html`]
}

/** Resolve `.` and `..` as a browser does. `node:path` would keep this out of one. */
export function normalize(path: string): string {
  const [root, ...rest] = path.split(/(?<!^)\/|^\/(?!\/)/)
  const segments: string[] = []
  for (const segment of rest) {
    if (segment === '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  return `${root}/${segments.join('/')}`
}
