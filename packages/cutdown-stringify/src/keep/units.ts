import type {List, Node, Nodes, Row, Section} from 'cutdown-ast'
import {attributeBlock, withChain} from '../attributes.ts'
import {writeItem} from '../block/list.ts'
import {partsOf, type Part} from '../block/parts.ts'
import type {Place} from '../block/place.ts'
import {writeRow} from '../block/table.ts'
import {Blocks} from '../block/writer.ts'
import {childrenOf, type Context} from '../context.ts'
import {itemMarks} from '../list-layout.ts'
import {noNotes} from '../notes.ts'
import {layOutTable} from '../table-layout.ts'

/** What can be kept, moved or written anew by itself: a block, a heading, an item or a row. */
export interface Unit {
  /** What it is known by: for a heading its Section, for the bare text of an item its first node. */
  node: Node
  /** Its index among its siblings. */
  index: number
  /** The inline nodes of a heading or of bare text. */
  text?: readonly Node[]
  isBare?: boolean
}

/** A container's children, with Pages and Sections laid flat. */
export function unitsOf(parent: Node, context: Context): Unit[] {
  const children = childrenOf(parent)
  if (parent.type === 'List' || parent.type === 'Table') {
    return children.map((node, index) => ({node, index}))
  }
  const blocks = children.flatMap((node) => (node.type === 'Page' ? node.children : [node]))
  return partsOf(parent, blocks, context).map((part, index) => {
    const {node} = part
    if (part.kind === 'text') return {node, index, text: part.children, isBare: true}
    if (part.kind === 'block') return {node, index}
    return {node, index, text: childrenOf(childrenOf(node)[0] ?? node)}
  })
}

/** A node with the position of a parsed unit's own source. */
export function extentOf({node, text, isBare}: Unit): Node {
  if (!isBare) return node.type === 'Section' ? childrenOf(node)[0]! : node
  return {type: 'Text', position: {start: node.position!.start, end: text!.at(-1)!.position!.end}}
}

/** Where lines are written. */
export interface Site {
  parent: Node
  place: Place
  /** What starts the first line, and what the others. */
  first: string
  rest: string
  /** Whether blank lines part the units. */
  hasBlankLines: boolean
}

/** What continues the containers that a line's prefix opens. */
export function continuation(prefix: string): string {
  return prefix.replace(/[^>\t]/g, ' ')
}

/** Write units afresh. `marks` replaces those of an item. */
export function writeUnits(
  units: readonly Unit[],
  {parent, place, first, rest, hasBlankLines}: Site,
  context: Context,
  marks?: [string, string]
): string[] {
  const writer = new Blocks(context)
  const {lines} = writer
  lines.enter(first, rest)

  if (parent.type === 'List' || parent.type === 'Table') {
    for (const [at, {node, index}] of units.entries()) {
      if (at > 0 && hasBlankLines) lines.blank()
      writer.around(node, parent, () => {
        if (parent.type === 'Table') return row(node as Row, writer)
        const list = parent as List
        const own = marks ?? itemMarks(list, index, 'checked' in node && node.checked === true)
        lines.enter(...own)
        writeItem(writer.lists.planItem(node, list.loose), own, '', place, writer)
        lines.exit()
      })
    }
    return lines.list
  }

  const parts = units.map(({node, text, isBare}): Part => {
    const {before, after} = isBare ? noNotes : context.notesOf(node)
    const common = {parent, before: before.slice(), after: after.slice()}
    if (isBare) return {kind: 'text', node, children: text as Nodes[], ...common}
    if (node.type === 'Section') return {kind: 'heading', node: node as Section, ...common}
    return {kind: 'block', node: node as Nodes, ...common}
  })
  if (hasBlankLines) writer.flow(parts, place)
  else for (const part of parts) writer.block(part, place, {})
  return lines.list
}

function row(node: Row, {lines, context}: Blocks): void {
  const {cells, comments} = writeRow(node, false, context)
  lines.comments(comments)
  lines.add(withChain(layOutTable([{cells}], false)[0]!, attributeBlock(node, context)))
}
