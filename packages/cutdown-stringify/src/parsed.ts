import type {Node, Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Range} from 'cutdown-tokenizer'

interface ParsedPoint {
  line: number
  column: number
  offset: number
}

/** A node straight from the parser, which gives every node a full position. */
export type ParsedNode<Type extends Node = Nodes> = Type & {
  position: {start: ParsedPoint; end: ParsedPoint}
}

export function parsedChildrenOf(node: ParsedNode<Node>): readonly ParsedNode[] {
  return childrenOf(node) as readonly ParsedNode[]
}

/** Call `action` on a node and on all that it holds, in source order. */
export function visitParsed(node: ParsedNode, action: (node: ParsedNode) => unknown): void {
  action(node)
  for (const child of parsedChildrenOf(node)) visitParsed(child, action)
}

export function rangeOf({position}: ParsedNode<Node>): Range {
  return {start: position.start.offset, end: position.end.offset}
}
