// These add math and directives to mdast's types. They are needed only to compile this package.
/// <reference types="mdast-util-directive" />
/// <reference types="mdast-util-math" />
import type {Nodes} from 'mdast'
import type {Node, Position} from 'unist'

/** The mdast nodes of some types. */
export type Mdast<Type extends Nodes['type']> = Extract<Nodes, {type: Type}>

/** Give a node a copy of another's position, unless it has one. */
export function placed<const Result extends Node>(
  node: Result,
  from: Pick<Node, 'position'>
): Result {
  if (from.position && !node.position) node.position = {...from.position}
  return node
}

/** From the start of one stretch to the end of another, as far as they are known. */
export function spanning(first?: Position, last?: Position): Position | undefined {
  return first && last ? {start: first.start, end: last.end} : (first ?? last)
}

/** Let a node reach to the end of `position`. */
export function extend(node: Node, position: Position | undefined): void {
  if (position) node.position = spanning(node.position, position)
}

/** The literal content of a node of any type. */
export function valueOf(node: Node): string {
  return 'value' in node && typeof node.value === 'string' ? node.value : ''
}

/** `push`, for more items than a call takes arguments. */
export function pushAll<Item>(list: Item[], items: Iterable<Item>): void {
  for (const item of items) list.push(item)
}
