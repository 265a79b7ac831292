import type {Nodes} from 'cutdown-ast'
import Slugger from 'github-slugger'
import {attributeOf} from '../nodes.ts'

/** The ids in a file's HTML. */
export interface Ids {
  known: ReadonlySet<string>
  /** Whether a variable in a heading may make any other. */
  isOpen: boolean
}

/** The top of the page, a text fragment, or one of the ids that notes get under any prefix. */
const alwaysThere = /^(?:top)?$|^:~:|(?:^|-)(?:fn-|fnref-|footnote-label$)/i

export function hasFragment(ids: Ids, fragment: string): boolean {
  return ids.isOpen || ids.known.has(fragment) || alwaysThere.test(fragment)
}

/** The ids that the author has set, and those that rehype-slug gives the other headings. */
export function idsOf(nodes: readonly Nodes[]): Ids {
  const ids = new Set<string>()
  const slugger = new Slugger()
  const notes = new Map<string, number>()
  let isOpen = false

  for (const node of nodes) {
    if (node.type !== 'Link' || node.kind !== 'ref' || notes.has(node.target)) continue
    notes.set(node.target, notes.size + 1)
  }
  for (const node of nodes) {
    const id = attributeOf(node, 'id')
    if (id) ids.add(id)
    else if (node.type === 'Section') ids.add(slugger.slug(textOf(node.children[0])))
  }
  return {known: ids, isOpen}

  /** The text that a node has in HTML. */
  function textOf(node: Nodes): string {
    if (node.type === 'ImageInline') return ''
    if (node.type === 'Span') return node.attributes ? '' : node.name
    if (node.type === 'Variable') isOpen = true
    if (!('children' in node)) return 'value' in node ? node.value : ''
    const text = node.children.map(textOf).join('')
    if (node.type !== 'Link') return text
    return node.kind === 'ref' ? text + notes.get(node.target)! : text || node.href || node.target
  }
}
