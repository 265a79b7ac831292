import {checkLinks, targetsOf} from 'cutdown-lint/internal'
import {normalize} from 'node:path'
import type {VFile} from 'vfile'
import {statOf, withSlashes} from '../files/paths.ts'
import type {DocumentLinks} from './document-links.ts'

/**
 * The links among a project's documents, by absolute path. Each call costs only as much as the
 * links of one document, and the disk is asked afresh, so nothing goes stale.
 */
export class LinkIndex {
  readonly #documents = new Map<string, DocumentLinks>()
  /** For each path that a link may mean, the documents with such a link. Made when first needed. */
  #incoming: Map<string, Set<string>> | undefined

  /** Add a document, or replace what was known of it. It need not be on the disk. */
  set(path: string, links: DocumentLinks): void {
    this.delete(path)
    this.#documents.set(path, links)
    this.#connect(path, links)
  }

  get(path: string): DocumentLinks | undefined {
    return this.#documents.get(path)
  }

  delete(path: string): void {
    const old = this.#documents.get(path)
    this.#documents.delete(path)
    if (!old || !this.#incoming) return
    for (const target of allTargetsOf(path, old)) {
      const sources = this.#incoming.get(target)
      if (sources?.delete(path) && sources.size === 0) this.#incoming.delete(target)
    }
  }

  /** Add to `file` a message for each broken link of the document at `path`. */
  check(path: string, file: VFile): void {
    const links = this.#documents.get(path)
    if (!links) return
    checkLinks([{file, ids: links.ids, links: links.unchecked}], isFile, {
      idsAt: (target) => this.#documents.get(normalize(target))?.ids,
      isSupplied: links.isSupplied
    })
  }

  /** The documents that have a link which may mean this path, whether a file is there or not. */
  linksTo(path: string): string[] {
    if (!this.#incoming) {
      this.#incoming = new Map()
      for (const [source, links] of this.#documents) this.#connect(source, links)
    }
    return [...(this.#incoming.get(path) ?? [])]
  }

  /** The document or other file that a URL in the document at `from` leads to, if there is one. */
  resolve(from: string, url: string): string | undefined {
    const paths = candidatesOf(from, url)
    return paths.find((path) => this.#documents.has(path)) ?? paths.find(isFile)
  }

  #connect(source: string, links: DocumentLinks): void {
    if (!this.#incoming) return
    for (const target of allTargetsOf(source, links)) {
      this.#incoming.set(target, (this.#incoming.get(target) ?? new Set<string>()).add(source))
    }
  }
}

/**
 * The absolute paths that a URL in the document at `from` may mean, the likeliest first. There are
 * none if it stays in the document, or has a scheme, a host or a path from the site's root.
 */
export function candidatesOf(from: string, url: string): string[] {
  return targetsOf(withSlashes(from), url).map(normalize)
}

function allTargetsOf(source: string, {urls}: DocumentLinks): string[] {
  return urls.flatMap((url) => candidatesOf(source, url))
}

function isFile(path: string): boolean {
  return statOf(path)?.isFile() === true
}
