import type {Loader} from 'astro/loaders'
import {slug} from 'github-slugger'
import {join, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {glob} from 'tinyglobby'
import {reasonOf} from '../shared/messages.ts'
import {given, type SiteOptions} from '../shared/options.ts'
import {ImageWatch} from '../shared/watch.ts'
import {Collection} from './collection.ts'
import {integrationOptions} from './integration.ts'
import {Renderer} from './renderer.ts'

/** Options of `cutdownLoader`. Each that is left out is as in the integration, if there is one. */
export interface LoaderOptions extends SiteOptions {
  /** The collection's folder, from the project's root. Default: the root. */
  base?: string | URL | null | undefined
  /** Globs for its files, from `base`. Default: every `.cutdown` file. */
  pattern?: string | readonly string[] | null | undefined
  /** Gives an entry its id, as for Astro's `glob` loader. Default: its `slug`, or else its path. */
  generateId?: ((entry: IdSource) => string) | null | undefined
}

interface IdSource {
  /** The file's path from `base`. */
  entry: string
  base: URL
  /** Its Meta, before the schema has seen it. */
  data: Record<string, unknown>
}

/** Load `.cutdown` files into a content collection. */
export function cutdownLoader(options?: LoaderOptions | null): Loader {
  const {base = '.', pattern = '**/*.cutdown', generateId = defaultId, ...own} = given(options)
  return {
    name: 'cutdown',
    async load(context) {
      const {config, logger, watcher} = context
      const cwd = resolve(
        fileURLToPath(config.root),
        typeof base === 'string' ? base : fileURLToPath(base)
      )
      const images = new ImageWatch()
      const renderer = new Renderer({...integrationOptions(config), ...own}, config, {
        onImage: (image, file) => images.add(image, file.path)
      })
      const collection = new Collection(context, renderer, cwd, (entry, data) =>
        String(generateId({entry, base: pathToFileURL(join(cwd, '/')), data}))
      )
      const find = (): Promise<string[]> =>
        glob(pattern, {cwd, expandDirectories: false, ignore: '**/node_modules/**'})

      const entries = await find()
      if (entries.length === 0) logger.warn(`No files match \`${String(pattern)}\` in ${cwd}`)

      if (!watcher) {
        const failures = await collection.sync(entries, new Set())
        if (failures.length > 0) throw new Error(failures.join('\n'))
        return
      }

      // The development server stays up, so that mending the file is all there is to do.
      const update = inBatches(
        async (changed) => {
          const failures = await collection.sync(await find(), changed)
          for (const failure of failures) logger.error(failure)
        },
        (error) => logger.error(reasonOf(error))
      )
      const onEvent = (path: string): void => {
        if (path.startsWith(cwd)) void update(path)
      }
      watcher.add(cwd)
      images.start(watcher)
      for (const event of ['add', 'change', 'unlink'] as const) watcher.on(event, onEvent)
      await update(cwd)
    }
  }
}

/** As Astro's `glob` loader has it, so that a post keeps its URL when it moves from Markdown. */
function defaultId({entry, data: {slug: chosen}}: IdSource): string {
  if (chosen && (typeof chosen === 'string' || typeof chosen === 'number')) return String(chosen)
  const segments = entry.replace(/\.[^./]*$/, '').split('/')
  return segments
    .map((segment) => slug(segment))
    .join('/')
    .replace(/\/index$/, '')
}

/** One run at a time, each for all the paths that have come in since the one before. */
function inBatches(
  run: (paths: Set<string>) => Promise<void>,
  onError: (error: unknown) => void
): (path: string) => Promise<void> {
  let waiting = new Set<string>()
  let queue = Promise.resolve()
  return (path) => {
    if (waiting.size === 0) {
      queue = queue.then(() => {
        const paths = waiting
        waiting = new Set()
        return run(paths).catch(onError)
      })
    }
    waiting.add(path)
    return queue
  }
}
