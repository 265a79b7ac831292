import {dirname, resolve} from 'node:path'
import {VFile} from 'vfile'
import {Destinations} from '../convert/destinations.ts'
import {Folder} from '../convert/folder.ts'
import {prepareTree} from '../convert/prepare.ts'
import {UsageError} from '../errors.ts'
import {nameOf} from '../files/paths.ts'
import {isBinary} from '../formats/index.ts'
import {bind, type Chapter} from '../pandoc/book.ts'
import {findInstallation} from '../pandoc/installation.ts'
import {render} from '../pandoc/render.ts'
import {folderOf} from '../pandoc/resources.ts'
import type {Run} from '../run.ts'
import {stdout} from '../standard-streams.ts'
import {plural} from '../terminal.ts'

/** Gives Pandoc's tree of some chapters, or what pandoc makes of it. Pandoc's warnings go to `file`. */
type Press = (chapters: readonly Chapter[], file: VFile) => Promise<string | Buffer>

/** `cutdown [FILE...]`, for the formats that go through Pandoc's tree. */
export async function publish(run: Run): Promise<string | undefined> {
  const {call, inputs} = run
  if (!call.output && isBinary(call.to) && stdout.isTerminal) {
    throw new UsageError(`A terminal cannot show ${call.to}; add \`--output FILE\``)
  }
  const destinations = call.output ? new Destinations(call.output, inputs, call) : undefined
  const press = await createPress(run, destinations?.base !== undefined)
  if (destinations?.base) return publishEach(run, press, destinations, destinations.base)

  const chapters: Chapter[] = []
  await run.each(async (job) => {
    chapters.push({job, tree: await prepareTree(job)})
  })
  // A book that lacks a chapter would look complete.
  if (chapters.length < inputs.list.length) return 'Nothing is written.'
  const isWritten = await publishBook(run, press, chapters, destinations)
  return isWritten && call.watch ? `Converted ${plural(chapters.length, 'file')}.` : undefined
}

/** Give each input an output file of its own. */
async function publishEach(
  run: Run,
  press: Press,
  destinations: Destinations,
  base: string
): Promise<string> {
  const folder = run.call.to === 'pandoc' ? undefined : new Folder(run, destinations, base)
  let written = 0
  await run.each(async (job) => {
    const tree = await prepareTree(job)
    const references = folder?.relink(tree, job.input) ?? []
    destinations.write(job.input, await press([{job, tree}], job.file))
    written++
    if (!isBinary(run.call.to)) await folder?.bringAlong(references, job)
  })
  return folder?.summary(written) ?? `Converted ${plural(written, 'file')}.`
}

/** Make one output of all inputs, and return whether that worked. */
async function publishBook(
  run: Run,
  press: Press,
  chapters: readonly Chapter[],
  destinations: Destinations | undefined
): Promise<boolean> {
  const first = chapters[0]?.job
  if (!first) return false
  // Those so far have been reported.
  for (const {job} of chapters) job.file.messages = []
  const book = new VFile()
  let failure: {error: unknown} | undefined
  try {
    const content = await press(chapters, book)
    if (destinations) destinations.write(first.input, content)
    else await run.print(content)
  } catch (error) {
    if (error instanceof UsageError) throw error
    failure = {error}
  }

  for (const {job} of chapters) await run.tell(run.judge(job.input, job.file, job.configuration))
  const name = destinations ? nameOf(destinations.pathOf(first.input)) : first.input.name
  await run.tell(run.judge({...first.input, name}, book, first.configuration, failure))
  return !failure
}

/** @throws A `UsageError` if a program is missing that the format needs. */
async function createPress(run: Run, hasSiblings: boolean): Promise<Press> {
  const {call} = run
  const installation = call.to === 'pandoc' ? undefined : await findInstallation(call)
  const embeds = isBinary(call.to)
  const hasResourcePath = call.pandocArguments.some((each) => each.startsWith('--resource-path'))

  /** Where the program will look for images that reads the paths in the tree. */
  function imageFolder(first: Chapter | undefined): string {
    if (embeds || !call.output) return process.cwd()
    // An output folder gets copies, in the places that the images have beside the sources.
    return hasSiblings && first ? folderOf(first.job) : dirname(resolve(call.output))
  }

  return async (chapters, file) => {
    const placement = {folder: imageFolder(chapters[0]), embeds, hasResourcePath}
    const apiVersion = installation?.apiVersion
    const {document, dependencies} = bind(chapters, {apiVersion, call, hasSiblings, placement})
    for (const path of dependencies) run.dependencies.add(path)
    return installation
      ? render(document, file, call, installation)
      : `${JSON.stringify(document)}\n`
  }
}
