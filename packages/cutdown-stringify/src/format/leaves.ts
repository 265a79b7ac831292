import type {Table} from 'cutdown-ast'
import type {Lines} from '../lines.ts'
import {layOutTable, type TableLine} from '../table-layout.ts'
import {textLinesOf, type TextLine} from './text-lines.ts'
import {isLineEnding, leavesOf, type TokenTree} from './tokens.ts'

export function addLines(textLines: readonly TextLine[], lines: Lines, outdent: number = 0): void {
  for (const {text, isComment} of textLines) {
    if (isComment) lines.comments([text])
    else if (text) lines.add(text, outdent)
  }
}

/** A heading, a break or a file line, and the lines of attributes below it. */
export function oneLineBlock(block: TokenTree, source: string): TextLine[] {
  const textLines = textLinesOf([block], source)
  const [first] = textLines
  if (block.type === 'heading' && !first.text.includes(' ')) first.text += ' '
  if (block.type === 'thematicBreak' && !block.children.some(({type}) => type === 'dropped')) {
    first.text = first.text.replace(/^[- \t]*-/, '---')
  }
  return textLines
}

/** A fence keeps its content exactly, and stays open if it is. */
export function formatFence(fence: TokenTree, source: string, lines: Lines): void {
  const {children} = fence
  const openerEnd = children.findIndex(isLineEnding)
  const opener = openerEnd < 0 ? children : children.slice(0, openerEnd)
  const text = textLinesOf(opener, source)[0].text
  // The language touches the marker, unless it would make that longer.
  const touches = opener.some(({type, start}) => type === 'info' && source[start] !== text[0])
  lines.add(touches ? text.replace(/^(...) /, '$1') : text)

  let line: string | undefined
  for (const token of children.slice(opener.length)) {
    if (isLineEnding(token)) {
      if (line !== undefined) lines.add(line)
      line = ''
    } else if (token.type === 'literal' || token.type === 'marker') {
      line += source.slice(token.start, token.end)
    }
  }
  if (line !== undefined) lines.add(line)
}

export function formatTable(
  table: TokenTree,
  {align}: Table,
  source: string,
  lines: Lines,
  pads: boolean
): void {
  const cellsOf = (row: TokenTree): TokenTree[] => row.children.filter(({type}) => type === 'cell')
  const rows = table.children.filter(({type}) => type === 'row' || type === 'delimiterRow')
  const content = rows.map((row): TableLine => {
    const cells = cellsOf(row)
    return row.type === 'row'
      ? {cells: cells.map(({children}) => textLinesOf(children.slice(1), source)[0].text)}
      : {alignments: align.slice(0, cells.length)}
  })
  const texts = layOutTable(content, pads)

  let index = 0
  for (const child of table.children) {
    if (child.type === 'comment') lines.comments([source.slice(child.start + 1, child.end)])
    if (child !== rows[index]) continue
    const rest = textLinesOf(
      child.children.filter(({type}) => type !== 'cell' && type !== 'marker'),
      source
    )
    rest[0].text = `${texts[index++]} ${rest[0].text}`.trimEnd()
    addLines(rest, lines)
  }
}

/** An extension's block keeps its own layout, and only moves with its containers. */
export function formatUnknown(
  block: TokenTree,
  source: string,
  quotes: number,
  lines: Lines
): void {
  let marks = 0
  let margin = 0
  let start = block.start
  let isComment = false
  let indent = block.start
  while (indent > 0 && /[ \t]/.test(source.charAt(indent - 1))) indent--
  indent = block.start - indent - (source[indent - 1] === '>' ? 1 : 0)

  function endLine(end: number): void {
    const text = source.slice(start, end)
    const spaces = text.search(/[^ \t]|$/)
    if (isComment) lines.comments([text.slice(spaces + 1)])
    else lines.add(text.slice(Math.min(spaces, Math.max(indent, 0) + margin)))
  }

  for (const token of leavesOf(block)) {
    if (isLineEnding(token)) {
      endLine(token.start)
      start = token.end
      marks = margin = 0
      isComment = false
    } else if (token.type === 'quoteMarker' && marks++ < quotes) {
      start = token.end
      margin = 1
    } else if (token.type === 'comment') {
      isComment = true
    }
  }
  endLine(block.end)
}
