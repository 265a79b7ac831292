import {readdirSync, readFileSync} from 'node:fs'
import {join, posix, relative, sep} from 'node:path'
import {unescape} from 'node:querystring'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {resolve} from './paths.ts'

const parser = unified().use(rehypeParse)

/** A sentence for each link, image, script or stylesheet of a built site that leads nowhere. */
export function findBrokenLinks(site: string): string[] {
  const files = new Set(
    readdirSync(site, {recursive: true, withFileTypes: true})
      .filter((entry) => entry.isFile())
      .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
  )
  const pages = new Map(
    [...files]
      .filter((path) => path.endsWith('.html'))
      .map((path) => [path, scan(join(site, path))])
  )

  function faultOf(from: string, url: string): string | undefined {
    const target = resolve(from, url)
    if (!target) return undefined
    const path = files.has(target.path) ? target.path : posix.join(target.path, 'index.html')
    if (!files.has(path)) return 'there is no such file'
    const id = unescape(target.fragment.slice(1))
    // The playground's fragment is a document, and no id.
    if (id === '' || path === 'playground/index.html') return undefined
    return pages.get(path)?.ids.has(id) === false ? `${path} has no such id` : undefined
  }

  return [...pages].flatMap(([path, {urls}]) =>
    [...urls].flatMap((url) => {
      const fault = faultOf(path, url)
      return fault ? [`${path}: broken link to ${url}: ${fault}`] : []
    })
  )
}

function scan(path: string): {ids: Set<string>; urls: Set<string>} {
  const ids = new Set<string>()
  const urls = new Set<string>()
  visit(parser.parse(readFileSync(path)), 'element', ({properties: {id, href, src}}) => {
    if (typeof id === 'string') ids.add(id)
    for (const url of [href, src]) if (typeof url === 'string') urls.add(url)
  })
  return {ids, urls}
}
