import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {contenders} from './contenders.ts'
import type {Sample} from './documents.ts'
import type {Probe} from './probe.ts'
import {binaryOf, inScratchFolder, runNode, runProbe} from './run.ts'
import {printRow, round} from './table.ts'

/** A measurement, or why there is none. */
type Figure = number | string

/** A machine has slow spells of seconds, so the libraries take turns, and each keeps its best. */
const rounds = 3
const commandRuns = 3

/** Measure each library on a sample, and print each figure with its ratio to the first one's. */
export function comparePeers(sample: Sample, names: readonly string[]): void {
  const size = Math.round(Buffer.byteLength(sample.markdown) / 1000)
  console.log(`\n${sample.name}, ${size} kB${sample.gfm ? ', with GFM' : ''}\n`)

  const rows = names.map((): Figure[] => [])
  for (let turn = 0; turn < rounds; turn++) {
    for (const [row, name] of names.entries()) {
      const times = withFile(name, sample, 1, (path) => timesOf(name, path, sample.gfm))
      rows[row] = times.map((time, column) => better(time, rows[row]![column]))
    }
  }

  printRow(['', 'tree, ms', 'HTML, ms', 'command, ms', 'memory ×10, MiB'], true)
  for (const [row, contender] of names.entries()) {
    const memory = withFile(contender, sample, 10, (path) =>
      figureOf({kind: 'memory', contender, path, gfm: sample.gfm}, 'memory')
    )
    rows[row]!.push(memory)
    printRow([contender, ...rows[row]!.map((figure, at) => withRatio(figure, rows[0]![at]!))])
  }
}

/** Do some work on a file with copies of the sample, in the contender's language. */
function withFile<T>(
  contender: string,
  sample: Sample,
  copies: number,
  work: (path: string) => T
): T {
  const [text, name] =
    contender === 'cutdown' ? [sample.cutdown, 'sample.cutdown'] : [sample.markdown, 'sample.md']
  return inScratchFolder((folder) => {
    writeFileSync(join(folder, name), `${text}\n`.repeat(copies))
    return work(join(folder, name))
  })
}

function timesOf(contender: string, path: string, gfm: boolean): Figure[] {
  return [
    figureOf({kind: 'time', contender, task: 'tree', path, gfm}, 'time'),
    figureOf({kind: 'time', contender, task: 'html', path, gfm}, 'time'),
    timeCommand(contender, path, gfm)
  ]
}

function better(figure: Figure, before: Figure | undefined): Figure {
  if (typeof before !== 'number') return figure
  return typeof figure === 'number' ? Math.min(figure, before) : before
}

function figureOf(probe: Probe, key: string): Figure {
  const result = runProbe(probe, {seconds: 60})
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
