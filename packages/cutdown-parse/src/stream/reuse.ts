import type {Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {contentOf, setContent} from './items.ts'

/**
 * Puts the nodes of the last tree in place of equal ones that were built again, so that a node
 * keeps its identity from the moment it stops changing, which is before its text is settled.
 */
export class NodeReuse {
  #last = new Map<string, Nodes>()
  #next = new Map<string, Nodes>()

  /** Replace what can be reused in a new node. All that ends by `cut` is settled, and left alone. */
  within(node: Nodes, cut: number): void {
    if (node.type === 'ListItem' || node.type === 'TaskItem') {
      const content = contentOf(node)
      this.#replace(content.blocks, cut)
      setContent(node, content)
    } else {
      this.#replace(childrenOf(node) as Nodes[], cut)
    }
  }

  /** Note that a tree is handed out. */
  endTree(): void {
    this.#last = this.#next
    this.#next = new Map()
  }

  #replace(nodes: Nodes[], cut: number): void {
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index]!
      // Only an extension's inner nodes have no position, and they are compared with their parent.
      const {position} = node
      if (!position || position.end.offset! <= cut) return
      this.within(node, cut)

      const key = `${position.start.offset} ${position.end.offset} ${node.type}`
      const old = this.#last.get(key)
      this.#next.set(key, (nodes[index] = old && isEqual(old, node) ? old : node))
    }
  }
}

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]))
  }
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isEqual(Reflect.get(a, key), Reflect.get(b, key)))
  )
}
