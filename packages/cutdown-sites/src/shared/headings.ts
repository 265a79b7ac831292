import GithubSlugger from 'github-slugger'
import type {Element, ElementContent, Root} from 'hast'
import {toString} from 'hast-util-to-string'
import {SKIP, visitParents} from 'unist-util-visit-parents'

/** An entry for a table of contents, in the shape that Astro has for Markdown. */
export interface PageHeading {
  /** The level, from 1. */
  depth: number
  /** The heading's `id`. */
  slug: string
  text: string
}

/** Give headings the ids that rehype-slug would, but never one that is taken in the file. */
export function identifyHeadings(tree: Root): void {
  const slugger = new GithubSlugger()
  visitParents(tree, 'element', ({properties: {id}}) => {
    if (id) slugger.occurrences[String(id)] = 0
  })
  for (const heading of findHeadings(tree)) {
    // An id cannot be empty, as the slug of `= ?` is.
    heading.properties.id ||= slugger.slug(toString(heading).trim()) || slugger.slug('heading')
  }
}

/** The headings in order. One that a plugin has added gets its id now. */
export function listHeadings(tree: Root): PageHeading[] {
  identifyHeadings(tree)
  return findHeadings(tree).map((heading) => ({
    depth: Number(heading.properties.ariaLevel ?? heading.tagName.slice(1)),
    slug: String(heading.properties.id),
    text: textOf(heading).trim()
  }))
}

/** The label above the footnotes is for screen readers, and no part of the outline. */
function findHeadings(tree: Root): Element[] {
  const headings: Element[] = []
  visitParents(tree, 'element', (element) => {
    if ('dataFootnotes' in element.properties) return SKIP
    if (/^h[1-6]$/.test(element.tagName)) headings.push(element)
    return undefined
  })
  return headings
}

/** Less footnote marks, anchor icons, and the two further copies that KaTeX makes of a formula. */
function textOf(node: ElementContent): string {
  if (node.type === 'text') return node.value
  if (node.type !== 'element') return ''
  const {tagName, properties, children} = node
  const isAside =
    'dataFootnoteRef' in properties ||
    String(properties.ariaHidden) === 'true' ||
    tagName === 'annotation'
  return isAside ? '' : children.map(textOf).join('')
}
