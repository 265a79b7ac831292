import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join, posix} from 'node:path'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {renderPage, type Page} from './page.ts'
import {isPage, resolve, sitePathOf, urlBetween} from './paths.ts'

export interface Content {
  /** The README comes first. */
  pages: Page[]
  /** The images that they show. */
  images: string[]
}

/** Render the README, the pages of `docs/`, and whatever pages these link to. */
export async function crawl(repository: string): Promise<Content> {
  const docs = readdirSync(join(repository, 'docs')).filter(isPage).sort()
  // A set's loop also reaches what is added on the way.
  const paths = new Set(['README.md', ...docs.map((name) => `docs/${name}`)])
  const images = new Set<string>()
  const pages: Page[] = []
  const kindOf = (path: string): 'file' | 'folder' | undefined => {
    if (/^(\.\.|\/)/.test(path)) return undefined
    const stats = statSync(join(repository, path), {throwIfNoEntry: false})
    return stats && (stats.isDirectory() ? 'folder' : 'file')
  }

  /** Lead a page's links to the site's files. What is not found stays, for the link check. */
  function relink({file, sitePath, content}: Page): void {
    visit(content, 'element', (node) => {
      const {href, src} = node.properties
      const url = href ?? src
      const target = typeof url === 'string' ? resolve(file.path, url) : undefined
      if (!target || !kindOf(target.path)) return
      const readme = posix.join(target.path, 'README.md')
      const path = kindOf(target.path) === 'folder' && kindOf(readme) ? readme : target.path

      if (src !== undefined || /\.(png|svg)$/.test(path)) {
        images.add(path)
      } else if (isPage(path)) {
        paths.add(path)
        const page = path === file.path ? '' : urlBetween(sitePath, sitePathOf(path))
        node.properties.href = page + target.fragment
      } else {
        // Source code is in the repository, and not on the site.
        node.tagName = 'span'
        node.properties = {title: `${path} in the repository`}
      }
    })
  }

  for (const path of paths) {
    const page = await renderPage(new VFile({path, value: readFileSync(join(repository, path))}))
    pages.push(page)
    relink(page)
  }
  return {pages, images: [...images]}
}
