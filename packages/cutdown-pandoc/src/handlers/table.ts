import type {Alignment as Align, Cell as CellNode, Row as RowNode, Table} from 'cutdown-ast'
import {attr, span} from '../elements.ts'
import type {Handlers, State} from '../state.ts'
import type {Alignment, Cell, ColSpec, Row} from '../types.ts'

const alignments: Record<Align, Alignment['t']> = {
  // It is also what a column with no mark has.
  left: 'AlignDefault',
  center: 'AlignCenter',
  right: 'AlignRight',
  comma: 'AlignRight',
  decimal: 'AlignRight'
}

/** Pandoc's own limit for a line of a table, past which it wraps the text in the cells. */
const pageWidth = 72
/** A column is given room for at least this many characters, and counts as at most so many. */
const [narrowest, widest] = [8, 48]

export const tableHandlers: Handlers = {
  Table(node, state) {
    if (node.align.some((align) => align === 'comma' || align === 'decimal')) {
      const reason = 'Pandoc cannot align a column at its commas or decimal points'
      state.report(node.children[0] ?? node, reason, 'It is aligned to the right.')
    }
    const rows = (isHead: boolean): Row[] =>
      node.children.filter(({head = false}) => head === isHead).map((child) => row(child, state))
    const head: [Row[0], Row[]] = [attr(), rows(true)]
    return {
      t: 'Table',
      c: [attr(), [null, []], columnsOf(node), head, [[attr(), 0, [], rows(false)]], [attr(), []]]
    }
  }
}

/** Pandoc fills a short row with empty cells by itself. */
function row(node: RowNode, state: State): Row {
  const attributes = attr()
  state.withAttributes([span(attributes, [])], node)
  return [attributes, node.children.map((child) => cell(child, state))]
}

function cell(node: CellNode, state: State): Cell {
  const content = state.inlines(node)
  return [attr(), {t: 'AlignDefault'}, 1, 1, content.length > 0 ? [{t: 'Plain', c: content}] : []]
}

/** With no widths, LaTeX sets each cell on one line, and a wide table runs off the page. */
function columnsOf({align, children}: Table): ColSpec[] {
  const lengths = align.map(() => 0)
  for (const {children: cells} of children) {
    cells.forEach(({position}, column) => {
      const length = position ? position.end.column - position.start.column : 0
      lengths[column] = Math.max(lengths[column] ?? 0, length)
    })
  }
  const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)
  const isWide = sum(lengths) > pageWidth
  const shares = lengths.map((length) => Math.min(Math.max(length, narrowest), widest))
  const total = sum(shares)
  return align.map((each, column) => [
    {t: alignments[each]},
    isWide ? {t: 'ColWidth', c: (shares[column] ?? 0) / total} : {t: 'ColWidthDefault'}
  ])
}
