// Takes one measurement in a process of its own, and prints it as JSON.
import {readFileSync} from 'node:fs'
import {contenders, type Tasks} from './contenders.ts'
import type {StageName} from './stages.ts'

/** One thing to measure. */
export type Probe =
  | {kind: 'time'; contender: string; task: keyof Tasks; path: string; gfm: boolean}
  | {kind: 'memory'; contender: string; path: string; gfm: boolean}
  | {kind: 'once'; task: keyof Tasks; path: string}
  | {kind: 'stages'; shape: string; repeats: number; stages: StageName[]}

/** The most memory that the process has held, in MiB. */
function peakMemory(): number {
  return process.resourceUsage().maxRSS / 1024
}

async function measure(probe: Probe): Promise<Record<string, number>> {
  if (probe.kind === 'stages') {
    const {timeStages} = await import('./stages.ts')
    const before = peakMemory()
    const times = timeStages(probe.shape, probe.repeats, probe.stages)
    return {...times, memory: peakMemory() - before}
  }

  const text = readFileSync(probe.path, 'utf8')
  if (probe.kind === 'once') {
    const tasks = await contenders.cutdown!.load(false)
    const start = performance.now()
    tasks[probe.task](text)
    return {time: performance.now() - start}
  }

  const tasks = await contenders[probe.contender]!.load(probe.gfm)
  if (probe.kind === 'memory') {
    tasks.html(text)
    return {memory: peakMemory()}
  }

  const {Bench} = await import('tinybench')
  const bench = new Bench({time: 2000, iterations: 1, warmupTime: 1000, warmupIterations: 1})
  const {result} = bench.add(probe.task, () => tasks[probe.task](text)).runSync()[0]!
  if (result.state !== 'completed') throw new Error(`The run ended as ${result.state}`)
  return {time: result.latency.min}
}

console.log(JSON.stringify(await measure(JSON.parse(process.argv[2]!) as Probe)))
