import type {Alignment as Align, Row as RowNode} from 'cutdown-ast'
import {attr, span} from '../elements.ts'
import type {Handlers, State} from '../state.ts'
import {layOut} from '../table-layout.ts'
import type {Alignment, Cell, ColSpec, PandocInline, Row} from '../types.ts'

const alignments: Record<Align, Alignment['t']> = {
  // It is also what a column with no mark has.
  left: 'AlignDefault',
  center: 'AlignCenter',
  right: 'AlignRight',
  comma: 'AlignRight',
  decimal: 'AlignRight'
}

export const tableHandlers: Handlers = {
  Table(node, state) {
    if (node.align.some((align) => align === 'comma' || align === 'decimal')) {
      const reason = 'Pandoc cannot align a column at its commas or decimal points'
      state.report(node.children[0] ?? node, reason, 'It is aligned to the right.')
    }
    const rows = (isHead: boolean): Row[] =>
      node.children
        .filter(({head = false}) => head === isHead)
        .map((child) => row(child, node.align.length, state))
    const [head, body] = [rows(true), rows(false)]
    const {widths} = layOut(head.concat(body))
    const columns = node.align.map((align, column): ColSpec => {
      const width = widths?.[column]
      return [{t: alignments[align]}, width ? {t: 'ColWidth', c: width} : {t: 'ColWidthDefault'}]
    })
    return {
      t: 'Table',
      c: [attr(), [null, []], columns, [attr(), head], [[attr(), 0, [], body]], [attr(), []]]
    }
  }
}

function row(node: RowNode, columnCount: number, state: State): Row {
  const attributes = attr()
  state.withAttributes([span(attributes, [])], node)
  const cells = node.children.map((child) => cell(state.inlines(child), 1))
  // Typst would fill a short row with the cells of the next.
  if (cells.length < columnCount) cells.push(cell([], columnCount - cells.length))
  return [attributes, cells]
}

function cell(content: PandocInline[], columnSpan: number): Cell {
  const blocks: Cell[4] = content.length > 0 ? [{t: 'Plain', c: content}] : []
  return [attr(), {t: 'AlignDefault'}, 1, columnSpan, blocks]
}
