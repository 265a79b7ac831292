import {report} from 'cutdown-ast/internal'
import {format as layOut} from 'cutdown-stringify'
import {LineTable} from 'cutdown-tokenizer/internal'
import {write} from '../files/write.ts'
import type {Job, Run} from '../run.ts'
import {plural} from '../terminal.ts'

/** `cutdown format` */
export async function format(run: Run): Promise<string | undefined> {
  const {call} = run
  let seen = 0
  let changed = 0

  await run.each(async (job) => {
    const {input, file, text, configuration, encode} = job
    // It returns new text only once that has parsed to the same tree.
    const formatted = layOut(text, {...configuration.settings, file})
    if (!call.write && !call.check) return run.print(formatted)
    seen++
    if (formatted === text) return
    if (call.check) reportDifference(job, formatted)
    else write(input.path!, encode(formatted), true)
    changed++
  })

  if (call.write) return `Rewrote ${changed} of ${plural(seen, 'file')}.`
  return call.check ? `Checked ${plural(seen, 'file')}.` : undefined
}

function reportDifference({file, text}: Job, formatted: string): void {
  let index = 0
  while (index < text.length && text[index] === formatted[index]) index++
  // Past the limit on messages, it is the count of the rest that becomes an error.
  report(file, {
    code: 'not-formatted',
    reason: 'The file is not formatted; this is the first difference',
    note: 'Run `cutdown format --write`.',
    place: new LineTable(text).point(index),
    fatal: true
  })
}
