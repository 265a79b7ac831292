import type {LoaderContext} from 'astro/loaders'
import {slug} from 'github-slugger'
import {readFile} from 'node:fs/promises'
import {join, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {VFile} from 'vfile'
import {reasonOf} from '../shared/messages.ts'
import type {Pipeline} from '../shared/pipeline.ts'
import {toStoredHtml} from './images.ts'

/**
 * Keeps Astro's store in step with a folder.
 *
 * It trusts nothing that the store kept from an earlier run: no digest tells of a changed plugin.
 */
export class Collection {
  readonly #context: LoaderContext
  readonly #pipeline: Pipeline
  readonly #folder: string
  /** The ids of the files that are in the store. Any other file is tried at each sync. */
  readonly #ids = new Map<string, string>()

  constructor(context: LoaderContext, pipeline: Pipeline, folder: string) {
    this.#context = context
    this.#pipeline = pipeline
    this.#folder = folder
  }

  /** Make the store hold just these files, given from the folder, and say which of them failed. */
  async sync(entries: readonly string[], changedPaths: ReadonlySet<string>): Promise<string[]> {
    const failures: string[] = []
    const present = new Set(entries)
    const owners = new Map<string, string>()
    for (const [entry, id] of this.#ids) {
      if (present.has(entry) && !changedPaths.has(join(this.#folder, entry))) owners.set(id, entry)
      else this.#ids.delete(entry)
    }

    for (const entry of entries.toSorted()) {
      if (this.#ids.has(entry)) continue
      try {
        const id = await this.#load(entry, owners)
        this.#ids.set(entry, id)
        owners.set(id, entry)
      } catch (error) {
        failures.push(reasonOf(error))
      }
    }

    const {store} = this.#context
    for (const id of store.keys()) if (!owners.has(id)) store.delete(id)
    return failures
  }

  async #load(entry: string, owners: ReadonlyMap<string, string>): Promise<string> {
    const context = this.#context
    const path = join(this.#folder, entry)
    const filePath = relative(fileURLToPath(context.config.root), path).split(sep).join('/')
    const file = new VFile({path, value: await readFile(path)})
    const {tree, matter, headings} = await this.#pipeline.render(file, (text) =>
      context.logger.warn(text)
    )

    const id = idOf(entry, matter)
    if (owners.has(id)) {
      throw new Error(
        `${filePath}: \`${owners.get(id)}\` has the id \`${id}\` too. Rename one, or give it a \`slug\`.`
      )
    }
    const data = await context
      .parseData({id, data: matter, filePath: path})
      .catch((cause: unknown) => {
        throw new Error(`${filePath}: ${reasonOf(cause)}`, {cause})
      })

    const body = String(file)
    const {html, imagePaths} = toStoredHtml(tree)
    const rendered = {html, metadata: {headings, imagePaths, frontmatter: matter}}
    const digest = context.generateDigest({body, rendered})
    // `set` would keep an entry of the same digest, with the data that an older schema made.
    context.store.delete(id)
    context.store.set({id, data, body, filePath, digest, rendered, assetImports: imagePaths})
    return id
  }
}

/** As Astro's `glob` loader has it, so that a post keeps its URL when it moves from Markdown. */
function idOf(entry: string, {slug: given}: Record<string, unknown>): string {
  if (given && (typeof given === 'string' || typeof given === 'number')) return String(given)
  const segments = entry.replace(/\.[^./]*$/, '').split('/')
  return segments
    .map((segment) => slug(segment))
    .join('/')
    .replace(/\/index$/, '')
}
