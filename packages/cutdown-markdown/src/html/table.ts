import type {Attribute} from 'cutdown-ast'
import {pushAll} from 'cutdown-remark/internal'
import type {AlignType, RootContent, TableCell, TableRow} from 'mdast'
import {anchor, namedBlock, valueOf, withAttributes} from '../nodes.ts'
import {asBlocks, asInlines, visit} from '../tree.ts'
import type {Converter} from './converter.ts'
import type {Element} from './parse.ts'

interface Cell {
  isHead: boolean
  attributes: Attribute[]
  content: RootContent[]
}

interface Row {
  isHead: boolean
  attributes: Attribute[]
  cells: Cell[]
}

/** Far more than a real table has. Each place that a span covers becomes a cell. */
const widestSpan = 50
const unfit = new Set(['code', 'math', 'table'])

/** A table. One with code or another table in a cell becomes named blocks, which can hold those. */
export function table(element: Element, converter: Converter): RootContent[] {
  const rows: Row[] = []
  const above: RootContent[] = []

  function gather(parent: Element, row?: Row): void {
    for (const child of parent.childNodes) {
      if (!('tagName' in child)) {
        pushAll(above, converter.all([child]))
      } else if (child.tagName === 'tr') {
        rows.push({
          isHead: parent.tagName === 'thead',
          attributes: converter.attributes(child),
          cells: []
        })
        gather(child, rows.at(-1))
      } else if (row && /^t[dh]$/.test(child.tagName)) {
        row.cells.push({
          isHead: child.tagName === 'th',
          attributes: converter.attributes(child),
          content: converter.all(child.childNodes)
        })
      } else if (child.tagName === 'caption') {
        above.push(namedBlock('caption', [], converter.blocks(child)))
      } else if (/^(?:col|colgroup|tbody|tfoot|thead)$/.test(child.tagName)) {
        gather(child)
      } else {
        pushAll(above, converter.all([child]))
      }
    }
  }

  gather(element)
  const filled = rows.filter(({cells}) => cells.length > 0)
  const cells = filled.flatMap((row) => row.cells)
  const attributes = converter.attributes(element)
  const report = (reason: string, note: string): void =>
    converter.reading.report('not-in-cutdown', converter.placeOf(element), reason, note)
  if (cells.length === 0) return asBlocks(above)
  if (cells.some(({content}) => holdsUnfit(content))) {
    report(
      'A cell in Cutdown holds no code block or table',
      'The table is the named blocks `:::table`, `:::row` and `:::cell`.'
    )
    return [...asBlocks(above), namedBlock('table', [], filled.map(rowAsBlock), attributes)]
  }
  if (cells.some((cell) => spanOf(cell, 'colspan') + spanOf(cell, 'rowspan') > 2)) {
    report('A cell in Cutdown spans no rows or columns', 'Empty cells fill its place.')
  }
  const [first] = filled
  const isHeadless = !first?.isHead && !first?.cells.every(({isHead}) => isHead)
  const children = layOut(filled, isHeadless)
  const align = children[0]?.children.map((_, column) => alignOf(first?.cells[column]))
  return [
    ...asBlocks(above),
    withAttributes({type: 'table', align, children, data: {isHeadless}}, attributes)
  ]
}

function holdsUnfit(nodes: readonly RootContent[]): boolean {
  let found = false
  for (const node of nodes) visit(node, ({type}) => (found ||= unfit.has(type)))
  return found
}

function rowAsBlock({attributes, cells}: Row): RootContent {
  return namedBlock(
    'row',
    [],
    cells.map((cell) => namedBlock('cell', [], asBlocks(cell.content), cell.attributes)),
    attributes
  )
}

/** Rows in which each cell stands in its column. */
function layOut(rows: readonly Row[], isHeadless: boolean): TableRow[] {
  /** By column: the first row that no cell from above reaches into. */
  const freeFrom: number[] = []
  const empty = (): TableCell => ({type: 'tableCell', children: []})
  const result = rows.map((row, index) => {
    const children: TableCell[] = []
    for (const cell of row.cells) {
      while ((freeFrom[children.length] ?? 0) > index) children.push(empty())
      for (let count = 0; count < spanOf(cell, 'colspan'); count++) {
        freeFrom[children.length] = index + spanOf(cell, 'rowspan')
        children.push(count === 0 ? cellOf(cell, isHeadless || index > 0) : empty())
      }
    }
    return withAttributes({type: 'tableRow', children}, row.attributes)
  })
  for (const {children} of result)
    while (children.length < Math.min(freeFrom.length, widestSpan)) children.push(empty())
  const head = result[0]?.children ?? []
  while (head.length < freeFrom.length) head.push(empty())
  return result
}

function cellOf({attributes, content, isHead}: Cell, isInBody: boolean): TableCell {
  const id = valueOf(attributes, 'id')
  const inlines = asInlines(content) as TableCell['children']
  const shown = isHead && isInBody ? [{type: 'strong', children: inlines}] : inlines
  return {
    type: 'tableCell',
    children: (id ? [anchor(id), ...shown] : shown) as TableCell['children']
  }
}

function spanOf({attributes}: Cell, key: string): number {
  return Math.min(Math.max(Number.parseInt(valueOf(attributes, key) ?? '') || 1, 1), widestSpan)
}

function alignOf(cell: Cell | undefined): AlignType {
  const {attributes = []} = cell ?? {}
  const typed =
    valueOf(attributes, 'align') ??
    /text-align: *(\w+)/.exec(valueOf(attributes, 'style') ?? '')?.[1]
  return typed === 'center' || typed === 'right' ? typed : null
}
