import type {Node} from 'cutdown-ast'
import {childrenOf, firstIndex} from 'cutdown-ast/internal'
import {differingField} from '../compare.ts'
import {parsedChildrenOf, type ParsedNode} from '../parsed.ts'
import {noTrivia, triviaInData} from '../trivia.ts'

/**
 * Call `action` with each child of an original, and with the child of `node` that is still in its
 * place, if there is one. That child has the same type and position, and has kept its order.
 */
export function forEachInPlace(
  old: ParsedNode,
  node: Node,
  action: (oldChild: ParsedNode, child: Node | undefined) => unknown
): void {
  const olds = parsedChildrenOf(old)
  let next = 0
  for (const child of childrenOf(node)) {
    const offset = child.position?.start.offset
    if (offset === undefined) continue
    const index = isInPlace(olds[next], child)
      ? next
      : firstIndex(olds, ({position}) => position.start.offset >= offset)
    const oldChild = olds[index]
    if (index < next || !isInPlace(oldChild, child)) continue
    if (index > next) for (const skipped of olds.slice(next, index)) action(skipped, undefined)
    action(oldChild, child)
    next = index + 1
  }
  if (next < olds.length) for (const skipped of olds.slice(next)) action(skipped, undefined)
}

/** Of the nodes that are in their place, collect those in which anything differs. */
export function findChanges(old: ParsedNode, node: Node, changed: Set<Node>): boolean {
  const {length} = childrenOf(old)
  let isChanged =
    length !== childrenOf(node).length ||
    triviaInData(node) !== noTrivia ||
    differingField(old, node) !== undefined
  if (length > 0) {
    forEachInPlace(old, node, (oldChild, child) => {
      if (!child || findChanges(oldChild, child, changed)) isChanged = true
    })
  }
  if (isChanged) changed.add(node)
  return isChanged
}

function isInPlace(old: ParsedNode | undefined, {type, position}: Node): old is ParsedNode {
  return (
    old?.type === type &&
    old.position.start.offset === position?.start.offset &&
    old.position.end.offset === position.end.offset
  )
}
