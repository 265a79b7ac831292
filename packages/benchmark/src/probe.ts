// Takes one measurement in a process of its own, and prints it as JSON.
import {readFileSync} from 'node:fs'
import {contenders, flatten, type Tasks} from './contenders.ts'
import type {StageName} from './stages.ts'
import type {Figures} from './table.ts'

/** One thing to measure. */
export type Probe =
  | {
      kind: 'times'
      paths: Record<string, string>
      tasks: Array<keyof Tasks>
      gfm: boolean
      repeats: number
    }
  | {kind: 'memory'; contender: string; path: string; gfm: boolean}
  | {kind: 'chunks'; paths: Record<string, string>}
  | {kind: 'once'; task: keyof Tasks; path: string}
  | {kind: 'stages'; shape: string; repeats: number; stages: StageName[]}

/** The most memory that the process has held, in MiB. */
function peakMemory(): number {
  return process.resourceUsage().maxRSS / 1024
}

async function measure(probe: Probe): Promise<Figures> {
  if (probe.kind === 'stages') {
    const {timeStages} = await import('./stages.ts')
    const before = peakMemory()
    const times = timeStages(probe.shape, probe.repeats, probe.stages)
    return {...times, memory: peakMemory() - before}
  }

  if (probe.kind === 'times') {
    const {timeInTurns} = await import('./turns.ts')
    return timeInTurns(probe.paths, probe.tasks, probe.gfm, probe.repeats)
  }

  if (probe.kind === 'chunks') {
    const {timeChunks} = await import('./chunks.ts')
    return timeChunks(probe.paths)
  }

  const text = readFileSync(probe.path, 'utf8')
  if (probe.kind === 'once') {
    const tasks = await contenders.cutdown!.load(false)
    const start = performance.now()
    try {
      flatten(tasks[probe.task]?.(text))
    } catch (error) {
      const {ruleId} = error as {ruleId?: string}
      if (!ruleId) throw error
      return {time: performance.now() - start, refusal: ruleId}
    }
    return {time: performance.now() - start}
  }

  const tasks = await contenders[probe.contender]!.load(probe.gfm)
  flatten(tasks.html(text))
  return {memory: peakMemory()}
}

console.log(JSON.stringify(await measure(JSON.parse(process.argv[2]!) as Probe)))
