import type {Alignment, Row, Table} from 'cutdown-ast'
import type {Element, ElementContent} from 'hast'
import {append, element, elementFor} from '../build.ts'
import type {Handlers, State} from '../state.ts'
import {wrapper} from './blocks.ts'

export const tableHandlers: Handlers = {
  Table(state, node) {
    const head = node.children.filter((row) => row.head)
    const body = node.children.filter((row) => !row.head)
    const parts = append([], rowGroup(state, node, 'thead', head))
    return wrapper(state, node, 'table', append(parts, rowGroup(state, node, 'tbody', body)))
  },

  Row(state, node, parent) {
    const columns = parent?.type === 'Table' ? parent.align : []
    const cells: ElementContent[] = []
    node.children.forEach((cell, column) => {
      const result = state.one(cell, node)
      if (result && 'properties' in result) align(result, columns[column])
      append(cells, result)
    })
    return wrapper(state, node, 'tr', cells)
  },

  Cell(state, node, parent) {
    const tagName = parent?.type === 'Row' && parent.head ? 'th' : 'td'
    return elementFor(state, node, tagName, state.all(node))
  }
}

function rowGroup(state: State, table: Table, tagName: string, rows: Row[]): Element | undefined {
  if (rows.length === 0) return undefined
  const results: ElementContent[] = []
  for (const row of rows) append(results, state.one(row, table))
  const group = element(tagName, {}, state.wrap(results, true))
  const start = rows[0]?.position?.start
  const end = rows.at(-1)?.position?.end
  if (start && end) group.position = {start, end}
  return group
}

/** `left` is also what a column with no mark has, and remark-gfm gives that no `align`. */
function align({properties}: Element, alignment: Alignment | undefined): void {
  if (!alignment || alignment === 'left') return
  properties.align ??= alignment === 'center' ? 'center' : 'right'
  if (alignment === 'comma' || alignment === 'decimal') properties.dataAlign ??= alignment
}
