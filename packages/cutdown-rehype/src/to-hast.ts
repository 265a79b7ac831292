import type {Nodes} from 'cutdown-ast'
import {expectNode} from 'cutdown-ast/internal'
import type {Root} from 'hast'
import {append, text, wrap} from './build.ts'
import {footer} from './footer.ts'
import {reportMdastHandlers} from './mdast-names.ts'
import type {ToHastOptions} from './options.ts'
import {createState} from './state.ts'
import {markUntrusted} from './untrusted.ts'

const holdsBareBlocks = new Set(['Document', 'Page', 'Section'])

/** Turn a Cutdown tree, or any node of one, into a hast root. Safe by default. */
export function toHast(tree: Nodes, options?: ToHastOptions | null): Root {
  expectNode(tree)
  const state = createState(tree, options ?? {})
  const results = append([], state.one(tree))
  const children = holdsBareBlocks.has(tree.type) ? wrap(results) : results
  const notes = footer(state)
  if (notes && children.length > 0) children.push(text('\n'))
  const root: Root = {type: 'root', children: append(children, notes)}
  state.patch(tree, root)
  if (options?.untrusted) markUntrusted(root, state.idPrefix)
  reportMdastHandlers(state)
  return root
}
