import {parseLocalUrl} from 'cutdown-ast/internal'
import {urlOf} from 'cutdown-lint/internal'
import {
  candidatesOf,
  languageOf,
  LinkIndex,
  linksOf,
  statOf,
  type DocumentLinks
} from 'cutdown-project'
import {join} from 'node:path'
import type {Range} from 'vscode-languageserver'
import {headingOf, pageTitleOf, rangeOf} from '../nodes.ts'
import type {Snapshot} from '../snapshot.ts'
import type {Workspace} from './workspace.ts'

/** What is kept of every document, besides its links. It holds on to no tree. */
export interface PageSummary {
  title: string | undefined
  headings: Array<{text: string; range: Range}>
  /** The paths that its URLs from the site's root may mean. */
  rootTargets: string[]
}

/** The documents of the workspace, and the links among them. */
export class Pages {
  readonly links: LinkIndex = new LinkIndex()
  readonly #workspace: Workspace
  readonly #summaries = new Map<string, PageSummary | Snapshot>()

  constructor(workspace: Workspace) {
    this.#workspace = workspace
    // The first call makes the table of incoming links, which from then on grows page by page.
    this.links.linksTo('')
  }

  get paths(): string[] {
    return [...this.#summaries.keys()]
  }

  has(path: string): boolean {
    return this.#summaries.has(path)
  }

  summaryOf(path: string): PageSummary | undefined {
    const kept = this.#summaries.get(path)
    return kept && 'text' in kept ? this.#summarize(kept) : kept
  }

  /** An open document changes at every keystroke, so it is summarized only when asked for. */
  setOpen(document: Snapshot, links: DocumentLinks): void {
    this.links.set(document.path, links)
    this.#summaries.set(document.path, document)
  }

  /** Read a file from the disk, or forget it if it is gone or ignored. */
  async load(path: string): Promise<void> {
    const workspace = this.#workspace
    const isWanted =
      languageOf(path) === 'cutdown' && statOf(path)?.isFile() && !(await workspace.isIgnored(path))
    const document = isWanted ? await workspace.read(path) : undefined
    if (workspace.isOpen(path)) return
    if (!document) return this.delete(path)
    this.links.set(path, linksOf(document.tree))
    // A slice of a string would keep the whole text alive.
    this.#summaries.set(path, structuredClone(this.#summarize(document)))
  }

  delete(path: string): void {
    this.links.delete(path)
    this.#summaries.delete(path)
  }

  /** The paths that a URL may mean. The site's root is taken to be the workspace's folder. */
  candidatesOf(from: string, url: string): string[] {
    const base = this.baseOf(from, url)
    return base ? candidatesOf(base, url.replace(/^\//, './')) : []
  }

  /** The file from whose folder a URL starts. */
  baseOf(from: string, url: string): string | undefined {
    if (!parseLocalUrl(url)?.path.startsWith('/')) return from
    const root = this.#workspace.folderOf(from)
    return root && join(root, 'index.cutdown')
  }

  /** The file that a URL leads to, if there is one. */
  resolve(from: string, url: string): string | undefined {
    const local = parseLocalUrl(url)
    if (!local?.path) return local && from
    const base = this.baseOf(from, url)
    return base && this.links.resolve(base, url.replace(/^\//, './'))
  }

  /** The documents that may have a link to one of these paths. */
  linksTo(paths: ReadonlySet<string>): Set<string> {
    const sources = new Set([...paths].flatMap((path) => this.links.linksTo(path)))
    for (const source of this.paths) {
      if (this.summaryOf(source)?.rootTargets.some((path) => paths.has(path))) sources.add(source)
    }
    return sources
  }

  #summarize(document: Snapshot): PageSummary {
    const {tree, nodes, path} = document
    const headings = nodes
      .filter((node) => node.type === 'Section')
      .map((node) => ({text: headingOf(node), range: document.toRange(rangeOf(node.children[0]))}))
    const rootTargets = nodes.flatMap((node) => {
      const url = node.type === 'FileRef' ? node.path : urlOf(node)
      return url?.startsWith('/') ? this.candidatesOf(path, url) : []
    })
    return {title: pageTitleOf(tree, nodes), headings, rootTargets}
  }
}
