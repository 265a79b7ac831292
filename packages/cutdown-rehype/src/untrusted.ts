import type {Element, ElementData, Parents} from 'hast'
import type {HastSettings} from './options.ts'
import {visitElements} from './visit.ts'

/** What a heading of an untrusted document tells `rehypeHeadingIds`. */
export interface HeadingData {
  idPrefix: string
}

const defaultPrefix = 'user-content-'
/** The ids that footnotes have, after the prefix. */
const footnoteId = /^(?:fn-|fnref-|footnote-label$)/
const outsideUrl = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

/** The start of the ids that the bridge makes, and with `untrusted` of all the author's names. */
export function prefixOf({clobberPrefix, untrusted}: HastSettings): string {
  // An empty prefix would protect nothing.
  return untrusted ? clobberPrefix || defaultPrefix : (clobberPrefix ?? defaultPrefix)
}

/** An id of the author's, with the prefix: twice, if once could give the id of a footnote. */
export function prefixId(id: string, prefix: string): string {
  return footnoteId.test(id) ? prefix + prefix + id : prefix + id
}

/** Let a link within the document follow its target's id. Other URLs stay as they are. */
export function prefixFragment(url: string, prefix: string): string {
  // `#` is the top of the page, and `#:~:` looks for text.
  if (!/^#(?!$|:~:)/.test(url)) return url
  const id = url.slice(1)
  const isFootnote = id.startsWith(prefix) && footnoteId.test(id.slice(prefix.length))
  return isFootnote ? url : `#${prefixId(id, prefix)}`
}

/** Mark the links that lead outside, and the headings, whichever handler has made them. */
export function markUntrusted(tree: Parents, prefix: string): void {
  const data: HeadingData = {idPrefix: prefix}
  visitElements(tree, (element) => {
    if (element.tagName === 'a') markLink(element)
    if (/^h[1-6]$/.test(element.tagName)) Object.assign((element.data ??= {} as ElementData), data)
  })
}

function markLink({properties}: Element): void {
  if (!outsideUrl.test(String(properties.href))) return
  const present = String(properties.rel ?? '').match(/[^\s,]+/g) ?? []
  properties.rel = [...new Set([...present, 'nofollow', 'ugc', 'noopener'])]
}
