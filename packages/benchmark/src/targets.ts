import {print, printRow, type Figure} from './table.ts'

/** One of our figures, which is to stay within a multiple of another. */
export interface Target {
  name: string
  ours: Figure | undefined
  theirs: Figure | undefined
  /** The greatest ratio that meets it. Default: 1. */
  limit?: number
}

/** Print each ratio, met or not. One for which a library was left out has no row. */
export function printTargets(targets: readonly Target[]): void {
  print('')
  printRow(['Cutdown divided by the other', 'ratio', 'target', 'met'], true)
  for (const {name, ours, theirs, limit = 1} of targets) {
    if (typeof ours !== 'number' || typeof theirs !== 'number') continue
    const ratio = ours / theirs
    printRow([
      name,
      ratio.toFixed(limit < 1 ? 3 : 2),
      `at most ${limit}`,
      ratio <= limit ? 'yes' : 'no'
    ])
  }
}
