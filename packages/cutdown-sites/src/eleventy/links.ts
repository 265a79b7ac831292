import {report} from 'cutdown-ast/internal'
import type {Element, Root} from 'hast'
import {posix} from 'node:path'
import {visitParents} from 'unist-util-visit-parents'
import type {VFile} from 'vfile'
import {parseLocalUrl} from '../shared/urls.ts'

/** The pages of one build. */
export interface SiteMap {
  /** The input folder. */
  input: string
  /** By input path, which starts with `./`. A page that is not written has the URL `false`. */
  urls: Record<string, Array<string | false> | undefined>
}

/** Point links to `.cutdown` files at their pages, and return the input paths of those. */
export function resolveLinks(tree: Root, file: VFile, {input, urls}: SiteMap): string[] {
  const targets = new Set<string>()
  visitParents(tree, {type: 'element', tagName: 'a'}, ({properties, position: place}: Element) => {
    const url = parseLocalUrl(properties.href)
    if (!url) return
    const {path, suffix} = url
    const isExplicit = path.endsWith('.cutdown')
    const isAbsolute = path.startsWith('/')
    // `[text][about]` names a page without the extension, but `/about` is a URL already.
    if (!isExplicit && isAbsolute) return

    const target = (isAbsolute ? [input] : [posix.dirname(file.path), input])
      .map((folder) => toInputPath(posix.join(folder, isExplicit ? path : `${path}.cutdown`)))
      .find((candidate) => urls[candidate])
    const page = target && urls[target]?.[0]

    if (target) targets.add(target)
    if (page) {
      // Eleventy's URLs are file names, not yet encoded.
      properties.href = encodeURI(page).replace(/[?#]/g, encodeURIComponent) + suffix
    } else if (isExplicit) {
      const reason = `\`${path}\` ${target ? 'has no URL' : 'is not a page of this site'}`
      const note =
        'The link is left as it is. Its path starts at this file, or with `/` at the input folder.'
      report(file, {code: 'broken-link', reason, note, place})
    }
  })
  return [...targets]
}

function toInputPath(path: string): string {
  return /^(\.\.)?\//.test(path) ? path : `./${path}`
}
