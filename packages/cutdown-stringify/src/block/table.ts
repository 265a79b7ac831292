import type {Row, Table} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Range} from 'cutdown-tokenizer'
import {attributeBlock, withAttributes} from '../attributes.ts'
import type {State} from '../state.ts'
import {Draft} from '../inline/draft.ts'
import {chooseEscapes} from '../inline/escapes.ts'
import {InlineSerializer} from '../inline/serializer.ts'
import {layOutTable, type TableLine} from '../table-layout.ts'
import {singleLine} from './nesting.ts'
import type {BlockSerializer} from './serializer.ts'

interface WrittenRow {
  row: Row
  cells: string[]
  /** The comments of its cells. */
  comments: string[]
}

export function writeTable(table: Table, serializer: BlockSerializer): void {
  const {state, lines} = serializer
  const rows = table.children
  const [first] = rows
  if (!first) return serializer.leaveOut(table, 'a Table with no rows')

  const hasHead = table.kind === 'gfm' || first.head === true
  if (hasHead && !first.head) {
    state.cannotWrite(first, 'a `gfm` Table with no head', 'Its first Row is the head.')
  }
  const written = rows.map((row, index) => writeRow(row, !hasHead && index === 1, state))
  const content: TableLine[] = written.slice()
  if (hasHead) {
    const length = Math.max(table.align?.length ?? 0, written[0]?.cells.length ?? 0, 1)
    const alignments = Array.from({length}, (_, column) => table.align?.[column] ?? 'left')
    content.splice(1, 0, {alignments})
  }

  const remaining = layOutTable(content, state.padsTables).reverse()
  const addLine = (...blocks: string[]): void => {
    if (remaining.length === 1) blocks.push(attributeBlock(table, state))
    lines.add(withAttributes(remaining.pop() ?? '', ...blocks))
  }
  for (const [index, {row, comments}] of written.entries()) {
    serializer.around(row, table, () => {
      lines.comments(comments)
      addLine(attributeBlock(row, state))
    })
    if (hasHead && index === 0) addLine()
  }
}

/** A row is escaped as a whole, since an opener of code in one cell would find a closer in another. */
export function writeRow(row: Row, couldBeDelimiter: boolean, state: State): WrittenRow {
  const surroundings = singleLine('row')
  const draft = new Draft(couldBeDelimiter ? {...surroundings, before: '|\n'} : surroundings)
  const inlines = new InlineSerializer(draft, state)
  const ranges: Range[] = []

  draft.addMarkup('|')
  for (const cell of row.type === 'Row' ? row.children : [row]) {
    state.refuseAttributes(cell)
    const {before, after} = state.triviaOf(cell)
    const start = draft.add(' ').end
    inlines.softBreak(state.comments(cell, before))
    inlines.all(cell.type === 'Cell' ? childrenOf(cell) : [cell])
    inlines.softBreak(state.comments(cell, after))
    inlines.end()
    ranges.push({start, end: draft.add(' ').start})
    draft.addMarkup('|')
  }

  const escapes = chooseEscapes(draft, row, state)
  let next = 0
  const cells = ranges.map(({start, end}) => {
    const first = next
    while ((escapes[next]?.index ?? Infinity) <= end) next++
    return draft.escaped(escapes.slice(first, next), start, end)
  })
  return {row, cells, comments: inlines.commentsAbove.concat(inlines.comments)}
}
