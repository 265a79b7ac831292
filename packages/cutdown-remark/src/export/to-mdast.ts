import type {Document} from 'cutdown-ast'
import {expectNode} from 'cutdown-ast/internal'
import type {Root} from 'mdast'
import {placed} from '../nodes.ts'
import {Exporter} from './exporter.ts'
import {flow} from './flow.ts'
import {forMan} from './man.ts'
import type {ToMdastOptions} from './options.ts'

/** Turn a Cutdown tree into mdast. Its positions point into the Cutdown source. */
export function toMdast(tree: Document, options?: ToMdastOptions | null): Root {
  expectNode(tree)
  const exporter = new Exporter(tree, options ?? {})
  const root: Root = placed({type: 'root', children: flow([tree], exporter, Infinity)}, tree)

  const {frontMatter} = exporter
  if (frontMatter) {
    // Tools such as remark-retext rely on positions that rise from sibling to sibling.
    const below = root.children[0]?.position?.start.line ?? Infinity
    if (frontMatter.position && frontMatter.position.end.line > below) delete frontMatter.position
    root.children.unshift(frontMatter)
  }
  return exporter.isForMan ? forMan(root) : root
}
