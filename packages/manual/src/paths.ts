import {posix} from 'node:path'
import {unescape} from 'node:querystring'

/** Whether a file of the repository becomes a page. */
export function isPage(path: string): boolean {
  return /\.(md|cutdown)$/.test(path)
}

/** The site has the repository's layout, so that its relative links hold. */
export function sitePathOf(path: string): string {
  return path.replace(/(^|\/)README\.md$/, '$1index.html').replace(/\.(md|cutdown)$/, '.html')
}

/** The URL that leads from one file of the site to another. */
export function urlBetween(from: string, to: string): string {
  return encodeURI(posix.relative(posix.dirname(from), to))
}

/** Where a URL on a page leads, from the root, or nothing if it leaves the site. */
export function resolve(from: string, url: string): {path: string; fragment: string} | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return undefined
  const [, path, fragment] = /^([^?#]*)[^#]*(.*)$/s.exec(url)!
  const decoded = unescape(path!)
  // A path from `/` is kept as it is: the site may be served from any folder, so it is never found.
  const target = decoded.startsWith('/') ? decoded : posix.join(posix.dirname(from), decoded)
  return {path: decoded === '' ? from : target, fragment: fragment!}
}
