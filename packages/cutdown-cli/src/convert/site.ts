import type {Document, Nodes} from 'cutdown-ast'
import {isHidden, isWithin, languageOf, statOf} from 'cutdown-project'
import {readFileSync, realpathSync} from 'node:fs'
import {basename, dirname, extname, join, relative, sep} from 'node:path'
import {visitParents} from 'unist-util-visit-parents'
import {FileError} from '../errors.ts'
import type {Input} from '../files/find.ts'
import {nameOf} from '../files/paths.ts'
import type {Run} from '../run.ts'
import {identityOf, type Destinations} from './destinations.ts'

/** A URL with no scheme and no host, as its path and the rest. */
const localUrl = /^(?![a-z][a-z\d+.-]*:|\/\/)([^?#]+)(.*)$/is

/** Keeps the files of an output folder together: links follow, and images come along. */
export class Site {
  readonly #run: Run
  readonly #destinations: Destinations
  readonly #base: string
  readonly #pages = new Map<string | undefined, Input>()
  readonly #seen = new Set<string>()

  constructor(run: Run, destinations: Destinations, base: string) {
    this.#run = run
    this.#destinations = destinations
    this.#base = base
    for (const input of run.inputs.list) if (!input.refusal) this.#pages.set(input.path, input)
  }

  /** Lead a tree's links to the converted files. Returns the other local paths that it uses. */
  relink(tree: Document, input: Input): Set<string> {
    const others = new Set<string>()

    const follow = (url: string, isPageName = false): string => {
      const [, written, rest] = localUrl.exec(url) ?? []
      if (written === undefined) return url
      const path = join(
        written.startsWith('/') ? this.#base : dirname(input.path!),
        decoded(written)
      )
      const named = this.#pages.get(path)
      const page = named ?? (isPageName ? this.#pages.get(`${path}.cutdown`) : undefined)
      if (!page) others.add(path)
      // In Cutdown, the name of a page needs no extension.
      if (!page || (!named && this.#run.call.to === 'cutdown')) return url
      // The tree of files is kept, so only the extension changes.
      const old = named && languageOf(path) ? extname(written) : ''
      const stem = basename(named && old ? path.slice(0, -extname(path).length) : path)
      const extension = basename(this.#destinations.pathOf(page)).slice(stem.length)
      return written.slice(0, written.length - old.length) + extension + rest
    }

    visitParents(tree, (node: Nodes) => {
      if (node.type === 'Link' && node.kind === 'external') node.href = follow(node.href)
      if (node.type === 'Link' && node.kind === 'page') {
        const value = node.target
        node.target = follow(value, true)
        // A link with no text shows its target, and the reader is to see the page's name.
        if (node.children.length === 0 && node.target !== value && !languageOf(value))
          node.children.push({type: 'Text', value})
      }
      if (node.type === 'ImageBlock' || node.type === 'ImageInline') node.src = follow(node.src)
      if (node.type === 'FileRef') node.path = follow(node.path)
    })
    return others
  }

  /** Copy the files that an input uses, each once in a run. */
  async bringAlong(paths: ReadonlySet<string>, input: Input): Promise<void> {
    for (const path of paths) {
      if (this.#seen.has(path)) continue
      this.#seen.add(path)
      const stats = statOf(path)
      if (!stats?.isFile() || !(await this.#isPublic(path))) continue
      const copy = this.#destinations.mirror(path)
      const old = statOf(copy)
      if (this.#destinations.isResult(copy) || (old && identityOf(old) === identityOf(stats)))
        continue
      this.#run.dependencies.add(path)
      this.#destinations.write(input, contentOf(path), copy)
    }
  }

  /** A document must not be able to publish just any file by linking to it. */
  async #isPublic(path: string): Promise<boolean> {
    const isInside = (folder: string, file: string): boolean =>
      isWithin(folder, file) && !relative(folder, file).split(sep).some(isHidden)
    const {roots, isIgnored} = this.#run.inputs
    return (
      !languageOf(path) &&
      roots.some(
        (root) => isInside(root, path) && isInside(realpathSync(root), realpathSync(path))
      ) &&
      !(await isIgnored(path))
    )
  }
}

function contentOf(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (cause) {
    throw new FileError('cannot-read', `Cannot copy \`${nameOf(path)}\``, {cause})
  }
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    // A `%` that starts no escape stands for itself.
    return path
  }
}
