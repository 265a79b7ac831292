import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {contenders} from './contenders.ts'
import type {Sample} from './documents.ts'
import type {Probe} from './probe.ts'
import {binaryOf, inScratchFolder, runNode, runProbe} from './run.ts'
import {printRow, round} from './table.ts'

/** A measurement, or why there is none. */
type Figure = number | string

const commandRuns = 7

/** Measure each library on a sample, and print each figure with its ratio to ours. */
export function comparePeers(sample: Sample, names: readonly string[]): void {
  const size = Math.round(Buffer.byteLength(sample.markdown) / 1000)
  console.log(`\n${sample.name}, ${size} kB${sample.gfm ? ', with GFM' : ''}\n`)
  printRow(['', 'tree, ms', 'HTML, ms', 'command, ms', 'memory ×10, MiB'], true)

  let ours: Figure[] | undefined
  for (const name of names) {
    const figures = inScratchFolder((folder) => measure(name, sample, folder))
    ours ??= figures
    printRow([name, ...figures.map((figure, index) => withRatio(figure, ours![index]!))])
  }
}

function measure(contender: string, sample: Sample, folder: string): Figure[] {
  const {gfm} = sample
  const [text, extension] =
    contender === 'cutdown' ? [sample.cutdown, 'cutdown'] : [sample.markdown, 'md']
  const path = join(folder, `one.${extension}`)
  const tenfold = join(folder, `ten.${extension}`)
  writeFileSync(path, text)
  writeFileSync(tenfold, `${text}\n`.repeat(10))

  return [
    figureOf({kind: 'time', contender, task: 'tree', path, gfm}, 'time'),
    figureOf({kind: 'time', contender, task: 'html', path, gfm}, 'time'),
    timeCommand(contender, path, gfm),
    figureOf({kind: 'memory', contender, path: tenfold, gfm}, 'memory')
  ]
}

function figureOf(probe: Probe, key: string): Figure {
  const result = runProbe(probe, {seconds: 180})
  return typeof result === 'string' ? result : result[key]!
}

/** The best time of the whole process, from a cold start. */
function timeCommand(contender: string, path: string, gfm: boolean): Figure {
  const command = contenders[contender]!.command?.(gfm)
  if (!command) return 'has none'
  const [packageName, binary, ...flags] = command
  const args = [binaryOf(packageName, binary), ...flags, path]

  let best = Infinity
  for (let run = 0; run < commandRuns; run++) {
    const {status, time} = runNode(args, {}, 'ignore')
    if (status !== 0) return 'failed'
    best = Math.min(best, time)
  }
  return best
}

function withRatio(figure: Figure, ours: Figure): string {
  if (typeof figure === 'string') return figure
  if (typeof ours === 'string') return round(figure)
  const ratio = figure / ours
  return `${round(figure)} (${ratio.toFixed(ratio < 10 ? 2 : 0)}×)`
}
