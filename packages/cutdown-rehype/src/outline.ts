import type {Nodes, Section} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Element, ElementContent, Root} from 'hast'
import {VFile} from 'vfile'
import {addHeadingIds, findHeadings} from './heading-ids.ts'
import type {ToHastOptions} from './options.ts'
import {toHast} from './to-hast.ts'
import {visitElements} from './visit.ts'

/** An entry for a table of contents, in the shape that Astro has for Markdown. */
export interface PageHeading {
  /** The level, from 1. */
  depth: number
  /** The heading's `id`. */
  slug: string
  text: string
}

/** An element that a URL's fragment can lead to. */
export interface Anchor {
  id: string
  /** The very `position` object of its node: for a Section's id, that of the Heading. */
  position: Element['position']
  /** Set if the element is a heading. */
  heading: PageHeading | undefined
  /** Whether the id was made from a heading's text. */
  isSlug: boolean
}

const nowhere = {line: 1, column: 1}

/** The headings in order. One that has no id gets it now. */
export function listHeadings(tree: Root): PageHeading[] {
  addHeadingIds(tree)
  return findHeadings(tree).map(describe)
}

/**
 * Every id that a Cutdown tree has in HTML with `rehypeHeadingIds`, in order.
 *
 * It asks the bridge, so the two cannot disagree. `options.file` gets no messages.
 */
export function listAnchors(tree: Nodes, options?: ToHastOptions | null): Anchor[] {
  const {cwd, data, history, value} = options?.file ?? new VFile()
  const file = new VFile({cwd, data, history, value})
  // The author's links name the ids as they are before `untrusted` gives them a prefix.
  const root = toHast(tree, {...options, file, untrusted: false})
  const hadId = new Map(findHeadings(root).map((node) => [node, Boolean(node.properties.id)]))
  addHeadingIds(root)

  const anchors: Anchor[] = []
  visitElements(root, (element) => {
    if (!element.properties.id) return
    anchors.push({
      id: String(element.properties.id),
      position: element.position,
      heading: hadId.has(element) ? describe(element) : undefined,
      isSlug: hadId.get(element) === false
    })
  })
  return anchors
}

/** The id that each Section's heading has in HTML with `rehypeHeadingIds`, the author's own too. */
export function headingIdsOf(tree: Nodes, options?: ToHastOptions | null): Map<Section, string> {
  const sections = new Map<Element['position'], Section>()
  // An element is traced to its node by the position that they share, so each heading gets its own.
  const trace = (node: Nodes): Nodes => {
    if (node.type === 'Paragraph' || !('children' in node)) return node
    const children = childrenOf(node).map(trace)
    if (node.type === 'Section') {
      const position = {start: nowhere, end: nowhere}
      children[0] = {...node.children[0], position}
      sections.set(position, node)
    }
    return {...node, children} as Nodes
  }

  const ids = new Map<Section, string>()
  for (const {id, position} of listAnchors(trace(tree), options)) {
    const section = sections.get(position)
    if (section) ids.set(section, id)
  }
  return ids
}

function describe(heading: Element): PageHeading {
  return {
    depth: depthOf(heading),
    slug: String(heading.properties.id),
    text: textOf(heading).trim()
  }
}

/** A heading's level, from 1. */
export function depthOf({properties, tagName}: Element): number {
  return Number(properties.ariaLevel ?? tagName.slice(1))
}

/** Whether an element in a heading is no part of its words: a footnote mark or an anchor icon. */
export function isAside({properties}: Element): boolean {
  return 'dataFootnoteRef' in properties || String(properties.ariaHidden) === 'true'
}

/** KaTeX makes three copies of a formula: one is hidden, and one is an annotation. */
function textOf(node: ElementContent): string {
  if (node.type === 'text') return node.value
  if (node.type !== 'element' || isAside(node) || node.tagName === 'annotation') return ''
  return node.children.map(textOf).join('')
}
