import type {Nodes} from 'cutdown-ast'

/** The value of one of a node's attributes, other than `class`. */
export function attributeOf(node: Nodes, key: string): string | undefined {
  if (!('attributes' in node)) return undefined
  return node.attributes?.find((attribute) => attribute.key === key)?.value.toString()
}

/** The words " on line 7", for a node that was parsed. */
export function onLine({position}: Nodes): string {
  return position ? ` on line ${position.start.line}` : ''
}
