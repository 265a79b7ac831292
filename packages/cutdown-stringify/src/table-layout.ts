import type {Alignment} from 'cutdown-ast'
import stringWidth from 'string-width'

/** A line of a table: its cells as text, or the alignments of a delimiter row. */
export type TableLine = {cells: readonly string[]} | {alignments: readonly Alignment[]}

const marks: Record<Alignment, readonly [string, string]> = {
  left: ['', ''],
  right: ['', ':'],
  center: [':', ':'],
  comma: ['', ','],
  decimal: ['', '.']
}

const delimiterWidth = 3

/** One huge cell above many small ones would take quadratic space, so such a table is not padded. */
const maxGrowth = 32

/** How many columns some text takes up on a screen. */
export function displayWidth(text: string): number {
  // Segmenting takes quadratic time on some engines, so long text is measured in parts.
  let width = 0
  for (const [part] of text.matchAll(/[^]{1,512}[^\s\p{Script=Han}]{0,64}/gu)) {
    width += stringWidth(part, {countAnsiEscapeCodes: true})
  }
  return width
}

/** The lines of a table from their first `|` to their last. A line has only the cells it is given. */
export function layOutTable(lines: readonly TableLine[], pads: boolean): string[] {
  const sizes = lines.map((line) =>
    'cells' in line ? line.cells.map(displayWidth) : line.alignments.map(() => delimiterWidth)
  )
  const widths = pads ? columnWidths(sizes) : []
  const alignments = lines.find((line) => 'alignments' in line)?.alignments ?? []

  return lines.map((line, row) => {
    const cells =
      'cells' in line
        ? line.cells.map((cell, column) =>
            pad(cell, (widths[column] ?? 0) - (sizes[row]?.[column] ?? 0), alignments[column])
          )
        : line.alignments.map((alignment, column) => delimiter(alignment, widths[column]))
    return tableLine(cells)
  })
}

export function tableLine(cells: readonly string[]): string {
  return cells.length === 0 ? '|' : `| ${cells.join(' | ')} |`
}

function columnWidths(sizes: readonly (readonly number[])[]): number[] {
  const widths: number[] = []
  for (const row of sizes) {
    for (const [column, size] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, size)
  }
  let compact = 0
  let padded = 0
  for (const row of sizes) {
    for (const [column, size] of row.entries()) {
      compact += size + ' | '.length
      padded += widths[column] ?? 0
    }
  }
  return padded > compact * maxGrowth ? [] : widths
}

function pad(cell: string, room: number, alignment: Alignment = 'left'): string {
  if (room <= 0) return cell
  const left = alignment === 'left' ? 0 : alignment === 'center' ? room >> 1 : room
  return ' '.repeat(left) + cell + ' '.repeat(room - left)
}

function delimiter(alignment: Alignment, width: number = delimiterWidth): string {
  const [first, last] = marks[alignment] ?? marks.left
  return first + '-'.repeat(width - first.length - last.length) + last
}
