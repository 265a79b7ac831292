import type {Node, Point, Position} from 'unist'

/** A copy of the point where the last of some parsed nodes ends. Nodes never share a point. */
export function endOf(nodes: readonly Node[]): Point {
  return copy(nodes[nodes.length - 1]!.position!.end)
}

/** The position from the first of some parsed nodes to the last. */
export function spanOf(nodes: readonly Node[]): Position {
  return {start: copy(nodes[0]!.position!.start), end: endOf(nodes)}
}

function copy({line, column, offset}: Point): Point {
  return {line, column, offset}
}
