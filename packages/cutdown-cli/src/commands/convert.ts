import type {Document} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import {Destinations} from '../convert/destinations.ts'
import type {Folder} from '../convert/folder.ts'
import {prepareTree} from '../convert/prepare.ts'
import {UsageError} from '../errors.ts'
import type {Input} from '../files/find.ts'
import {nameOf} from '../files/paths.ts'
import {isPandocFormat, writers} from '../formats/index.ts'
import type {Job, Run} from '../run.ts'
import {plural} from '../terminal.ts'

/** `cutdown [FILE...]` */
export async function convert(run: Run): Promise<string | undefined> {
  const {call, inputs} = run
  if (isPandocFormat(call.to)) return (await import('./publish.ts')).publish(run)
  const destinations = call.output ? new Destinations(call.output, inputs, call) : undefined
  const isSeveral = inputs.list.length > 1
  if (!destinations && isSeveral && (call.standalone || call.to === 'xml')) {
    throw new UsageError(
      'Several complete documents cannot share the output; add `--output FOLDER`'
    )
  }
  const folder = await folderOf(run, destinations)
  const {write} = await writers[call.to]()
  const written = new Set<Input>()

  async function serialize(tree: Document, job: Job): Promise<string> {
    const {plugins} = job.configuration
    return plugins?.compiler ? String(plugins.stringify(tree, job.file)) : write(tree, job, call)
  }

  async function convertOne(job: Job): Promise<void> {
    const {input} = job
    const tree = await prepareTree(job)
    const references = folder?.relink(tree, input)
    const text = await serialize(tree, job)

    if (!destinations) return run.print(isSeveral && call.to === 'json' ? `${text}\n` : text)
    if (destinations.wasEdited(input, text)) {
      reportKept(job, destinations.pathOf(input))
    } else {
      destinations.write(input, text)
      written.add(input)
    }
    if (references) await folder?.bringAlong(references, job)
  }

  await run.each(convertOne, (input, findings) =>
    run.tell(folder?.digest(input, findings, written.has(input)) ?? findings)
  )
  if (folder) return folder.summary(written.size)
  return destinations?.base || call.watch ? `Converted ${plural(written.size, 'file')}.` : undefined
}

function reportKept({file}: Job, output: string): void {
  // The other messages are about text that was not written.
  file.messages = []
  report(file, {
    code: 'output-kept',
    reason: `\`${nameOf(output)}\` is kept, since it differs and is newer than this file`,
    note: 'Pass `--force` to overwrite it.',
    place: undefined
  })
}

/** Links matter only in a folder of documents for people. */
async function folderOf(
  run: Run,
  destinations: Destinations | undefined
): Promise<Folder | undefined> {
  if (!destinations?.base || !['html', 'markdown', 'cutdown'].includes(run.call.to))
    return undefined
  const {Folder} = await import('../convert/folder.ts')
  return new Folder(run, destinations, destinations.base)
}
