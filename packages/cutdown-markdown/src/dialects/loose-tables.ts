import {placed} from 'cutdown-remark/internal'
import type {Paragraph, RootContent, Table, TableRow} from 'mdast'
import type {Dialect, Reading} from '../reading.ts'
import {isDirectlyBelow, rewrite} from '../tree.ts'

/** `|---+---|` between two parts of a table, or `|===` above its foot. */
const separator = /^\|(?=.*(?:--|==))[-=+:| \t]*$/

/** kramdown's tables, which need no head, and may have lines between their parts. */
export const looseTables: Dialect = {
  transform(tree, reading) {
    if (!reading.reads('gfm')) return
    rewrite(tree, (children) =>
      children.flatMap((node, index) => {
        if (node.type === 'table') node.children = withoutSeparators(node, reading)
        return node.type === 'paragraph' ? convert(node, children[index + 1], reading) : node
      })
    )
  }
}

/** To GitHub a row of dashes is text, and may stand for empty cells. So only `=` and `+` tell. */
function withoutSeparators({children: rows}: Table, reading: Reading): TableRow[] {
  return rows.filter((row, index) => {
    const typed = reading.typed(row)
    return index === 0 || !separator.test(typed) || !/^\|=[=|+]*$|-\+-/.test(typed.trim())
  })
}

function convert(node: Paragraph, next: RootContent | undefined, reading: Reading): RootContent[] {
  const typed = reading.typed(node)
  if (!typed.startsWith('|')) return [node]
  const lines = typed.split(/(?:\r\n?|\n)[ \t>]*/)
  if (!lines.every((line) => line.startsWith('|'))) return [node]
  const rows = lines.filter((line) => !separator.test(line))
  if (rows.length === 0) return next?.type === 'table' && isDirectlyBelow(next, node) ? [] : [node]
  if (rows.length < 2) return [node]

  // Read the rows as GitHub's, below an empty head that is wide enough.
  const width = rows.reduce((most, row) => Math.max(most, row.split('|').length), 0)
  const head = [`|${' |'.repeat(width)}`, `|${'-|'.repeat(width)}`]
  const [table] = reading.readPart([...head, ...rows].join('\n'), node)
  if (table?.type !== 'table') return [node]
  table.children.shift()
  const size = table.children.reduce((most, row) => Math.max(most, row.children.length), 0)
  const align = Array.from({length: size}, () => null)
  const isHeadless = !separator.test(lines[lines.indexOf(rows[0]!) + 1] ?? '')
  return [placed({...table, align, data: {isHeadless}}, node)]
}
