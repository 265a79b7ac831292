import type {Document, Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {inspect} from 'unist-util-inspect'
import {IndentedText} from './indented-text.ts'

/**
 * What `unist-util-inspect` draws. The library indents a whole subtree again at each level, which
 * takes minutes on deep input, so it gets one node at a time and the branches are drawn here.
 */
export function write(tree: Document): string {
  const text = new IndentedText()

  function draw(node: Nodes, indent: string): void {
    const children = childrenOf(node)
    const isParent = children.length > 0
    const alone = inspect(isParent ? {...node, children: []} : node, {color: false})
    const [head = '', ...fields] = alone.split('\n')
    text.add(`${isParent ? head.replace(/\[0\](?!.*\])/, `[${children.length}]`) : head}\n`)
    for (const field of fields) text.add(`${indent}${isParent ? '│' : ' '}${field.slice(1)}\n`)

    const width = String(children.length - 1).length
    for (const [index, child] of children.entries()) {
      const isLast = index === children.length - 1
      text.add(`${indent}${isLast ? '└' : '├'}─${String(index).padEnd(width)} `)
      draw(child, indent + (isLast ? ' ' : '│').padEnd(width + 3))
    }
  }

  draw(tree, '')
  return String(text)
}
