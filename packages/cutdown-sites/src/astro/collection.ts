import type {DataStore, LoaderContext} from 'astro/loaders'
import {existsSync} from 'node:fs'
import {readFile} from 'node:fs/promises'
import {join, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {VFile} from 'vfile'
import {reasonOf} from '../shared/messages.ts'
import {toRendered} from './images.ts'
import type {Renderer} from './renderer.ts'

/** Gives the id of a file, which is named from the collection's folder. */
export type IdOf = (entry: string, data: Record<string, unknown>) => string

/** Starts the digest of each entry that `cutdownLoader` stores. */
const mark = 'cutdown:'

/** Astro gives each run of a collection's loaders its own view of the store. */
const storesInUse = new WeakSet<DataStore>()

/**
 * Keeps Astro's store in step with a folder, and leaves the entries of other loaders alone.
 *
 * It trusts nothing that the store kept from an earlier run: no digest tells of a changed plugin.
 */
export class Collection {
  readonly #context: LoaderContext
  readonly #renderer: Renderer
  readonly #folder: string
  readonly #idOf: IdOf
  /** The ids of the files that are in the store. Any other file is tried at each sync. */
  readonly #ids = new Map<string, string>()

  constructor(context: LoaderContext, renderer: Renderer, folder: string, idOf: IdOf) {
    this.#context = context
    this.#renderer = renderer
    this.#folder = folder
    this.#idOf = idOf

    const {store} = context
    if (storesInUse.has(store)) return
    storesInUse.add(store)
    for (const {id, digest, filePath} of store.values()) {
      const isGone = filePath?.endsWith('.cutdown') && !this.#exists(filePath)
      if (isGone || String(digest).startsWith(mark)) store.delete(id)
    }
  }

  /** Store just these files, given from the folder, and say which of them failed. */
  async sync(entries: readonly string[], changedPaths: ReadonlySet<string>): Promise<string[]> {
    const {store} = this.#context
    const present = new Set(entries)
    const stale = new Map<string, string>()
    for (const [entry, id] of this.#ids) {
      // Another loader removes the id of a file that it has lost, such as one that is now ours.
      if (present.has(entry) && !changedPaths.has(join(this.#folder, entry)) && store.has(id))
        continue
      this.#ids.delete(entry)
      stale.set(id, this.#filePathOf(entry))
    }

    const failures: string[] = []
    for (const entry of entries.toSorted()) {
      if (this.#ids.has(entry)) continue
      try {
        const id = await this.#load(entry, stale)
        this.#ids.set(entry, id)
        stale.delete(id)
      } catch (error) {
        failures.push(reasonOf(error))
      }
    }

    for (const [id, filePath] of stale) if (store.get(id)?.filePath === filePath) store.delete(id)
    return failures
  }

  async #load(entry: string, stale: ReadonlyMap<string, string>): Promise<string> {
    const context = this.#context
    const path = join(this.#folder, entry)
    const filePath = this.#filePathOf(entry)
    const file = new VFile({path, value: await readFile(path)})
    const page = await this.#renderer.render(file, (text) => context.logger.warn(text))

    const id = this.#idOf(entry, page.matter)
    const rival = stale.has(id) ? undefined : this.#rivalFor(id, filePath)
    if (rival) {
      throw new Error(
        `${filePath}: ${rival} has the id \`${id}\` too. Rename one, or give it a \`slug\`.`
      )
    }
    const data = await context
      .parseData({id, data: page.matter, filePath: path})
      .catch((cause: unknown) => {
        throw new Error(`${filePath}: ${reasonOf(cause)}`, {cause})
      })

    const body = page.body.trim()
    const rendered = toRendered(await this.#renderer.finish(page, path))
    const digest = mark + context.generateDigest({body, rendered})
    const assetImports = rendered.metadata.imagePaths
    // `set` would keep an entry of the same digest, with the data that an older schema made.
    context.store.delete(id)
    context.store.set({id, data, body, filePath, digest, rendered, assetImports})
    return id
  }

  /** The name of another entry that has this id, be it ours or another loader's. */
  #rivalFor(id: string, filePath: string): string | undefined {
    const other = this.#context.store.get(id)
    if (!other || other.filePath === filePath) return undefined
    if (!other.filePath) return 'An entry of another loader'
    if (!this.#exists(other.filePath)) return undefined
    return `\`${toPosix(relative(this.#folder, this.#resolve(other.filePath)))}\``
  }

  #filePathOf(entry: string): string {
    return toPosix(relative(this.#resolve('.'), join(this.#folder, entry)))
  }

  #resolve(filePath: string): string {
    return join(fileURLToPath(this.#context.config.root), filePath)
  }

  #exists(filePath: string): boolean {
    return existsSync(this.#resolve(filePath))
  }
}

function toPosix(path: string): string {
  return path.split(sep).join('/')
}
