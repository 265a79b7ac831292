import {
  configurationNames,
  ignoreFileName,
  isHidden,
  languageOf,
  statOf,
  walk
} from 'cutdown-project'
import {basename, dirname, relative, sep} from 'node:path'
import {setImmediate, setTimeout} from 'node:timers/promises'
import type {Pages} from './pages.ts'
import {Watcher} from './watcher.ts'
import type {Workspace} from './workspace.ts'

/** In milliseconds: how long the indexer works at a time, and how long it rests after an edit. */
const slice = 2
const rest = 30

export interface IndexerOptions {
  /** Whether the client tells of changes in its folders. */
  clientWatches: boolean
  /** Called when files have changed, with whether a configuration is among them. */
  onChange(isConfiguration: boolean): void
}

/** Keeps the pages in step with the disk, in the background. */
export class Indexer {
  readonly #workspace: Workspace
  readonly #pages: Pages
  readonly #options: IndexerOptions
  readonly #watcher = new Watcher((path) => this.changed(path))
  /** The files and folders that wait to be read. */
  readonly #queue = new Set<string>()
  /** Folders outside the workspace whose documents were read. */
  readonly #neighbourhoods = new Set<string>()
  #work: Promise<void> | undefined
  #sliceEnd = 0
  #restEnd = 0

  constructor(workspace: Workspace, pages: Pages, options: IndexerOptions) {
    this.#workspace = workspace
    this.#pages = pages
    this.#options = options
  }

  /** Resolves when all that is known to have changed has been read. */
  async idle(): Promise<void> {
    await this.#work
  }

  /** Let an open document go first. */
  giveWay(): void {
    this.#restEnd = performance.now() + rest
  }

  /** Read everything anew. */
  scanAll(): void {
    for (const path of [...this.#workspace.folders, ...this.#pages.paths]) this.reload(path)
  }

  /** A configuration may change how any document is read. */
  reconfigure(): void {
    this.#reconfigureOpen()
    this.scanAll()
  }

  /** A file or folder was made, changed or removed. */
  changed(path: string): void {
    const name = basename(path)
    const root = this.#workspace.folderOf(path)
    if (root && relative(root, dirname(path)).split(sep).includes('node_modules')) return
    if (name === ignoreFileName || configurationNames.includes(name)) {
      this.reconfigure()
    } else {
      // It may be a plugin. Only the open documents are checked with those.
      if (/\.[cm]?js$/.test(name)) this.#reconfigureOpen()
      this.#watcher.remove(path)
      this.reload(path)
    }
  }

  /** Read a file or folder from the disk, soon. */
  reload(path: string): void {
    this.#queue.add(path)
    this.#work ??= this.#drain()
  }

  /**
   * Read now what an open document's diagnostics depend on, and watch it. The rest of the workspace
   * can wait, and the document may not be in it at all.
   */
  async prepare(path: string, urls: readonly string[]): Promise<void> {
    const folder = dirname(path)
    if (!this.#workspace.folderOf(path) && !this.#neighbourhoods.has(folder)) {
      this.#neighbourhoods.add(folder)
      this.reload(folder)
    }
    for (const url of urls) {
      const [likeliest] = this.#pages.candidatesOf(path, url)
      if (!likeliest) continue
      const target = this.#pages.resolve(path, url)
      this.watch(dirname(target ?? likeliest))
      if (target && !this.#pages.has(target)) await this.#pages.load(target)
    }
  }

  /** Watch the folders whose configuration and ignore files may apply to a document. */
  watchAbove(path: string): void {
    const root = this.#workspace.folderOf(path) ?? dirname(path)
    for (let folder = path; folder !== root && folder !== dirname(folder);) {
      this.watch((folder = dirname(folder)))
    }
  }

  watch(folder: string): void {
    if (!this.#options.clientWatches || !this.#workspace.folderOf(folder)) this.#watcher.add(folder)
  }

  #reconfigureOpen(): void {
    this.#workspace.reconfigure()
    this.#options.onChange(true)
  }

  async #drain(): Promise<void> {
    try {
      await setImmediate()
      for (const path of this.#queue) {
        this.#queue.delete(path)
        await this.#pause()
        await this.#visit(path)
      }
    } finally {
      this.#work = undefined
    }
    this.#options.onChange(false)
  }

  async #visit(path: string): Promise<void> {
    const status = statOf(path)
    const root = this.#workspace.folderOf(path)
    const isInWorkspace = root !== undefined && !relative(root, path).split(sep).some(isHidden)
    if (status?.isDirectory()) {
      if (isInWorkspace || this.#neighbourhoods.has(path)) await this.#search(path, isInWorkspace)
    } else if (this.#pages.has(path) || isInWorkspace || this.#neighbourhoods.has(dirname(path))) {
      await this.#pages.load(path)
    }
    if (!status && languageOf(path) !== 'cutdown') {
      // It may have been a folder.
      for (const page of this.#pages.paths) if (page.startsWith(path + sep)) this.#queue.add(page)
    }
  }

  /** Outside the workspace, a folder may be a home folder, so the search does not go down. */
  async #search(folder: string, isDeep: boolean): Promise<void> {
    this.watch(folder)
    const isIgnored = async (path: string, isFolder?: boolean): Promise<boolean> => {
      await this.#pause()
      const answer = await this.#workspace.isIgnored(path, isFolder)
      if (isFolder && !answer) this.watch(path)
      return answer
    }
    for await (const {kind, path} of walk(folder, {isIgnored, skips: () => !isDeep})) {
      if (kind !== 'file') continue
      this.#queue.delete(path)
      await this.#pages.load(path)
    }
  }

  async #pause(): Promise<void> {
    if (performance.now() < this.#sliceEnd) return
    await setImmediate()
    while (performance.now() < this.#restEnd) await setTimeout(rest)
    this.#sliceEnd = performance.now() + slice
  }
}
