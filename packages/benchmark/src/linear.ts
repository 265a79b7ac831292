import {timeFormat} from './formats.ts'
import {runProbe} from './run.ts'
import type {StageName} from './stages.ts'
import {print, printRow, round, takePrinted, type Figure, type Figures} from './table.ts'
import {printTargets, type Target} from './targets.ts'

const small = 5000
const large = 50_000
const seconds = 60

/** Linear work grows tenfold and quadratic work a hundredfold. Garbage collection blurs both. */
const suspectGrowth = 30
/** Below this many milliseconds or MiB, a figure is mostly noise. */
const noise = 20
/** Work that costs the depth times the size grows in step too, so only its milliseconds show it. */
const suspectTime = 10_000

/** How many times as long as writing a whole tree it may take to write one back after an edit. */
const editLimit = 2

/** The figures of a shape at both sizes, or why there are none. */
type Row = [before: Figures | string, after: Figures | string]

/** Show how each stage and format grows on each shape, and return whether all of it is linear. */
export function showGrowth(shapes: string[], stages: StageName[], formats: string[]): boolean {
  const suspects: string[] = []
  const edits: Target[] = []
  const slowest = new Map<string, {shape: string; value: number; cell: string}>()

  if (stages.length > 0) {
    printTable('Stages, in ms, and their memory in MiB', [...stages, 'memory'], (shape) => {
      const measure = (repeats: number): Figures | string =>
        runProbe({kind: 'stages', shape, repeats, stages}, {seconds})
      const after = measure(large)
      if (typeof after !== 'string' && Number(after.write) > 0 && Number(after.edit) > 0) {
        edits.push({
          name: `${shape}: edit, \`toCutdown\``,
          ours: after.edit,
          theirs: after.write,
          limit: editLimit
        })
      }
      return [measure(small), after]
    })
  }
  if (formats.length > 0) {
    printTable('The command, in ms', formats, (shape) => {
      const [before, after]: [Figures, Figures] = [{}, {}]
      for (const format of formats) {
        const time = (after[format] = timeFormat(shape, large, format, seconds))
        // A quick run cannot have grown too much, so it needs no second one.
        if (Number(time) > noise * suspectGrowth)
          before[format] = timeFormat(shape, small, format, seconds)
      }
      return [before, after]
    })
  }

  // The page takes the summary alone.
  takePrinted()
  print(
    `\nThe worst of ${shapes.length} shapes at ${large} repeats, and its growth from ${small}:\n`
  )
  printRow(['', 'shape', 'ms, or MiB'], true)
  for (const [column, {shape, cell}] of slowest) printRow([column, shape, cell])

  const ratioOf = ({ours, theirs}: Target): number => Number(ours) / Number(theirs)
  if (edits.length > 0) {
    const met = edits.filter((edit) => ratioOf(edit) <= editLimit).length
    print(
      `\nAn edit meets its target on ${met} of ${edits.length} shapes. This is the worst ratio:`
    )
    printTargets(edits.sort((a, b) => ratioOf(b) - ratioOf(a)).slice(0, 1))
  }
  print(
    suspects.length > 0 ? `\nToo slow, or not linear: ${suspects.join(', ')}.` : '\nAll are linear.'
  )
  return suspects.length === 0

  function printTable(title: string, columns: string[], measure: (shape: string) => Row): void {
    console.log(`\n${title}: at ${large} repeats, and in brackets the growth from ${small}\n`)
    printRow(['', ...columns], true)
    for (const shape of shapes) {
      const row = measure(shape)
      const cells = columns.map((column) => {
        const [from, to = ''] = row.map((figures) =>
          typeof figures === 'string' ? figures : figures[column]
        )
        if (isSuspect(from, to)) suspects.push(`${shape} (${column})`)
        if (typeof to === 'string') return to
        const growth = typeof from === 'number' ? ` (${round(to / Math.max(from, 1))}×)` : ''
        const cell = round(to) + growth
        if (to > (slowest.get(column)?.value ?? 0)) slowest.set(column, {shape, value: to, cell})
        return cell
      })
      printRow([shape, ...cells])
    }
  }
}

/** A refusal by a named limit is a fair answer. */
function isSuspect(from: Figure | undefined, to: Figure): boolean {
  if (typeof to === 'string') return !to.startsWith('max-')
  return (
    to > suspectTime || (typeof from === 'number' && to > Math.max(from, noise) * suspectGrowth)
  )
}
