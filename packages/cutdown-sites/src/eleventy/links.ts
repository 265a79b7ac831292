import {parseLocalUrl, report} from 'cutdown-ast/internal'
import {visitElements} from 'cutdown-rehype/internal'
import type {Root} from 'hast'
import {posix} from 'node:path'
import type {VFile} from 'vfile'

/** The pages of one build. */
export interface SiteMap {
  /** The input folder. */
  input: string
  /** By input path, which starts with `./`. A page that is not written has the URL `false`. */
  urls: Record<string, Array<string | false> | undefined>
}

/**
 * Point links to `.cutdown` files at their pages. Returns each input path that was tried, since a
 * file that is made there later changes the link.
 */
export function resolveLinks(tree: Root, file: VFile, {input, urls}: SiteMap): string[] {
  const targets = new Set<string>()
  visitElements(tree, ({tagName, properties, position: place}) => {
    const url =
      tagName === 'a' && typeof properties.href === 'string' && parseLocalUrl(properties.href)
    if (!url || !url.path) return
    const {path, suffix} = url
    const isExplicit = path.endsWith('.cutdown')
    const isAbsolute = path.startsWith('/')
    // `[text][about]` names a page without the extension, but `/about` is a URL already.
    if (!isExplicit && isAbsolute) return

    const candidates = (isAbsolute ? [input] : [posix.dirname(file.path), input]).map((folder) =>
      toInputPath(posix.join(folder, isExplicit ? path : `${path}.cutdown`))
    )
    const target = candidates.find((candidate) => urls[candidate])
    const page = target && urls[target]?.[0]

    for (const candidate of candidates) targets.add(candidate)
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
