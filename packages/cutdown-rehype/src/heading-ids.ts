import GithubSlugger from 'github-slugger'
import type {Element, Root} from 'hast'
import {toString} from 'hast-util-to-string'
import {visitElements} from './visit.ts'

/**
 * A rehype plugin that gives each heading without an id the one that GitHub would, but never an
 * empty one, nor one that is taken elsewhere in the document.
 */
export function rehypeHeadingIds(): (tree: Root) => undefined {
  return addHeadingIds
}

/** What `rehypeHeadingIds` does. A second call changes only the headings that were added since. */
export function addHeadingIds(tree: Root): undefined {
  const slugger = new GithubSlugger()
  visitElements(tree, ({properties: {id}}) => {
    if (id) slugger.occurrences[String(id)] = 0
  })
  for (const heading of findHeadings(tree)) {
    // An id cannot be empty, as the slug of `= ?` is.
    heading.properties.id ||= slugger.slug(toString(heading).trim()) || slugger.slug('heading')
  }
}

/** The headings in order. The label above the footnotes is for screen readers, and is left out. */
export function findHeadings(tree: Root): Element[] {
  const headings: Element[] = []
  visitElements(tree, (element) => {
    if ('dataFootnotes' in element.properties) return 'skip'
    if (/^h[1-6]$/.test(element.tagName)) headings.push(element)
    return undefined
  })
  return headings
}
