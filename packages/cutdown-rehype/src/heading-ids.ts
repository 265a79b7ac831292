import GithubSlugger from 'github-slugger'
import type {Element, Root} from 'hast'
import {toString} from 'hast-util-to-string'
import {prefixId, type HeadingData} from './untrusted.ts'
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
  const headings = findHeadings(tree)
  const prefix = headings.map(prefixFor).find(Boolean)
  const slugger = new GithubSlugger()
  visitElements(tree, ({properties}) => {
    if (!properties.id) return
    let id = String(properties.id)
    slugger.occurrences[id] = 0
    // A slug is compared before it gets the prefix, which an id has at most twice.
    for (let count = 0; prefix && count < 2 && id.startsWith(prefix); count++) {
      id = id.slice(prefix.length)
      slugger.occurrences[id] = 0
    }
  })

  for (const heading of headings) {
    if (heading.properties.id) continue
    // An id cannot be empty, as the slug of `= ?` is.
    const slug = slugger.slug(toString(heading).trim()) || slugger.slug('heading')
    heading.properties.id = prefix ? prefixId(slug, prefix) : slug
  }
}

/** Set if the bridge had the option `untrusted`, since a slug is the author's choice too. */
function prefixFor(heading: Element): string | undefined {
  return (heading.data as Partial<HeadingData> | undefined)?.idPrefix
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
