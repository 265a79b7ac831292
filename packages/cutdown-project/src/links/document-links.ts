import type {Document} from 'cutdown-ast'
import {idsOf, nodesOf, urlOf, type LinkSummary} from 'cutdown-lint/internal'
import type {PathTest} from '../files/patterns.ts'

/** What a `LinkIndex` keeps of a document. It holds on to no tree. */
export interface DocumentLinks {
  /** What a fragment can lead to. */
  ids: LinkSummary['ids']
  /** The URLs of all its links and images. */
  urls: readonly string[]
  /** The links that the linter wants checked. */
  unchecked: LinkSummary['links']
  isSupplied: PathTest | undefined
}

/** The links of a tree. With no summary from the linter, they are known but will not be checked. */
export function linksOf(
  tree: Document,
  summary?: LinkSummary,
  isSupplied?: PathTest
): DocumentLinks {
  const nodes = nodesOf(tree)
  return {
    ids: summary?.ids ?? idsOf(nodes),
    urls: [...new Set(nodes.map(urlOf).filter((url) => url !== undefined))],
    unchecked: summary?.links ?? [],
    isSupplied
  }
}
