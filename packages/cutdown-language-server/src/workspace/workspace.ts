import {
  Configurations,
  ignoreTest,
  isWithin,
  readDocument,
  statOf,
  type IgnoreTest
} from 'cutdown-project'
import {realpathSync} from 'node:fs'
import {join} from 'node:path'
import {URI} from 'vscode-uri'
import {inTime} from '../in-time.ts'
import {Snapshot, type Configured, type Identity} from '../snapshot.ts'

interface OpenDocument extends Identity {
  text: string
  /** The text before the last change. */
  previousText: string | undefined
  snapshot?: Promise<Snapshot> | undefined
}

/** For which documents a project's code runs: all, none, or those in the client's folders. */
export type Trust = boolean | 'workspace'

interface Project {
  configurations: Configurations
  ignores: Promise<IgnoreTest>
}

/** The documents that the server can see: those that are open, and under them those on the disk. */
export class Workspace {
  /** The absolute paths of the client's folders. There may be none. */
  folders: readonly string[]
  readonly #trust: Trust
  readonly #open = new Map<string, OpenDocument>()
  readonly #projects = new Map<string | undefined, Project>()

  constructor(folders: readonly string[], trust: Trust) {
    this.folders = folders
    this.#trust = trust
  }

  get openPaths(): string[] {
    return [...this.#open.keys()]
  }

  /** A document that is no file stands in the first folder, as standard input does in the command. */
  pathOf(uri: string): string {
    const {scheme, fsPath} = URI.parse(uri)
    return scheme === 'file'
      ? fsPath
      : join(this.folders[0] ?? process.cwd(), `.${encodeURIComponent(uri)}`)
  }

  /** An open document keeps the client's own spelling of its URI. */
  uriOf(path: string): string {
    return this.#open.get(path)?.uri ?? URI.file(path).toString()
  }

  /** The innermost of the client's folders that holds a path. */
  folderOf(path: string): string | undefined {
    return this.folders
      .filter((folder) => isWithin(folder, path))
      .sort((a, b) => b.length - a.length)[0]
  }

  isOpen(path: string): boolean {
    return this.#open.has(path)
  }

  /**
   * One path for each file, so that a file with a symbolic link to it is not edited twice. It is
   * the path that is open, or else the file's own.
   */
  distinct(paths: Iterable<string>): string[] {
    const chosen = new Map<string, string>()
    for (const path of paths) {
      const real = statOf(path) ? realpathSync(path) : path
      const other = chosen.get(real)
      if (!other || this.isOpen(path) || (path === real && !this.isOpen(other)))
        chosen.set(real, path)
    }
    return [...chosen.values()]
  }

  previousTextOf(path: string): string | undefined {
    return this.#open.get(path)?.previousText
  }

  /** Take the editor's text of a document in place of what is on the disk. */
  edit(uri: string, version: number, text: string): void {
    const path = this.pathOf(uri)
    this.#open.set(path, {uri, path, version, text, previousText: this.#open.get(path)?.text})
  }

  close(path: string): void {
    this.#open.delete(path)
  }

  /** Forget what was read from configuration and ignore files. */
  reconfigure(): void {
    this.#projects.clear()
    for (const document of this.#open.values()) document.snapshot = undefined
  }

  /** A document as it is at the time of the call, unless it is not open and cannot be read. */
  async read(path: string): Promise<Snapshot | undefined> {
    const open = this.#open.get(path)
    if (open) return (open.snapshot ??= this.#snapshot(open, open.text))
    const decoded = await readDocument(path).catch(() => undefined)
    // Editors do not count a byte order mark as a column.
    const text = decoded?.text.replace(/^\uFEFF/, '')
    return text === undefined
      ? undefined
      : this.#snapshot({uri: this.uriOf(path), path, version: null}, text)
  }

  /** An ignore file that cannot be read ignores nothing: `read` gives its error. */
  async isIgnored(path: string, isFolder?: boolean): Promise<boolean> {
    return (await this.#projectOf(path).ignores)(path, isFolder).catch(() => false)
  }

  async #snapshot(identity: Identity, text: string): Promise<Snapshot> {
    const {configurations, ignores} = this.#projectOf(identity.path)
    let configuration: Configured
    try {
      // This throws if the ignore file cannot be read, which stops the command too.
      const isIgnored = await ignores
      await isIgnored(identity.path)
      configuration = await inTime(configurations.of(identity.path))
    } catch (error) {
      configuration = {settings: {}, error}
    }
    return new Snapshot(identity, text, configuration)
  }

  #projectOf(path: string): Project {
    const folder = this.folderOf(path)
    const cwd = folder ?? process.cwd()
    // A value that we do not know, such as the text "false", turns the code off.
    const runsCode = this.#trust === true || (this.#trust === 'workspace' && folder !== undefined)
    const project = this.#projects.get(folder) ?? {
      configurations: new Configurations({cwd, runsCode}),
      ignores: ignoreTest({cwd})
    }
    this.#projects.set(folder, project)
    return project
  }
}
