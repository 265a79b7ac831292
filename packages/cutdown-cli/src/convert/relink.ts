import type {Document, Nodes} from 'cutdown-ast'
import {childrenOf, parseLocalUrl} from 'cutdown-ast/internal'
import {languageOf} from 'cutdown-project'
import {basename, dirname, extname, join} from 'node:path'
import type {Position} from 'unist'
import type {Input} from '../files/find.ts'
import type {FormatName} from '../formats/index.ts'
import type {Destinations} from './destinations.ts'

/** A URL that leads to no converted page, so perhaps to a file that should come along. */
export interface Reference {
  /** Absolute. */
  path: string
  /** Whether the URL starts at the site's root. */
  isFromRoot: boolean
  position: Position | undefined
}

/** The attributes in which imported HTML and components name a file. */
const fileAttributes = new Set(['poster', 'src', 'srcset'])

/** Leads the links among the documents of a folder to the files that they are converted to. */
export class Relinker {
  readonly #pages = new Map<string | undefined, Input>()
  readonly #destinations: Destinations
  readonly #base: string
  readonly #format: FormatName

  constructor(
    inputs: readonly Input[],
    destinations: Destinations,
    base: string,
    format: FormatName
  ) {
    for (const input of inputs) if (!input.refusal) this.#pages.set(input.path, input)
    this.#destinations = destinations
    this.#base = base
    this.#format = format
  }

  /** Change the links in the tree of the document at `from`, and return its other local URLs. */
  relink(tree: Document, from: string): Reference[] {
    const references: Reference[] = []

    const follow = (url: string, {position}: Nodes, isPageName = false): string => {
      const local = parseLocalUrl(url)
      if (!local?.path) return url
      const isFromRoot = local.path.startsWith('/')
      const path = join(isFromRoot ? this.#base : dirname(from), local.path)
      const named = this.#pages.get(path)
      const page = named ?? (isPageName ? this.#pages.get(`${path}.cutdown`) : undefined)
      if (!page) references.push({path, isFromRoot, position})
      // In Cutdown, the name of a page needs no extension.
      if (!page || (!named && this.#format === 'cutdown')) return url

      // The tree of files is kept, so only the extension changes.
      const written = url.slice(0, url.length - local.suffix.length)
      const old = named && languageOf(path) ? extname(written) : ''
      const stem = basename(path, old && extname(path))
      const extension = basename(this.#destinations.pathOf(page)).slice(stem.length)
      return written.slice(0, written.length - old.length) + extension + local.suffix
    }

    const visit = (node: Nodes): void => {
      if (node.type === 'Link' && node.kind === 'external') node.href = follow(node.href, node)
      if (node.type === 'Link' && node.kind === 'page') {
        const value = node.target
        node.target = follow(value, node, true)
        // A link with no text shows its target, and the reader is to see the page's name.
        if (node.children.length === 0 && node.target !== value && !languageOf(value)) {
          node.children.push({type: 'Text', value})
        }
      }
      if (node.type === 'ImageBlock' || node.type === 'ImageInline') {
        node.src = follow(node.src, node)
      }
      if (node.type === 'FileRef') node.path = follow(node.path, node)
      for (const url of urlsInAttributes(node)) follow(url, node)
      for (const child of childrenOf(node)) visit(child)
    }

    visit(tree)
    return references
  }
}

function urlsInAttributes(node: Nodes): string[] {
  if (!('attributes' in node) || !node.attributes) return []
  return node.attributes.flatMap(({key, value}) => {
    const name = key.toLowerCase()
    if (!fileAttributes.has(name) || typeof value !== 'string') return []
    // `small.png 1x, large.png 2x`
    return name === 'srcset' ? value.split(',').flatMap((part) => /\S+/.exec(part) ?? []) : value
  })
}
