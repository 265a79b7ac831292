import type {Document} from 'cutdown-ast'
import {findMeta, originOf} from 'cutdown-ast/internal'

/** The source of a freshly parsed tree, less its Meta blocks: what front matter leaves of Markdown. */
export function bodyOf(tree: Document): string {
  const source = originOf(tree)?.source ?? ''
  let body = ''
  let from = source.startsWith('\uFEFF') ? 1 : 0
  for (const page of tree.children) {
    const position = findMeta(page.children)?.position
    if (!position) continue
    body += source.slice(from, position.start.offset)
    from = position.end.offset ?? from
  }
  return body + source.slice(from)
}
