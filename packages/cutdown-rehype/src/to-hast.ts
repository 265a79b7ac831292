import type {Nodes} from 'cutdown-ast'
import {expectNode} from 'cutdown-ast/internal'
import type {Root} from 'hast'
import {toHast as mdastToHast} from 'mdast-util-to-hast'
import {append, text} from './build.ts'
import {footer} from './footer.ts'
import type {ToHastOptions} from './options.ts'
import {extendState} from './state.ts'

const holdsBareBlocks = new Set(['Document', 'Page', 'Section'])

/** Turn a Cutdown tree, or any node of one, into a hast root. Safe by default. */
export function toHast(tree: Nodes, options?: ToHastOptions | null): Root {
  expectNode(tree)
  const root: Root = {type: 'root', children: []}

  // The library walks the tree that it is given in search of Markdown definitions. It gets an
  // empty one, and we convert the real one with the state that it made.
  mdastToHast(
    {type: 'root', children: []},
    {
      handlers: {
        root(base) {
          const state = extendState(base, tree, options ?? {})
          const results = append([], state.one(tree))
          const children = holdsBareBlocks.has(tree.type) ? state.wrap(results) : results
          const notes = footer(state)
          if (notes && children.length > 0) children.push(text('\n'))
          root.children = append(children, notes)
          state.patch(tree, root)
          return undefined
        }
      }
    }
  )
  return root
}
