import {parseLocalUrl} from 'cutdown-ast/internal'
import type {Root} from 'mdast'
import {listIds} from '../heading-ids.ts'
import type {Reading} from '../reading.ts'
import {visit} from '../tree.ts'

const spellings = new WeakMap<readonly string[], Map<string, string>>()

/**
 * Let links that worked on their site work in Cutdown too. Each generator has its own way to make a
 * URL of a file, and an id of a heading.
 */
export function mendLinks(
  tree: Root,
  reading: Reading,
  readIds: (file: string) => readonly string[]
): void {
  const {folder} = reading
  let ownIds: string[] | undefined
  visit(tree, (node) => {
    if (!('url' in node) || /\{[{%]/.test(node.url)) return
    // Docusaurus's way to link to what is not one of its pages.
    node.url = node.url.replace(/^pathname:\/\//, '')
    const local = parseLocalUrl(node.url)
    if (!local || local.path.startsWith('/')) return
    const {fragment, path, suffix} = local

    // A path that names a file, or the HTML of a page, is right as it is.
    let file = path.endsWith('/') ? undefined : folder.at(path)
    if (path.endsWith('.html')) file ??= folder.pageAt(path.slice(0, -'.html'.length))
    if (path && !file) {
      file = servedAt(path, reading)
      // What is in Docusaurus's `static` folder is served from the root.
      node.url = file ? folder.urlOf(file) + suffix : node.url.replace(/^@site\/static\//, '/')
    }

    if (!fragment) return
    const ids = path ? file && folder.idsOf(file, readIds) : (ownIds ??= listIds(tree))
    const id = ids ? idFor(fragment, ids) : undefined
    if (id !== undefined && id !== fragment) {
      node.url = `${node.url.slice(0, node.url.indexOf('#'))}#${id}`
    }
  })
}

/** The file that a site shows for a path at which there is none. */
function servedAt(path: string, reading: Reading): string | undefined {
  const {folder} = reading
  if (path.startsWith('@site/')) return folder.fromRoot(path.slice('@site/'.length))
  const near = (path: string): string | undefined => folder.at(path) ?? folder.pageAt(path)
  // MkDocs and Jekyll serve `a.md` as `a/`, so its URLs start one folder further down.
  const below = path.startsWith('../') && !folder.isIndex ? near(path.slice(3)) : undefined
  if (below && path.endsWith('/')) return below
  // Obsidian finds a file by its name alone.
  const isName = /^(?!\.\.?\/).*\.(?!html$)\w+$/.test(path) && reading.reads('wikiLinks')
  return (
    near(path) ??
    below ??
    (isName ? folder.find(path) : folder.pageCalled(path, reading.options.readFile))
  )
}

/** The id that is the fragment, or else the first that has the same letters and digits. */
function idFor(fragment: string, ids: readonly string[]): string | undefined {
  let table = spellings.get(ids)
  if (!table) {
    table = new Map([
      ...ids.toReversed().map((id) => [lettersOf(id), id] as const),
      ...ids.map((id) => [`#${id}`, id] as const)
    ])
    table.delete('')
    spellings.set(ids, table)
  }
  return table.get(`#${fragment}`) ?? table.get(lettersOf(fragment))
}

function lettersOf(id: string): string {
  return id
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}
