import {checkDocument, fixDocument, LinkIndex} from 'cutdown-project'
import {resolve} from 'node:path'
import type {Input} from '../files/find.ts'
import {fileOf} from '../files/read.ts'
import {write} from '../files/write.ts'
import type {Finding} from '../report/findings.ts'
import type {Job, Run} from '../run.ts'
import {plural} from '../terminal.ts'

/** Findings wait for those about links, so that a file is reported once. But not without end. */
const waitingLimit = 20_000

/** `cutdown check` */
export async function check(run: Run): Promise<string> {
  const index = new LinkIndex()
  /** The jobs that have links to other files. */
  const linked = new Map<Input, Job>()
  const waiting = new Map<Input, Finding[]>()
  let waitingCount = 0
  let checked = 0
  let fixed = 0

  async function fix(job: Job): Promise<void> {
    const {input, file, configuration, encode} = job
    const text = await fixDocument(file, configuration, {unsafe: run.call.unsafe})
    if (input.path === undefined) await run.print(text)
    if (text === job.text) return
    if (input.path !== undefined) write(input.path, encode(text), true)
    Object.assign(job, {text, file: fileOf(input, text)})
    fixed++
  }

  async function examine(job: Job): Promise<void> {
    if (run.call.fix) await fix(job)
    const {links} = await checkDocument(job.file, job.configuration)
    index.set(pathOf(job.input), links)
    if (links.unchecked.length > 0) linked.set(job.input, job)
    checked++
  }

  await run.each(examine, async (input, findings) => {
    // From here on, the file has only the messages about its links.
    const file = linked.get(input)?.file
    if (file) Object.assign(file, {messages: [], data: {}})
    if ((waitingCount += findings.length) > waitingLimit) await run.tell(findings)
    else waiting.set(input, findings)
  })

  for (const input of run.inputs.list) {
    const job = linked.get(input)
    if (job) index.check(pathOf(input), job.file)
    const late = job ? run.judge(input, job.file, job.configuration) : []
    await run.tell((waiting.get(input) ?? []).concat(late))
  }
  return `Checked ${plural(checked, 'file')}${run.call.fix ? `, and fixed ${fixed}` : ''}.`
}

/** Standard input stands in the working folder. */
function pathOf({path}: Input): string {
  return path ?? resolve('-')
}
