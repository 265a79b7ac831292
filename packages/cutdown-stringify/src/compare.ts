import type {Attribute, Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'

/** Fields that are no part of what a node says. A Cell's `row` and `column` follow from its place. */
function isIncidental(node: Node, field: string): boolean {
  if (field === 'children' || field === 'position' || field === 'data') return true
  return node.type === 'Cell' && field !== 'type'
}

/** A field that is left out says the same as one that is empty. */
function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : !value && value !== 0
}

/** The first field, children aside, in which two nodes differ. */
export function differingField(a: Node, b: Node): string | undefined {
  const differs = (field: string): boolean =>
    !isIncidental(a, field) && !isSameField(field, Reflect.get(a, field), Reflect.get(b, field))
  return Object.keys(a).find(differs) ?? Object.keys(b).find((key) => !(key in a) && differs(key))
}

function isSameField(field: string, a: unknown, b: unknown): boolean {
  if (a === b || (isEmpty(a) && isEmpty(b))) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  const plain = (value: object): unknown =>
    field === 'attributes' ? (value as Attribute[]).map(({key, value}) => [key, value]) : value
  return JSON.stringify(plain(a)) === JSON.stringify(plain(b))
}

/** Whether two trees say the same. How their text is cut into Text nodes does not count. */
export function isSameTree(a: Node, b: Node): boolean {
  return differingField(a, b) === undefined && areSameTrees(childrenOf(a), childrenOf(b))
}

export function areSameTrees(a: readonly Node[], b: readonly Node[]): boolean {
  const left = mergeText(a)
  const right = mergeText(b)
  return (
    left.length === right.length && left.every((node, index) => isSameTree(node, right[index]!))
  )
}

function mergeText(nodes: readonly Node[]): Node[] {
  const merged: Array<Node & {value?: string}> = []
  for (const node of nodes as typeof merged) {
    const last = merged.at(-1)
    if (node.type !== 'Text') merged.push(node)
    else if (last?.type === 'Text')
      merged[merged.length - 1] = {...last, value: last.value! + node.value}
    else if (node.value) merged.push(node)
  }
  return merged
}
