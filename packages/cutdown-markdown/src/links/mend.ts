import {parseLocalUrl} from 'cutdown-ast/internal'
import type {Root} from 'mdast'
import {listIds} from '../heading-ids.ts'
import type {Reading} from '../reading.ts'
import {visit} from '../tree.ts'

const spellings = new WeakMap<readonly string[], Map<string, string>>()

/**
 * Let links that worked on their site work in Cutdown too. Obsidian finds a file by its name alone,
 * and each generator has its own way to make an id of a heading.
 */
export function mendLinks(
  tree: Root,
  reading: Reading,
  readIds: (file: string) => readonly string[]
): void {
  const {folder} = reading
  let ownIds: string[] | undefined
  visit(tree, (node) => {
    const local = 'url' in node && !/\{[{%]/.test(node.url) ? parseLocalUrl(node.url) : undefined
    if (!local || !('url' in node) || local.path.startsWith('/')) return
    const {fragment, path, suffix} = local
    let file = path ? (folder.at(path.replace(/\.html$/, '')) ?? folder.at(path)) : undefined
    if (!file && /^(?!\.\.?\/).*\.(?!html$)\w+$/.test(path) && reading.reads('wikiLinks')) {
      file = folder.find(path)
      if (file) node.url = folder.urlOf(file) + suffix
    }
    if (!fragment) return
    const ids = path ? file && folder.idsOf(file, readIds) : (ownIds ??= listIds(tree))
    const id = ids ? idFor(fragment, ids) : undefined
    if (id !== undefined && id !== fragment)
      node.url = `${node.url.slice(0, node.url.indexOf('#'))}#${id}`
  })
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
