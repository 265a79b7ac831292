import {watch as watchPaths} from 'chokidar'
import {configurationNames, ignoreFileName, isHidden, isWithin} from 'cutdown-project'
import {basename} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import type {Call} from './arguments.ts'
import {ExitCode, UsageError} from './errors.ts'
import {findInputs, type Inputs} from './files/find.ts'
import {isPandocFormat} from './formats/index.ts'
import {Run, type Command} from './run.ts'
import {stderr, stdout} from './standard-streams.ts'
import {complain, print} from './terminal.ts'

/** An editor saves in several steps, and a checkout changes many files. */
const settlingTime = 80
const settingsFiles = new Set([...configurationNames, ignoreFileName])

/** Run a command, and again after each change, until the process is ended or its reader goes. */
export async function watch(call: Call, command: Command): Promise<number> {
  let inputs = await findInputs(call)
  if (inputs.roots.length === 0) return new Run(call, inputs).perform(command)

  const dependencies = new Set<string>()
  let changed = new Set<string>()
  let wake = (): void => {}
  const {roots} = inputs
  const isOutOfSight = (path: string): boolean =>
    isHidden(basename(path)) &&
    !settingsFiles.has(basename(path)) &&
    !dependencies.has(path) &&
    !roots.some((root) => isWithin(path, root)) &&
    !inputs.list.some((input) => input.path === path)

  // Folders and not files, since many editors save by putting a new file in the old one's place.
  const watcher = watchPaths([...new Set(roots)], {
    ignoreInitial: true,
    ignored: isOutOfSight,
    ...(!inputs.hasSearched && {depth: 0})
  })
  watcher.on('all', (_, path) => {
    changed.add(path)
    wake()
  })
  watcher.on('error', (cause) => void complain(new UsageError('Cannot watch', {cause})))
  await new Promise<void>((resolve) => watcher.once('ready', resolve))

  async function perform(run: Run): Promise<void> {
    try {
      await run.perform(command)
    } finally {
      for (const path of run.dependencies) {
        if (dependencies.has(path)) continue
        dependencies.add(path)
        watcher.add(path)
      }
    }
  }

  /** Process what some changes affect. Our own output is among them, and affects nothing. */
  async function update(paths: ReadonlySet<string>): Promise<void> {
    const before = inputs
    inputs = await findInputs(call)
    const edited = inputs.list.filter(({path}) => paths.has(path!))
    const affectsAll =
      namesOf(before) !== namesOf(inputs) ||
      [...paths].some((path) => dependencies.has(path) || settingsFiles.has(basename(path))) ||
      // A link from any other file may have broken.
      (call.command === 'check' && edited.length > 0) ||
      // A book is made of all its chapters.
      (isPandocFormat(call.to) && edited.length > 0)
    if (affectsAll || edited.length > 0)
      await perform(new Run(call, inputs, affectsAll ? inputs.list : edited))
  }

  try {
    await perform(new Run(call, inputs))
    if (!call.quiet) await print('Watching for changes. Ctrl+C ends it.\n', stderr)
    while (!stdout.isClosed) {
      if (changed.size === 0) await new Promise<void>((resolve) => (wake = resolve))
      await setTimeout(settlingTime)
      const paths = changed
      changed = new Set()
      // A configuration that is wrong now may be right after the next change.
      await update(paths).catch(complain)
    }
    return ExitCode.fine
  } finally {
    await watcher.close()
  }
}

function namesOf({list}: Inputs): string {
  return list.map(({path}) => path).join('\0')
}
