import type {Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {listAnchors} from 'cutdown-rehype/internal'
import {attributeOf} from '../nodes.ts'

/** The ids in a file's HTML. */
export interface Ids {
  known: ReadonlySet<string>
  /** Whether a variable in a heading may make any other. */
  isOpen: boolean
}

/** The top of the page, or one of the ids that notes get under any prefix. */
const alwaysThere = /^(?:top)?$|(?:^|-)(?:fn-|fnref-|footnote-label$)/i

export function hasFragment(ids: Ids, fragment: string): boolean {
  return ids.isOpen || ids.known.has(fragment) || alwaysThere.test(fragment)
}

/** The ids that the author has set, and those that `rehypeHeadingIds` gives. `nodes` are a tree's. */
export function idsOf(nodes: readonly Nodes[]): Ids {
  const [tree] = nodes
  const known = new Set(tree && listAnchors(tree).map(({id}) => id))
  let isOpen = false
  for (const node of nodes) {
    // An application's handlers may show a node that the default HTML leaves out.
    const id = attributeOf(node, 'id')
    if (id) known.add(id)
    else if (node.type === 'Section') isOpen ||= hasVariable(node.children[0])
  }
  return {known, isOpen}
}

function hasVariable(node: Nodes): boolean {
  return node.type === 'Variable' || childrenOf(node).some(hasVariable)
}
