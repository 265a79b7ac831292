import {chineseOrJapanese} from 'cutdown-ast/internal'
import type {PandocInline, Row} from './types.ts'

// Widths are counted in characters of a code font, which are about as wide as the digits.

/** Pandoc's own limit for a line of a table, past which it wraps the text in the cells. */
const pageWidth = 72
const cellPadding = 2
/** A longer word, such as a URL or a hash, is broken rather than given a column of its width. */
export const longestWord = 40
/** A longer cell asks for no more room, so that it does not squeeze its neighbours. */
const longestCell = 120

const wideCharacter = new RegExp(chineseOrJapanese, 'gu')

export interface TableLayout {
  /** Each column's share of the page. Absent if the table fits with each cell on one line. */
  widths: number[] | undefined
  /** The factor on the font size at which the longest words of all columns fit side by side. */
  scale: number
}

/** Share the page among the columns as a browser does: first for their words, then their lines. */
export function layOut(rows: readonly Row[]): TableLayout {
  const columns: Array<{min: number; max: number}> = []
  for (const [, cells] of rows) {
    for (const [index, [, , , , [block]]] of cells.entries()) {
      const line = block?.t === 'Plain' ? textOf(block.c) : ''
      const word = line.split(' ').reduce((most, {length}) => Math.max(most, length), 0)
      const column = (columns[index] ??= {min: 0, max: 0})
      column.min = Math.max(column.min, Math.min(word, longestWord) + cellPadding)
      column.max = Math.max(column.max, Math.min(line.length, longestCell) + cellPadding)
    }
  }

  const least = columns.reduce((sum, {min}) => sum + min, 0)
  const most = columns.reduce((sum, {max}) => sum + max, 0)
  if (most <= pageWidth) return {widths: undefined, scale: 1}
  // Where the words alone fill the page, running text still gets some more than its longest word.
  const room = Math.min(most, Math.max(pageWidth, least + Math.min((most - least) / 4, 16)))
  const part = most > least ? (room - least) / (most - least) : 0
  const widths = columns.map(({min, max}) => (min + (max - min) * part) / room)
  return {widths, scale: pageWidth / room}
}

/** Text that is as long as the elements are wide, with a space wherever a line can break. */
function textOf(inlines: readonly PandocInline[]): string {
  return inlines.map(textOfOne).join('')
}

function textOfOne(inline: PandocInline): string {
  switch (inline.t) {
    case 'LineBreak':
    case 'SoftBreak':
    case 'Space':
      return ' '
    case 'Str':
      return inline.c.replace(wideCharacter, 'x ')
    case 'Code':
    case 'Math':
      return inline.c[1].replace(wideCharacter, 'x ')
    case 'Image':
      return 'x'.repeat(longestWord / 4)
    case 'Note':
    case 'RawInline':
      return ''
    case 'Cite':
    case 'Link':
    case 'Quoted':
    case 'Span':
      return textOf(inline.c[1])
    default:
      return textOf(inline.c)
  }
}
