import type {Attribute, Node, Nodes} from 'cutdown-ast'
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
  // This runs for every node, and `for … in` makes no array of the keys.
  for (const field in a) if (differsIn(field, a, b)) return field
  for (const field in b) if (!(field in a) && differsIn(field, a, b)) return field
  return undefined
}

function differsIn(field: string, a: Node, b: Node): boolean {
  const key = field as keyof Node
  return !isIncidental(a, field) && !isSameField(field, a[key], b[key])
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
  if (left.length !== right.length) return false
  for (let index = 0, a, b; (a = left[index]) && (b = right[index]); index++) {
    if (!isSameTree(a, b)) return false
  }
  return true
}

/** Some nodes with no empty Text, and no two Texts side by side. */
function mergeText(nodes: readonly Node[]): readonly Node[] {
  const siblings = nodes as readonly Nodes[]
  if (!siblings.some(needsMerging)) return nodes
  const merged: Nodes[] = []
  for (const node of siblings) {
    const last = merged.at(-1)
    if (node.type !== 'Text') merged.push(node)
    else if (last?.type === 'Text')
      merged[merged.length - 1] = {...last, value: last.value + node.value}
    else if (node.value) merged.push(node)
  }
  return merged
}

function needsMerging(node: Nodes, index: number, siblings: readonly Nodes[]): boolean {
  return (
    node.type === 'Text' && (!node.value || (index > 0 && siblings[index - 1]?.type === 'Text'))
  )
}
