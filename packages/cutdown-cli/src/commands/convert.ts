import type {Document} from 'cutdown-ast'
import {conversionRules, lintTree} from 'cutdown-lint/internal'
import {transform} from 'cutdown-project'
import {Destinations} from '../convert/destinations.ts'
import type {Site} from '../convert/site.ts'
import {parse} from '../document.ts'
import {UsageError} from '../errors.ts'
import {formats} from '../formats/index.ts'
import type {Job, Run} from '../run.ts'
import {plural} from '../terminal.ts'

/** `cutdown [FILE...]` */
export async function convert(run: Run): Promise<string | undefined> {
  const {call, inputs} = run
  const destinations = call.output ? new Destinations(call.output, inputs, call) : undefined
  const isSeveral = inputs.list.length > 1
  if (!destinations && isSeveral && (call.standalone || call.to === 'xml')) {
    throw new UsageError(
      'Several complete documents cannot share the output; add `--output FOLDER`'
    )
  }
  const site = await siteOf(run, destinations)
  const {write} = await formats[call.to].load()
  let written = 0

  async function serialize(tree: Document, job: Job): Promise<string> {
    const {plugins} = job.configuration
    return plugins?.compiler ? String(plugins.stringify(tree, job.file)) : write(tree, job, call)
  }

  await run.each(async (job) => {
    const {input, file, configuration} = job
    const parsed = await parse(job)
    const {settings, plugins} = configuration
    const rules = {...settings.rules, ...conversionRules}
    const settle =
      input.language === 'cutdown'
        ? lintTree(parsed, file, {...settings, rules, plugins})
        : undefined
    const tree = await transform(parsed, file, configuration)
    settle?.()
    const used = site?.relink(tree, input)
    const text = await serialize(tree, job)

    if (!destinations) return run.print(isSeveral && call.to === 'json' ? `${text}\n` : text)
    destinations.write(input, text)
    written++
    if (used) await site?.bringAlong(used, input)
  })
  return destinations?.base || call.watch ? `Converted ${plural(written, 'file')}.` : undefined
}

/** Links matter only in a folder of documents for people. */
async function siteOf(run: Run, destinations: Destinations | undefined): Promise<Site | undefined> {
  if (!destinations?.base || !['html', 'markdown', 'cutdown'].includes(run.call.to))
    return undefined
  const {Site} = await import('../convert/site.ts')
  return new Site(run, destinations, destinations.base)
}
