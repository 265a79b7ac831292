/** A measurement, or why there is none. */
export type Figure = number | string
export type Figures = Record<string, Figure>

/** Print one row of a Markdown table, so that a run can be pasted into the docs as it comes. */
export function printRow(cells: readonly string[], isHead: boolean = false): void {
  const widths = cells.map((_, column) => (column === 0 ? 24 : 18))
  const padded = cells.map((cell, column) =>
    column === 0 ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!)
  )
  console.log(`| ${padded.join(' | ')} |`)
  if (!isHead) return
  const rules = widths.map((width, column) => '-'.repeat(width - 1) + (column === 0 ? '-' : ':'))
  console.log(`| ${rules.join(' | ')} |`)
}

/** A figure, with a decimal only while it is small. */
export function round(value: number): string {
  return value.toFixed(value < 20 ? 1 : 0)
}
