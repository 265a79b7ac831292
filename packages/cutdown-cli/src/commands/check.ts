import {checkLinks, fixAll, lint, summaryOf, type LinkSummary} from 'cutdown-lint/internal'
import {parse, transform} from '../document.ts'
import type {Input} from '../files/find.ts'
import {statOf} from '../files/paths.ts'
import {fileOf} from '../files/read.ts'
import {write} from '../files/write.ts'
import type {Finding} from '../report/findings.ts'
import type {Job, Run} from '../run.ts'
import {plural} from '../terminal.ts'

/** Findings wait for those about links, so that a file is reported once. But not without end. */
const waitingLimit = 20_000

/** `cutdown check` */
export async function check(run: Run): Promise<string> {
  const linked = new Map<Input, {job: Job; summary: LinkSummary}>()
  const waiting = new Map<Input, Finding[]>()
  let waitingCount = 0
  let checked = 0
  let fixed = 0

  async function fix(job: Job): Promise<void> {
    const {input, configuration, encode} = job
    const text = fixAll(job.text, configuration.settings)
    if (input.path === undefined) await run.print(text)
    if (text === job.text) return
    if (input.path !== undefined) write(input.path, encode(text), true)
    Object.assign(job, {text, file: fileOf(input, text)})
    fixed++
  }

  async function examine(job: Job): Promise<void> {
    if (run.call.fix) await fix(job)
    const {input, file, configuration} = job
    const tree = await parse(job)
    lint(tree, file, configuration.settings)
    const summary = summaryOf(file)
    if (summary) linked.set(input, {job, summary})
    await transform(tree, file, configuration)
    checked++
  }

  await run.each(examine, async (input, findings) => {
    // From here on, the file has only the messages about its links.
    const file = linked.get(input)?.job.file
    if (file) Object.assign(file, {messages: [], data: {}})
    if ((waitingCount += findings.length) > waitingLimit) await run.tell(findings)
    else waiting.set(input, findings)
  })

  const summaries = Array.from(linked.values(), ({summary}) => summary)
  checkLinks(summaries, (path) => statOf(path) !== undefined)
  for (const input of run.inputs.list) {
    const job = linked.get(input)?.job
    const late = job ? run.judge(input, job.file, job.configuration) : []
    await run.tell((waiting.get(input) ?? []).concat(late))
  }
  return `Checked ${plural(checked, 'file')}${run.call.fix ? `, and fixed ${fixed}` : ''}.`
}
