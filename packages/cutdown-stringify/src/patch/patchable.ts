import type {List, Node, Nodes, Row, Section} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {attributeBlock, withAttributes} from '../attributes.ts'
import {writeItem} from '../block/list.ts'
import {flatten, type FlatBlock} from '../block/flatten.ts'
import type {Nesting} from '../block/nesting.ts'
import {writeRow} from '../block/table.ts'
import {BlockSerializer} from '../block/serializer.ts'
import type {State} from '../state.ts'
import {itemMarks} from '../list-layout.ts'
import type {ParsedNode} from '../parsed.ts'
import {noTrivia} from '../trivia.ts'
import {tableLine} from '../table-layout.ts'

/** What can be kept, moved or written anew by itself: a block, a heading, an item or a row. */
export interface Patchable<Type extends Node = Node> {
  /** What it is known by: for a heading its Section, for the bare text of an item its first node. */
  node: Type
  /** Its index among its siblings. */
  index: number
  /** The inline nodes of a heading or of bare text. */
  text?: readonly Type[]
  isBare?: boolean
}

/** The same in the original tree. */
export type OldPatchable = Patchable<ParsedNode>

/** A container's children, with Pages and Sections laid flat. */
export function patchablesOf(parent: ParsedNode, state: State): OldPatchable[]
export function patchablesOf(parent: Node, state: State): Patchable[]
export function patchablesOf(parent: Node, state: State): Patchable[] {
  const children = childrenOf(parent)
  if (parent.type === 'List' || parent.type === 'Table') {
    return children.map((node, index) => ({node, index}))
  }
  const blocks = children.flatMap((node) => (node.type === 'Page' ? node.children : [node]))
  return flatten(parent, blocks, state).map((flat, index) => {
    const {node} = flat
    if (flat.kind === 'text') return {node, index, text: flat.children, isBare: true}
    if (flat.kind === 'block') return {node, index}
    return {node, index, text: childrenOf(childrenOf(node)[0] ?? node)}
  })
}

/** A node with the position of just that part of the source which a patchable stands for. */
export function extentOf({node, text, isBare}: OldPatchable): ParsedNode {
  if (!isBare) return node.type === 'Section' ? (node.children[0] as ParsedNode) : node
  const {end} = (text?.at(-1) ?? node).position
  return {type: 'Text', value: '', position: {start: node.position.start, end}}
}

/** Where lines are written. */
export interface Container {
  parent: Node
  nesting: Nesting
  /** What starts the first line, and what the others. */
  first: string
  rest: string
  /** Whether blank lines part its blocks. */
  hasBlankLines: boolean
}

/** What continues the containers that a line's prefix opens. */
export function continuation(prefix: string): string {
  return prefix.replace(/[^>\t]/g, ' ')
}

/** Write blocks afresh. `marks` replaces those of an item. */
export function writeAnew(
  blocks: readonly Patchable[],
  {parent, nesting, first, rest, hasBlankLines}: Container,
  state: State,
  marks?: [string, string]
): string[] {
  const serializer = new BlockSerializer(state)
  const {lines} = serializer
  lines.enter(first, rest)

  if (parent.type === 'List' || parent.type === 'Table') {
    for (const [at, {node, index}] of blocks.entries()) {
      if (at > 0 && hasBlankLines) lines.blank()
      serializer.around(node, parent, () => {
        if (parent.type === 'Table') return row(node as Row, serializer)
        const list = parent as List
        const own = marks ?? itemMarks(list, index, 'checked' in node && node.checked === true)
        lines.enter(...own)
        writeItem(serializer.lists.planItem(node, list.loose), own, '', nesting, serializer)
        lines.exit()
      })
    }
    return lines.list
  }

  const flats = blocks.map(({node, text, isBare}): FlatBlock => {
    const {before, after} = isBare ? noTrivia : state.triviaOf(node)
    const common = {parent, before: before.slice(), after: after.slice()}
    if (isBare) return {kind: 'text', node, children: text as Nodes[], ...common}
    if (node.type === 'Section') return {kind: 'heading', node: node as Section, ...common}
    return {kind: 'block', node: node as Nodes, ...common}
  })
  if (hasBlankLines) serializer.flow(flats, nesting)
  else for (const flat of flats) serializer.block(flat, nesting, {})
  return lines.list
}

function row(node: Row, {lines, state}: BlockSerializer): void {
  const {cells, comments} = writeRow(node, false, state)
  lines.comments(comments)
  lines.add(withAttributes(tableLine(cells), attributeBlock(node, state)))
}
