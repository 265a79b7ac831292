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

const outlineTypes = new Set(['Document', 'Page', 'Section'])
/** A heading's id is made from its text, which may hold a variable or the number of a note. */
const idSourceTypes = new Set([...outlineTypes, 'Heading', 'Meta', 'RefDefinition'])

export function hasFragment(ids: Ids, fragment: string): boolean {
  return ids.isOpen || ids.known.has(fragment) || alwaysThere.test(fragment)
}

/** The ids that the author has set, and those that `rehypeHeadingIds` gives. `nodes` are a tree's. */
export function idsOf(nodes: readonly Nodes[]): Ids {
  const [tree] = nodes
  const known = new Set(tree && listAnchors(outlineOf(tree)).map(({id}) => id))
  let isOpen = false
  for (const node of nodes) {
    // An application's handlers may show a node that the default HTML leaves out.
    const id = attributeOf(node, 'id')
    if (id) known.add(id)
    else if (node.type === 'Section') isOpen ||= hasVariable(node.children[0])
  }
  return {known, isOpen}
}

/** A tree without the blocks that have no bearing on any id, which are most of a long text. */
function outlineOf(node: Nodes): Nodes {
  if (!outlineTypes.has(node.type)) return node
  return {...node, children: childrenOf(node).filter(bearsOnIds).map(outlineOf)} as Nodes
}

function bearsOnIds(node: Nodes): boolean {
  return (
    idSourceTypes.has(node.type) ||
    (node.type === 'Link' && node.kind === 'ref') ||
    attributeOf(node, 'id') !== undefined ||
    node.data !== undefined ||
    childrenOf(node).some(bearsOnIds)
  )
}

function hasVariable(node: Nodes): boolean {
  return node.type === 'Variable' || childrenOf(node).some(hasVariable)
}
