import type {Node as CutdownNode} from 'cutdown-ast'
import type {Node} from 'unist'
import {isPhrasing} from '../export/flow.ts'

/** An mdast node of any type, a plugin's own too. */
export interface MdastNode extends Node {
  children?: MdastNode[]
  /** Its number in the snapshot. As a plain field it also survives when a plugin clones the node. */
  cutdownId?: number
}

/** An mdast node as it was exported. */
export interface Exported {
  /** The object that plugins were given. */
  node: MdastNode
  /** Its fields, as they were then. It has no children here. */
  fields: MdastNode
  /** What it was made from. A comment has no origin, nor has the paragraph around an item's text. */
  origin: CutdownNode | undefined
  parent: Exported | undefined
  /** Its index in the parent. */
  index: number
  children: Exported[]
}

/** What a node of the changed mdast is. */
export interface Match {
  exported: Exported
  /** Whether the node occurs several times now, and another occurrence counts as the original. */
  isCopy: boolean
}

/** Records an mdast tree before plugins run, to recognize its nodes afterwards. */
export class Snapshot {
  readonly #nodes: Exported[] = []

  constructor(root: MdastNode, origins: ReadonlyMap<object, CutdownNode>) {
    const record = (node: MdastNode, parent: Exported | undefined, index: number): Exported => {
      const origin = origins.get(node)
      const exported: Exported = {node, fields: fieldsOf(node), origin, parent, index, children: []}
      node.cutdownId = this.#nodes.push(exported) - 1
      exported.children = node.children?.map((child, at) => record(child, exported, at)) ?? []
      return exported
    }
    record(root, undefined, 0)
  }

  /** What each node of a changed tree was. Nodes that plugins have made have no entry. */
  match(root: MdastNode): Map<MdastNode, Match> {
    const matches = new Map<MdastNode, Match>()
    const originals = new Map<Exported, {match: Match; likeness: number}>()
    const seen = new Set<MdastNode>()

    const visit = (parent: MdastNode): void => {
      parent.children &&= parent.children.map((child) => {
        // A plugin may put one object in two places.
        const node = seen.has(child) ? {...child} : child
        seen.add(node)
        const exported = this.#nodes[node.cutdownId ?? -1]
        if (exported) {
          const match = {exported, isCopy: true}
          const hasSameParent = exported.parent === this.#nodes[parent.cutdownId ?? -1]
          const likeness = (hasSameParent ? 2 : 0) + (exported.node === child ? 1 : 0)
          if (likeness > (originals.get(exported)?.likeness ?? -1)) {
            originals.set(exported, {match, likeness})
          }
          matches.set(node, match)
        }
        visit(node)
        return node
      })
    }
    visit(root)
    for (const {match} of originals.values()) match.isCopy = false

    const [exportedRoot] = this.#nodes
    if (exportedRoot) matches.set(root, {exported: exportedRoot, isCopy: false})
    matchReplacements(root, matches, new Set(originals.keys()))
    return matches
  }
}

/**
 * Many plugins change a node by putting a new one in its place. So a new node is matched with a
 * node of its type that stood between the same siblings and is gone.
 */
function matchReplacements(
  parent: MdastNode,
  matches: Map<MdastNode, Match>,
  present: Set<Exported>
): void {
  const before = matches.get(parent)?.exported.children ?? []
  // A paragraph that was unwrapped is made again, and so gets its attributes back.
  if (parent.children && before.some(({fields}) => fields.type === 'paragraph')) {
    parent.children = withParagraphs(parent.children, matches)
  }
  let gone: Map<string, Exported[]> | undefined
  let next = 0

  for (const node of parent.children ?? []) {
    const known = matches.get(node)
    if (!known) {
      gone ??= goneFrom(before, next, present)
      const exported = gone.get(kindOf(node))?.pop()
      if (exported) {
        matches.set(node, {exported, isCopy: false})
        present.add(exported)
      }
    } else if (!known.isCopy && before[known.exported.index] === known.exported) {
      next = known.exported.index + 1
      gone = undefined
    }
    matchReplacements(node, matches, present)
  }
}

/** Plugins such as remark-unwrap-images leave inline nodes among blocks. */
export function withParagraphs(
  nodes: readonly MdastNode[],
  matches: ReadonlyMap<MdastNode, Match>
): MdastNode[] {
  const result: MdastNode[] = []
  let inlines: MdastNode[] | undefined
  let formerParent: Exported | undefined
  for (const node of nodes) {
    if (!isPhrasing(node)) {
      inlines = formerParent = undefined
      result.push(node)
      continue
    }
    const parent = matches.get(node)?.exported.parent
    const goesOn = parent && formerParent ? parent === formerParent : node.type !== 'image'
    if (inlines && goesOn) inlines.push(node)
    else result.push({type: 'paragraph', children: (inlines = [node])})
    formerParent = parent ?? formerParent
  }
  return result
}

/** The siblings from an index up to the next that is still there, by kind, and each kind last first. */
function goneFrom(
  siblings: readonly Exported[],
  start: number,
  present: ReadonlySet<Exported>
): Map<string, Exported[]> {
  const gone = new Map<string, Exported[]>()
  for (let index = start, sibling; (sibling = siblings[index]) && !present.has(sibling); index++) {
    const kind = kindOf(sibling.fields)
    if (!gone.get(kind)?.push(sibling)) gone.set(kind, [sibling])
  }
  for (const list of gone.values()) list.reverse()
  return gone
}

/** remark-reference-links and its kin replace a link with a reference. */
function kindOf({type}: Node): string {
  return type === 'linkReference' ? 'link' : type === 'imageReference' ? 'image' : type
}

function fieldsOf(node: MdastNode): MdastNode {
  const fields: MdastNode & Record<string, unknown> = {type: node.type}
  for (const [key, value] of Object.entries(node)) {
    if (key === 'children' || key === 'position') continue
    fields[key] = typeof value === 'object' && value ? structuredClone(value) : value
  }
  return fields
}
