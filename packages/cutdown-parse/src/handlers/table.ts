import type {Alignment, Cell, Row, Table} from 'cutdown-ast'
import type {Token} from 'cutdown-tokenizer'
import type {Builder} from '../builder.ts'
import {spanOf} from '../position.ts'

export function table(token: Token, build: Builder): Table {
  const node: Table = {type: 'Table', kind: 'simple', align: [], children: []}
  let rowIndex = 0

  for (let line; (line = build.next(token));) {
    let row: Row | undefined
    if (line.type === 'row') {
      row = buildRow(line, rowIndex++, build)
      node.children.push(row)
      while (node.align.length < row.children.length) node.align.push('left')
    } else if (line.type === 'delimiterRow') {
      node.kind = 'gfm'
      node.children[0]!.head = true
      rowIndex = 0
      for (let cell, column = 0; (cell = build.find(line, 'cell')); column++) {
        node.align[column] = alignment(build.slice(build.find(cell, 'alignment')!))
      }
    }

    const chain = build.takeChain()
    if (!chain) continue
    const slots = row ? [row] : []
    build.attributes.deal(chain, line.end === token.end ? [node, ...slots] : slots)
  }
  return node
}

function buildRow(token: Token, row: number, build: Builder): Row {
  const cells: Cell[] = []
  for (let cell; (cell = build.find(token, 'cell'));) {
    build.countNode(cell.start)
    const children = build.inlines(cell)
    // A cell's own text is what is left of it when trimmed, so an empty one is a point.
    const position =
      children.length > 0 ? spanOf(children) : build.lines.position(cell.start + 1, cell.start + 1)
    cells.push({type: 'Cell', row, column: cells.length, children, position})
  }
  return {type: 'Row', children: cells.slice(), position: build.position(token)}
}

function alignment(marks: string): Alignment {
  switch (marks.at(-1)) {
    case ':':
      return marks.startsWith(':') ? 'center' : 'right'
    case ',':
      return 'comma'
    case '.':
      return 'decimal'
    default:
      return 'left'
  }
}
