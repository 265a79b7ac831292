import type {Document, Link, Nodes} from 'cutdown-ast'
import {childrenOf, parseLocalUrl, report} from 'cutdown-ast/internal'
import {candidatesOf, languageOf, statOf} from 'cutdown-project'
import {headingIdsOf} from 'cutdown-rehype/internal'
import {join} from 'node:path'
import type {Input} from '../files/find.ts'
import type {Job} from '../run.ts'

interface ChapterIds {
  /** What a link with no fragment leads to. */
  start: string
  /** For each id that the chapter has as a page of its own, its id in the book. */
  byFragment: Map<string, string>
}

/** Keeps the ids of a book's chapters apart, and leads the links among them to the new ids. */
export class Anchors {
  /** How often each id has been asked for again. */
  readonly #repeats = new Map<string, number>()
  readonly #chapters = new Map<string | undefined, ChapterIds>()
  readonly #linkedStarts = new Set<string>()
  readonly #expectsAll: boolean

  /** `expectsAll` says whether a link to a document outside the book deserves a message. */
  constructor(expectsAll: boolean) {
    this.#expectsAll = expectsAll
  }

  /**
   * Write into a tree the ids that it has in the book, and return the id of its start.
   * `opensWithHeading` says whether the id of its first heading can serve as that.
   */
  add(tree: Document, {input, file, configuration}: Job, opensWithHeading: boolean): string {
    const headingIds = headingIdsOf(tree, {...configuration.settings, file})
    const byFragment = new Map<string, string>()

    const visit = (node: Nodes): void => {
      const attributes = ('attributes' in node && node.attributes) || []
      const own = attributes.find(({key}) => key === 'id')
      const id = node.type === 'Section' ? headingIds.get(node) : own?.value
      if (typeof id === 'string') {
        const value = this.#unique(id)
        if (!byFragment.has(id)) byFragment.set(id, value)
        const others = attributes.filter((attribute) => attribute !== own)
        Object.assign(node, {attributes: [{key: 'id', value}, ...others]})
      }
      for (const child of childrenOf(node)) visit(child)
    }
    visit(tree)

    const [first] = byFragment.values()
    const start = (opensWithHeading && first) || this.#unique(`file-${this.#chapters.size + 1}`)
    this.#chapters.set(input.path, {start, byFragment})
    return start
  }

  /** Whether a link has been led to the start of a chapter. */
  isLinked(start: string): boolean {
    return this.#linkedStarts.has(start)
  }

  /** The URL of a link into the book. It is empty, which makes no link, if it leads nowhere. */
  resolve(link: Link, {input, file}: Job): string | undefined {
    const url = link.kind === 'external' ? link.href : link.kind === 'page' ? link.target : ''
    const local = url ? parseLocalUrl(url) : undefined
    if (!local) return undefined
    const warn = (reason: string, note: string): void => {
      report(file, {code: 'not-in-book', reason, note, place: link.position})
    }

    const paths = local.path === '' ? [input.path] : targetsOf(url, input)
    const chapter = paths.map((path) => this.#chapters.get(path)).find(Boolean)
    if (!chapter) {
      if (this.#expectsAll && paths.some((path) => path && languageOf(path) && statOf(path))) {
        warn(`\`${local.path}\` is not among the inputs`, 'The link keeps its URL.')
      }
      return undefined
    }

    const id = chapter.byFragment.get(local.fragment)
    if (id) return `#${id}`
    if (local.fragment && local.fragment.toLowerCase() !== 'top') {
      const note = local.path ? 'The link leads to the start of that file.' : 'The text is kept.'
      warn(`Nothing in \`${local.path || input.name}\` has the id \`${local.fragment}\``, note)
      if (!local.path) return ''
    }
    this.#linkedStarts.add(chapter.start)
    return `#${chapter.start}`
  }

  #unique(wanted: string): string {
    let id = wanted
    while (this.#repeats.has(id)) {
      const count = (this.#repeats.get(wanted) ?? 0) + 1
      this.#repeats.set(wanted, count)
      id = `${wanted}-${count}`
    }
    this.#repeats.set(id, 0)
    return id
  }
}

function targetsOf(url: string, {path, root}: Input): string[] {
  if (!path || !root) return []
  if (url.startsWith('/')) return candidatesOf(join(root, 'index.cutdown'), `.${url}`)
  return candidatesOf(path, url)
}
