import {readFileSync} from 'node:fs'
import {timeOf} from './clock.ts'
import {contenders, flatten, type Tasks} from './contenders.ts'
import type {Figures} from './table.ts'

/** A machine has slow spells of seconds, so the libraries take turns, and each keeps its best. */
const rounds = 10
/** The milliseconds of one turn. It has several runs, as the first pays for another's garbage. */
const turn = 120
/** The milliseconds after which a slow task gets no further turn. */
const budget = 3000

/** The best time of each task of each library on its file, by the key `LIBRARY TASK`. */
export async function timeInTurns(
  paths: Record<string, string>,
  wanted: ReadonlyArray<keyof Tasks>,
  gfm: boolean,
  repeats: number
): Promise<Figures> {
  const entries = []
  for (const [name, path] of Object.entries(paths)) {
    const text = readFileSync(path, 'utf8')
    // An addon is not built for every platform.
    const tasks = await contenders[name]?.load(gfm).catch(() => undefined)
    for (const task of wanted) {
      const work = tasks?.[task]
      if (work) entries.push({key: `${name} ${task}`, text, work, best: Infinity, spent: 0})
    }
  }

  for (let round = 0; round < rounds; round++) {
    for (const entry of entries) {
      for (const end = Math.min(entry.spent + turn, budget); entry.spent < end;) {
        const time = timeOf(() => {
          for (let count = 0; count < repeats; count++) flatten(entry.work(entry.text))
        })
        entry.best = Math.min(entry.best, time)
        entry.spent += time
      }
    }
  }
  return Object.fromEntries(entries.map(({key, best}) => [key, best]))
}
