import type {VFile} from 'vfile'
import type {MarkdownOptions} from '../options.ts'

/** What is worked out once for the files of a site. */
interface Index {
  /** The files by their paths, with `/` between the segments. */
  byPath: Map<string, string>
  /** The pages by the paths that their front matter gives them, once one has been asked for. */
  byAlias?: Map<string, string>
  /** The paths by each key of their last segment. */
  byName: Map<string, string[]>
  /** The ids of the pages that links have led to. */
  ids: Map<string, readonly string[]>
}

const absolute = /^(?:[a-z]:)?[\\/]/i
const pageExtensions = ['md', 'markdown', 'mdx']
export const pageExtension: RegExp = new RegExp(`\\.(?:${pageExtensions.join('|')})$`, 'i')
const indexes = new WeakMap<readonly string[], Index>()

/** The files of a site, as one of its pages sees them. */
export class Folder {
  /** Whether the page stands for its folder. */
  readonly isIndex: boolean
  readonly #index: Index | undefined
  readonly #here: string[]

  constructor(files: readonly string[] | undefined, {cwd, path = '-'}: VFile) {
    const needsCwd = absolute.test(files?.[0] ?? '') && !absolute.test(path)
    this.#here = segmentsOf(needsCwd ? `${cwd}/${path}` : path).slice(0, -1)
    this.isIndex = /(?:^|[\\/])(?:_?index|readme)\.\w+$/i.test(path)
    if (!files) return
    this.#index = indexes.get(files) ?? indexOf(files)
    indexes.set(files, this.#index)
  }

  /** Whether the files were given at all. */
  get isKnown(): boolean {
    return this.#index !== undefined
  }

  /** The file at a path from this page. */
  at(path: string): string | undefined {
    return this.#index?.byPath.get(this.#resolve(path))
  }

  /** The page at a path that lacks the extension, or that names the page's folder. */
  pageAt(path: string): string | undefined {
    const stem = path.replace(/\/+$/, '')
    return [stem, `${stem}/index`, `${stem}/README`]
      .flatMap((name) => pageExtensions.map((extension) => this.at(`${name}.${extension}`)))
      .find(Boolean)
  }

  /** The file or page at a path from the site's root, which is one of the folders around this page. */
  fromRoot(path: string): string | undefined {
    for (let depth = this.#here.length; depth >= 0; depth--) {
      const relative = '../'.repeat(depth) + path
      const file = this.at(relative) ?? this.pageAt(relative.replace(/\.html$/, ''))
      if (file) return file
    }
    return undefined
  }

  /** The page that Docusaurus serves at a path, for the `id` or `slug` in its front matter. */
  pageCalled(path: string, readFile: MarkdownOptions['readFile']): string | undefined {
    if (!this.#index || !readFile) return undefined
    this.#index.byAlias ??= aliasesOf(this.#index.byPath, readFile)
    return this.#index.byAlias.get(this.#resolve(path))
  }

  /**
   * The file that a name means, as in Obsidian. Letter case does not count, and the name may be
   * any end of a path. One beside this page wins, then one below it, then the one nearest the root.
   */
  find(name: string): string | undefined {
    const wanted = segmentsOf(name).filter((segment) => segment !== '..' && segment !== '')
    const candidates = this.#endingIn(wanted)
    if (candidates.length < 2 || name.startsWith('/')) return candidates[0]
    return (
      this.at(name) ??
      this.at(`${name}.md`) ??
      candidates.find((file) => !this.urlOf(file).startsWith('../')) ??
      candidates[0]
    )
  }

  /** The relative URL of one of the files. */
  urlOf(file: string): string {
    const there = segmentsOf(file)
    let shared = 0
    while (shared < there.length - 1 && there[shared] === this.#here[shared]) shared++
    return encodePath('../'.repeat(this.#here.length - shared) + there.slice(shared).join('/'))
  }

  /** The ids of a page, which `read` is asked for only once. */
  idsOf(file: string, read: (file: string) => readonly string[]): readonly string[] {
    if (!pageExtension.test(file)) return []
    const ids = this.#index?.ids.get(file) ?? read(file)
    this.#index?.ids.set(file, ids)
    return ids
  }

  #resolve(path: string): string {
    return segmentsOf([...this.#here, path].join('/'))
      .join('/')
      .normalize()
  }

  #endingIn(wanted: readonly string[]): string[] {
    const name = wanted.at(-1) ?? ''
    return (this.#index?.byName.get(keyOf(name)) ?? []).filter((file) => {
      const path = keyOf(segmentsOf(file).slice(-wanted.length).join('/'))
      return [path, path.replace(pageExtension, '')].includes(keyOf(wanted.join('/')))
    })
  }
}

/** A path as a URL. Letters of all scripts stay readable. */
export function encodePath(path: string): string {
  return path.replace(/[\s%#?:\\]/g, encodeURIComponent)
}

function indexOf(files: readonly string[]): Index {
  const byName = new Map<string, string[]>()
  const paths = files.map((file) => ({file, segments: segmentsOf(file)}))
  for (const {file, segments} of paths.sort((a, b) => a.segments.length - b.segments.length)) {
    const name = keyOf(segments.at(-1) ?? '')
    for (const key of new Set([name, name.replace(pageExtension, '')])) {
      if (!byName.get(key)?.push(file)) byName.set(key, [file])
    }
  }
  const byPath = new Map(paths.map(({file, segments}) => [segments.join('/').normalize(), file]))
  return {byName, byPath, ids: new Map()}
}

function aliasesOf(
  files: ReadonlyMap<string, string>,
  readFile: NonNullable<MarkdownOptions['readFile']>
): Map<string, string> {
  const aliases = new Map<string, string>()
  for (const [path, file] of files) {
    if (!pageExtension.test(path)) continue
    const [matter = ''] = /^\uFEFF?---\r?\n[^]*?\n---/.exec(readFile(file) ?? '') ?? []
    for (const [, name] of matter.matchAll(/^(?:id|slug): *["']?([^\s"'/]+)["']? *$/gm)) {
      aliases.set(path.slice(0, path.lastIndexOf('/') + 1) + name, file)
    }
  }
  return aliases
}

/** macOS stores the accents of a name apart from their letters. */
function keyOf(name: string): string {
  return name.normalize().toLowerCase()
}

/** Without `node:path`, which a browser lacks. */
function segmentsOf(path: string): string[] {
  const segments: string[] = []
  for (const segment of path.split(/[\\/]/)) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop()
    else if (segment !== '.' && segment !== '') segments.push(segment)
  }
  return segments
}
