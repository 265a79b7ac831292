import {spawnSync, type SpawnSyncReturns} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import type {Probe} from './probe.ts'
import type {Figures} from './table.ts'

/** The folder of this package, from which the commands find their plugins. */
export const home: string = join(import.meta.dirname, '..')

export interface Bounds {
  /** The size of the heap, in MiB. */
  heap?: number
  seconds?: number
}

/** Run a script in a new Node process. */
export function runNode(
  args: readonly string[],
  {heap, seconds = 600}: Bounds = {},
  output: 'pipe' | 'ignore' = 'pipe'
): SpawnSyncReturns<string> & {time: number} {
  const flags = heap ? [`--max-old-space-size=${heap}`] : []
  const start = performance.now()
  const result = spawnSync(process.execPath, [...flags, ...args], {
    cwd: home,
    encoding: 'utf8',
    stdio: ['ignore', output, 'pipe'],
    maxBuffer: Infinity,
    timeout: seconds * 1000
  })
  return {...result, time: performance.now() - start}
}

/** Take a measurement, or say in a few words why there is none. */
export function runProbe(probe: Probe, bounds?: Bounds): Figures | string {
  const script = join(import.meta.dirname, 'probe.js')
  const {status, stdout, stderr, error} = runNode([script, JSON.stringify(probe)], bounds)
  if (status === 0) return JSON.parse(stdout) as Figures
  if (error) return 'out of time'
  return stderr.includes('out of memory')
    ? 'out of memory'
    : (/^\w*Error.*/m.exec(stderr)?.[0] ?? 'failed')
}

/** The best time of each whole process, from a cold start. They take turns for some two seconds each. */
export function timeCommands(commands: Record<string, string[]>): Figures {
  const entries = Object.entries(commands).map(([key, args]) => ({
    key,
    args,
    best: Infinity,
    spent: 0
  }))
  for (
    let waiting = entries;
    waiting.length > 0;
    waiting = waiting.filter(({spent}) => spent < 2000)
  ) {
    for (const entry of waiting) {
      const {status, time} = runNode(entry.args, {}, 'ignore')
      if (status === 0) entry.best = Math.min(entry.best, time)
      entry.spent += time
    }
  }
  return Object.fromEntries(entries.map(({key, best}) => [key, best < Infinity ? best : 'failed']))
}

/** The script behind a package's binary. */
export function binaryOf(packageName: string, binary: string): string {
  const folder = join(home, 'node_modules', packageName)
  const {bin} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>
  }
  return join(folder, typeof bin === 'string' ? bin : bin[binary]!)
}

/** Do some work in a folder that is removed afterwards. */
export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'cutdown-bench-'))
  try {
    return work(folder)
  } finally {
    rmSync(folder, {recursive: true})
  }
}
