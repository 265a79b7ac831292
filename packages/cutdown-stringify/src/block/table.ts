import type {Row, Table} from 'cutdown-ast'
import type {Range} from 'cutdown-tokenizer'
import {attributeBlock, withChain} from '../attributes.ts'
import {childrenOf, type Context} from '../context.ts'
import {Draft} from '../inline/draft.ts'
import {chooseGuards} from '../inline/guards.ts'
import {Inlines} from '../inline/nodes.ts'
import {layOutTable, type TableLine} from '../table-layout.ts'
import {lineFrame} from './place.ts'
import type {Blocks} from './writer.ts'

interface WrittenRow {
  cells: string[]
  /** The comments of its cells. */
  comments: string[]
}

export function writeTable(table: Table, writer: Blocks): void {
  const {context, lines} = writer
  const rows = table.children
  if (rows.length === 0) return writer.leaveOut(table, 'a Table with no rows')

  const hasHead = table.kind === 'gfm' || rows[0]!.head === true
  if (hasHead && !rows[0]!.head) {
    context.cannotWrite(rows[0]!, 'a `gfm` Table with no head', 'Its first Row is the head.')
  }
  const written = rows.map((row, index) => writeRow(row, !hasHead && index === 1, context))
  const content: TableLine[] = written.slice()
  if (hasHead) {
    const length = Math.max(table.align?.length ?? 0, written[0]!.cells.length, 1)
    const alignments = Array.from({length}, (_, column) => table.align?.[column] ?? 'left')
    content.splice(1, 0, {alignments})
  }

  const texts = layOutTable(content, context.options.padTables)
  let next = 0
  const addLine = (...blocks: string[]): void => {
    if (next === texts.length - 1) blocks.push(attributeBlock(table, context))
    lines.add(withChain(texts[next++]!, ...blocks))
  }
  for (const [index, row] of rows.entries()) {
    writer.around(row, table, () => {
      lines.comments(written[index]!.comments)
      addLine(attributeBlock(row, context))
    })
    if (hasHead && index === 0) addLine()
  }
}

/** A row is guarded as a whole, since an opener of code in one cell would find a closer in another. */
export function writeRow(row: Row, couldBeDelimiter: boolean, context: Context): WrittenRow {
  const frame = lineFrame('row')
  const draft = new Draft(couldBeDelimiter ? {...frame, before: '|\n'} : frame)
  const inlines = new Inlines(draft, context)
  const ranges: Range[] = []

  draft.addMarkup('|')
  for (const cell of row.type === 'Row' ? row.children : [row]) {
    context.refuseAttributes(cell)
    const {before, after} = context.notesOf(cell)
    const start = draft.add(' ').end
    inlines.softBreak(context.comments(cell, before))
    inlines.all(cell.type === 'Cell' ? childrenOf(cell) : [cell])
    inlines.softBreak(context.comments(cell, after))
    inlines.end()
    ranges.push({start, end: draft.add(' ').start})
    draft.addMarkup('|')
  }

  const guards = chooseGuards(draft, row, context)
  let next = 0
  const cells = ranges.map(({start, end}) => {
    const first = next
    while (next < guards.length && guards[next]!.index <= end) next++
    return draft.guarded(guards.slice(first, next), start, end)
  })
  return {cells, comments: inlines.commentsAbove.concat(inlines.comments)}
}
