import {parse, transform} from '../document.ts'
import type {Run} from '../run.ts'
import {plural} from '../terminal.ts'

/** `cutdown check` */
export async function check(run: Run): Promise<string> {
  let checked = 0
  await run.each(async (job) => {
    await transform(await parse(job), job.file, job.configuration)
    checked++
  })
  return `Checked ${plural(checked, 'file')}.`
}
