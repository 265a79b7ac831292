import {explain} from 'cutdown-project'
import {dirname} from 'node:path'
import {setImmediate} from 'node:timers/promises'
import {MessageType, type Connection} from 'vscode-languageserver'
import {tell} from '../connection.ts'
import {check, toDiagnostic, type Message} from '../features/diagnostics.ts'
import type {Snapshot} from '../snapshot.ts'
import type {Indexer} from './indexer.ts'
import type {Pages} from './pages.ts'
import type {Workspace} from './workspace.ts'

/** The last check of an open document. */
interface Result {
  document: Snapshot
  messages: Message[]
  /** What the client was last told of its links to other files, to tell it only of a change. */
  linkReport?: string
}

interface Parts {
  connection: Connection
  workspace: Workspace
  pages: Pages
  indexer: Indexer
}

/** Keeps the diagnostics of the open documents up to date. */
export class Checker {
  readonly #parts: Parts
  readonly #results = new Map<string, Result>()
  /** The latest check of each document. An earlier one that ends later is dropped. */
  readonly #runs = new Map<string, Promise<void>>()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** Check a document, unless it changes again first. */
  schedule(path: string): void {
    const run: Promise<void> = this.#run(path, () => this.#runs.get(path) === run)
    this.#runs.set(path, run)
  }

  /** Resolves when the open documents are checked, and so their links are in the index. */
  async idle(): Promise<void> {
    await Promise.all(this.#runs.values())
  }

  /** All the messages of this very version of a document. */
  async messagesOf(document: Snapshot): Promise<Message[]> {
    await this.#runs.get(document.path)
    const result = this.#results.get(document.path)
    return result?.document === document ? result.messages.concat(this.#brokenLinks(document)) : []
  }

  forget(path: string, uri: string): void {
    this.#runs.delete(path)
    this.#results.delete(path)
    void this.#parts.connection.sendDiagnostics({uri, diagnostics: []})
  }

  /** Check again the links of the open documents, which costs little, after files have changed. */
  async refreshLinks(): Promise<void> {
    const {pages, indexer} = this.#parts
    for (const path of this.#results.keys()) {
      await indexer.prepare(path, pages.links.get(path)?.urls ?? [])
      this.#publish(path)
    }
  }

  async #run(path: string, isLatest: () => boolean): Promise<void> {
    const {workspace, pages, indexer} = this.#parts
    // The connection hands over one message in each turn of the event loop, and edits come in bursts.
    await setImmediate()
    await setImmediate()
    indexer.watchAbove(path)
    const document = isLatest() ? await workspace.read(path) : undefined
    if (!document) return
    const {configuration, uri} = document
    if (configuration.path) indexer.watch(dirname(configuration.path))
    if (await workspace.isIgnored(path)) {
      pages.delete(path)
      return this.forget(path, uri)
    }
    this.#explainConfiguration(document)

    const {messages, links} = await check(document)
    if (!isLatest()) return
    pages.setOpen(document, links)
    await indexer.prepare(path, links.urls)
    if (!isLatest()) return
    this.#results.set(path, {document, messages})
    for (const each of [path, ...pages.links.linksTo(path)]) this.#publish(each)
  }

  #publish(path: string): void {
    const result = this.#results.get(path)
    if (!result) return
    const {document, messages} = result
    const {uri, version} = document
    const brokenLinks = this.#brokenLinks(document)
    const linkReport = brokenLinks.join('\n')
    if (linkReport === result.linkReport) return
    result.linkReport = linkReport
    const diagnostics = messages
      .concat(brokenLinks)
      .map((message) => toDiagnostic(message, document))
    void this.#parts.connection.sendDiagnostics({uri, version: version ?? undefined, diagnostics})
  }

  #brokenLinks(document: Snapshot): Message[] {
    const file = document.toFile()
    this.#parts.pages.links.check(document.path, file)
    return file.messages
  }

  #explainConfiguration({configuration: {error, skipped}}: Snapshot): void {
    const {connection} = this.#parts
    if (error) tell(connection, MessageType.Error, explain(error))
    if (!skipped?.length) return
    const text = `This project’s code is not run, so these are left out: ${skipped.join(', ')}`
    tell(connection, MessageType.Info, text)
  }
}
