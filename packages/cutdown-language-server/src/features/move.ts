import {parseLocalUrl} from 'cutdown-ast/internal'
import type {Edit} from 'cutdown-lint'
import {statOf, walk} from 'cutdown-project'
import type {Context} from '../context.ts'
import {Changes} from './changes.ts'
import {linksAround, type Link} from './navigation.ts'
import {encodeLike, spellingsOf} from './url-spelling.ts'

/** The edits that keep links right, to and from files and folders that are about to move. */
export async function moveFiles(
  context: Context,
  moves: ReadonlyArray<readonly [from: string, to: string]>
): Promise<Changes> {
  const newPaths = new Map<string, string>()
  for (const [from, to] of moves) {
    for (const path of await filesAt(from)) newPaths.set(path, to + path.slice(from.length))
  }

  const changes = new Changes()
  for (const link of await linksAround(context, new Set(newPaths.keys()))) {
    const {document, target} = link
    if (!newPaths.has(document.path) && !newPaths.has(target)) continue
    const from = newPaths.get(document.path) ?? document.path
    const edit = redirect(context, link, from, newPaths.get(target) ?? target)
    if (edit) changes.add(document, [edit])
  }
  return changes
}

async function filesAt(path: string): Promise<string[]> {
  if (!statOf(path)?.isDirectory()) return [path]
  const files: string[] = []
  const everything = {isIgnored: () => Promise.resolve(false), accepts: () => true}
  for await (const found of walk(path, everything)) files.push(found.path)
  return files
}

/** The edit that makes a link lead from one new path to another, written as it was before. */
function redirect(
  {pages}: Context,
  {document, url, target}: Link,
  from: string,
  to: string
): Edit | undefined {
  const path = parseLocalUrl(url.url)?.path
  const [oldBase, newBase] = [pages.baseOf(document.path, url.url), pages.baseOf(from, url.url)]
  if (!path || !oldBase || !newBase) return undefined

  const [prefix = ''] = /^(?:\.\/(?=.)|\/)/.exec(path) ?? []
  const style = spellingsOf(oldBase, target).indexOf(path.slice(prefix.length) || './')
  const spellings = spellingsOf(newBase, to)
  const {start, pathEnd, end, node} = url
  const written = document.slice({start, end: pathEnd})
  const text = [spellings[style], ...spellings]
    .filter((spelling) => spelling !== undefined)
    .map((spelling) => {
      const lead = prefix === './' && spelling.startsWith('../') ? '' : prefix
      return lead + encodeLike(written, lead ? spelling.replace(/^\.\/?$/, '') : spelling)
    })
    .find((each) => pages.candidatesOf(from, each).includes(to))
  if (!text || parseLocalUrl(text)?.path === path) return undefined

  // `[text][page]` takes few characters, and `[text](url)` takes any.
  const needsParentheses = node.type === 'Link' && node.kind === 'page' && /[^\w./-]/.test(text)
  return needsParentheses
    ? {start: start - 1, end: end + 1, text: `(${text})`}
    : {start, end: pathEnd, text}
}
