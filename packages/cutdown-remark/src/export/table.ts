import type {Alignment, Table} from 'cutdown-ast'
import type * as Md from 'mdast'
import type {Exporter, Handlers} from './exporter.ts'

export const tableHandlers: Handlers = {
  Table: table,
  Row: (node, exporter) => ({
    type: 'tableRow',
    children: exporter.all<Md.TableCell>(node.children)
  }),
  Cell(node, exporter) {
    exporter.isBetweenPipes = !exporter.isForMan
    const children = exporter.inlines(node)
    exporter.isBetweenPipes = false
    return {type: 'tableCell', children}
  }
}

function table(node: Table, exporter: Exporter): Md.Table {
  const rows = exporter.all<Md.TableRow>(node.children)
  if (!node.children[0]?.head) {
    exporter.report(
      node,
      `${exporter.targetName} has no table without a head`,
      'It gets an empty one.'
    )
    rows.unshift({type: 'tableRow', children: []})
  }
  if (node.align.some((align) => align === 'comma' || align === 'decimal')) {
    const note = 'It is aligned to the right.'
    exporter.report(
      node,
      `${exporter.targetName} cannot align a column on a comma or a point`,
      note
    )
  }

  // Markdown hides the cells that the head has no column for.
  const width = rows.reduce(
    (most, row) => Math.max(most, row.children.length),
    node.align.length || 1
  )
  const head = rows[0]!.children
  while (head.length < width) head.push({type: 'tableCell', children: []})

  const align = head.map((_, column) => toAlignType(node.align[column] ?? 'left'))
  return {type: 'table', align, children: rows}
}

export function toAlignType(side: Alignment): Md.AlignType {
  return side === 'left' ? null : side === 'center' ? side : 'right'
}
