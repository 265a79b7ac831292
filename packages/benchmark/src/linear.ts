import {runProbe} from './run.ts'
import type {StageName} from './stages.ts'
import {printRow, round} from './table.ts'

const small = 15_000
const large = 150_000
const seconds = 120

/** Linear work grows tenfold and quadratic work a hundredfold. Garbage collection blurs both. */
const suspectGrowth = 30
/** Below this many milliseconds or MiB, a figure is mostly noise. */
const noise = 20

/** Show how each stage grows on each shape, and return whether all of it is linear. */
export function showGrowth(shapeNames: readonly string[], stages: StageName[]): boolean {
  console.log(`\nAt ${large} repeats, and in brackets the growth from ${small}\n`)
  printRow(['', ...stages.map((stage) => `${stage}, ms`), 'memory, MiB'], true)
  const suspects: string[] = []

  for (const shape of shapeNames) {
    const before = runProbe({kind: 'stages', shape, repeats: small, stages}, {seconds})
    const after = runProbe({kind: 'stages', shape, repeats: large, stages}, {seconds})
    if (typeof before === 'string' || typeof after === 'string') {
      suspects.push(shape)
      printRow([shape, [before, after].find((result) => typeof result === 'string')!])
      continue
    }
    const cells = [...stages, 'memory'].map((key) => {
      const [from, to] = [before[key]!, after[key]!]
      if (to > Math.max(from, noise) * suspectGrowth) suspects.push(`${shape} (${key})`)
      return `${round(to)} (${round(to / Math.max(from, 1))}×)`
    })
    printRow([shape, ...cells])
  }

  console.log(suspects.length > 0 ? `\nNot linear: ${suspects.join(', ')}` : '\nAll linear')
  return suspects.length === 0
}
