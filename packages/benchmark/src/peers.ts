import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {contenders} from './contenders.ts'
import type {Sample} from './documents.ts'
import {binaryOf, inScratchFolder, runProbe, timeCommands} from './run.ts'
import {print, printRow, round, type Figure, type Figures} from './table.ts'

const headings = {
  tree: 'tree, ms',
  html: 'HTML, ms',
  command: 'command, ms',
  memory: 'memory ×10, MiB'
}

export type Column = keyof typeof headings

/**
 * Measure libraries on a sample, and print each figure with its ratio to Cutdown's.
 *
 * @returns The figures, by the key `LIBRARY COLUMN`.
 */
export function comparePeers(sample: Sample, names: string[], columns: Column[]): Figures {
  const {gfm, markdown, name, repeats} = sample
  const size = Math.round(Buffer.byteLength(markdown) / 1000)
  print(
    `\n${name}, ${size} kB${gfm ? ', with GFM' : ''}${repeats > 1 ? `, ${repeats} times` : ''}:\n`
  )

  const figures = withFiles(sample, names, 1, (paths) => {
    const tasks = columns.filter((column) => column === 'tree' || column === 'html')
    const times = runProbe({kind: 'times', paths, tasks, gfm, repeats})
    if (typeof times === 'string') throw new Error(`The libraries could not be timed: ${times}`)
    return {...times, ...(columns.includes('command') && timeCommands(commandsFor(paths, gfm)))}
  })
  if (columns.includes('memory')) {
    withFiles(sample, names, 10, (paths) => {
      for (const [contender, path] of Object.entries(paths)) {
        const result = runProbe({kind: 'memory', contender, path, gfm}, {seconds: 30})
        Object.assign(figures, {
          [`${contender} memory`]: typeof result === 'string' ? result : result.memory
        })
      }
    })
  }

  printRow(['', ...columns.map((column) => headings[column])], true)
  for (const row of names) {
    const cellOf = (column: Column): string =>
      withRatio(figures[`${row} ${column}`], figures[`cutdown ${column}`])
    printRow([row, ...columns.map(cellOf)])
  }
  return figures
}

/** Do some work on files with copies of the sample: for each library, that in its language. */
function withFiles<T>(
  sample: Sample,
  names: string[],
  copies: number,
  work: (paths: Record<string, string>) => T
): T {
  return inScratchFolder((folder) => {
    const [ours, theirs] = [join(folder, 'sample.cutdown'), join(folder, 'sample.md')]
    writeFileSync(ours, `${sample.cutdown}\n`.repeat(copies))
    writeFileSync(theirs, `${sample.markdown}\n`.repeat(copies))
    return work(
      Object.fromEntries(names.map((name) => [name, contenders[name]?.isOurs ? ours : theirs]))
    )
  })
}

function commandsFor(paths: Record<string, string>, gfm: boolean): Record<string, string[]> {
  const commands: Record<string, string[]> = {}
  for (const [name, path] of Object.entries(paths)) {
    const command = contenders[name]?.command?.(gfm)
    if (!command) continue
    const [packageName, binary, ...flags] = command
    commands[`${name} command`] = [binaryOf(packageName, binary), ...flags, path]
  }
  return commands
}

function withRatio(figure: Figure | undefined, ours: Figure | undefined): string {
  if (typeof figure !== 'number') return figure ?? ''
  if (typeof ours !== 'number') return round(figure)
  const ratio = figure / ours
  return `${round(figure)} (${ratio.toFixed(ratio < 10 ? 2 : 0)}×)`
}
