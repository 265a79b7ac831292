import type {Attribute, Attributed, Node as CutdownNode} from 'cutdown-ast'
import type {Node} from 'unist'
import {placed} from '../nodes.ts'

/** An mdast node on which a dialect may have left attributes. */
type Origin = Pick<Node, 'position'> & {data?: object | undefined}

/** The attributes that are to go on what a node becomes. */
export function attributesOn({data}: Origin): Attribute[] {
  return data && 'cutdownAttributes' in data ? (data.cutdownAttributes as Attribute[]) : []
}

/** Give a node the position and the attributes of the one that it was made from. */
export function madeFrom<Result extends Attributed>(node: Result, from: Origin): Result {
  addAttributes(node, attributesOn(from))
  return placed(node, from)
}

/** Classes add up. Of any other key, the last value counts. */
export function mergeAttributes(attributes: readonly Attribute[]): Attribute[] {
  const values = new Map<string, Attribute['value']>()
  const classes = new Set<string>()
  for (const {key, value} of attributes) {
    if (key === 'class') for (const name of [value].flat()) classes.add(name)
    values.set(key, value)
  }
  return Array.from(values, ([key, value]) => ({
    key,
    value: key === 'class' ? [...classes] : value
  }))
}

export function addAttributes(node: Attributed, attributes: readonly Attribute[] = []): void {
  if (attributes.length === 0) return
  node.attributes = mergeAttributes((node.attributes ?? []).concat(attributes))
}

/** Leave comment lines on a node for the writer, above those that it has there. */
export function addComments(
  node: CutdownNode,
  side: 'commentsBefore' | 'commentsAfter',
  lines: readonly string[] | undefined
): void {
  if (!lines?.length) return
  node.data ??= {}
  node.data[side] = lines.concat(node.data[side] ?? [])
}
