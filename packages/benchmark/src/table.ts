/** A measurement, or why there is none. */
export type Figure = number | string
export type Figures = Record<string, Figure>

const printed: string[] = []

/** Print a line of results. */
export function print(line: string): void {
  printed.push(line)
  console.log(line)
}

/** The results that were printed since the last call. */
export function takePrinted(): string {
  return printed.splice(0).join('\n')
}

/** Print one row of a Markdown table. */
export function printRow(cells: readonly string[], isHead: boolean = false): void {
  const widths = cells.map((_, column) => (column === 0 ? 24 : 18))
  const padded = cells.map((cell, column) =>
    column === 0 ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!)
  )
  print(`| ${padded.join(' | ')} |`)
  if (!isHead) return
  const rules = widths.map((width, column) => '-'.repeat(width - 1) + (column === 0 ? '-' : ':'))
  print(`| ${rules.join(' | ')} |`)
}

/** A figure, with a decimal only while it is small. */
export function round(value: number): string {
  return value.toFixed(value < 20 ? 1 : 0)
}
