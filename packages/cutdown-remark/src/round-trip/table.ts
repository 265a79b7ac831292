import type {Alignment, Cell, Node, Row, Table} from 'cutdown-ast'
import type * as Md from 'mdast'
import {update, withChildren, withData} from './fields.ts'
import type {Restorer} from './restorer.ts'
import type {MdastNode} from './snapshot.ts'

export function restoreTable(node: MdastNode, restorer: Restorer): Table {
  const restore = <Type extends Node>(from: MdastNode, blank: Partial<Type> & Node): Type => {
    const origin = restorer.originOf(from)
    return withData(origin?.type === blank.type ? origin : blank, restorer.dataOf(from)) as Type
  }
  const table = restore<Table>(node, {type: 'Table', kind: 'gfm', align: []})
  const headRows = table.kind === 'gfm' ? 1 : 0

  const rows = (node.children ?? []).map((row, index) => {
    const cells = (row.children ?? []).map((cell, column) => {
      const place = {row: Math.max(index - headRows, 0), column}
      return withChildren(
        update(restore<Cell>(cell, {type: 'Cell'}), place),
        restorer.inlines(cell)
      )
    })
    const head = index < headRows || undefined
    return update(restore<Row>(row, {type: 'Row'}), {head, children: cells})
  })

  // mdast has no alignment on a comma or a point, so only a changed one is taken from there.
  const sides = (node as Md.Table).align ?? []
  const before = (restorer.matches.get(node)?.exported.fields as Md.Table | undefined)?.align
  const length = rows.reduce((most, row) => Math.max(most, row.children.length), sides.length)
  const align = Array.from({length}, (_, column): Alignment => {
    const kept = sides[column] === before?.[column] ? table.align[column] : undefined
    return kept ?? sides[column] ?? 'left'
  })
  return update(table, {align, children: rows})
}
