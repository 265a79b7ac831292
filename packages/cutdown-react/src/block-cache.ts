import type {Node, Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {defaultHandlers, type HastExtension, type HastHandler} from 'cutdown-rehype'
import type {ElementContent} from 'hast'

/** The blocks that can be long, and whose hast does not depend on their parent. */
const types = [
  'CodeBlock',
  'List',
  'NamedBlock',
  'Paragraph',
  'QuoteBlock',
  'Section',
  'Table'
] as const

/**
 * An extension with which the bridge converts each block of a stream only once. It relies on the
 * stream, which gives the same object for a block for as long as that is unchanged.
 */
export function createBlockCache(): HastExtension {
  const results = new WeakMap<Node, ElementContent[]>()
  const dependents = new WeakMap<Node, boolean>()

  function dependsOnRest(node: Nodes): boolean {
    if (node.type === 'Text') return false
    let depends = dependents.get(node)
    if (depends === undefined) {
      depends = readsRest(node) || childrenOf(node).some(dependsOnRest)
      dependents.set(node, depends)
    }
    return depends
  }

  const convert: HastHandler<Nodes> = (state, node, parent) => {
    let result = results.get(node)
    if (!result) {
      const handler: HastHandler = defaultHandlers[node.type]
      result = [handler(state, node, parent) ?? []].flat()
      if (!dependsOnRest(node)) results.set(node, result)
    }
    return result
  }
  return {name: 'block-cache', toHast: Object.fromEntries(types.map((type) => [type, convert]))}
}

/** Variables read any Meta, and footnotes and groups of tabs are counted through the document. */
function readsRest(node: Nodes): boolean {
  if (node.type === 'Link') return node.kind === 'ref'
  if (node.type === 'NamedBlock') return node.name === 'tabs'
  return node.type === 'Variable' || node.type === 'RefDefinition'
}
