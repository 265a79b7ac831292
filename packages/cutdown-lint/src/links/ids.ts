import type {Nodes} from 'cutdown-ast'
import Slugger from 'github-slugger'
import type {Context} from '../context.ts'
import {attributeOf} from '../nodes.ts'

/** The ids in a file's HTML, or `undefined` if a variable in a heading leaves them open. */
export type Ids = ReadonlySet<string> | undefined

/** The top of the page, a text fragment, or one of the ids that notes get under any prefix. */
const alwaysThere = /^(?:top)?$|^:~:|(?:^|-)(?:fn-|fnref-|footnote-label$)/i

export function hasFragment(ids: Ids, fragment: string): boolean {
  return !ids || ids.has(fragment) || alwaysThere.test(fragment)
}

/** The ids that the author has set, and those that rehype-slug gives the other headings. */
export function idsOf(context: Context): Ids {
  const ids = new Set<string>()
  const slugger = new Slugger()
  const notes = new Map<string, number>()
  let isOpen = false

  for (const {kind, target} of context.all('Link')) {
    if (kind === 'ref' && !notes.has(target)) notes.set(target, notes.size + 1)
  }
  for (const node of context.nodes) {
    const id = attributeOf(node, 'id')
    if (id) ids.add(id)
    else if (node.type === 'Section') ids.add(slugger.slug(textOf(node.children[0])))
  }
  return isOpen ? undefined : ids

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
