import type {Attribute, Attributed, Node, NodeData, Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {MdastNode} from './snapshot.ts'

/** A node with some fields replaced. If none of them differs, it is the node itself. */
export function update<Type extends Node>(node: Type, fields: Partial<Type>): Type {
  const entries = Object.entries(fields)
  if (entries.every(([key, value]) => hasSameItems(Reflect.get(node, key), value))) return node
  const result = {...node, ...fields}
  for (const [key, value] of entries) if (value === undefined) Reflect.deleteProperty(result, key)
  return result
}

/** A node with other children. If they are the same, it is the node itself. */
export function withChildren<Type extends Node>(node: Type, children: readonly Node[]): Type {
  return update<Node & {children?: readonly Node[]}>(node, {children}) as Type
}

/** Whether a plugin has changed a node itself, as opposed to its children or its `data`. */
export function hasChangedFields(node: MdastNode, before: MdastNode): boolean {
  return Object.keys({...before, ...node}).some(
    (key) => !isIncidental(key) && !isEqual(Reflect.get(before, key), Reflect.get(node, key))
  )
}

/**
 * Apply to `origin` what differs between two imports of its mdast node: one from before the plugins
 * ran, and one from after. All else stays, whether or not mdast can say it.
 */
export function mergeFields(origin: Attributed, before: Attributed, after: Attributed): Attributed {
  const attributes = mergeAttributes(origin.attributes, before.attributes, after.attributes)
  if (before.type !== after.type) {
    return update(after, {attributes, position: origin.position, data: origin.data})
  }
  const changes = Object.entries(after).filter(
    ([key, value]) =>
      (!isIncidental(key) || (key === 'children' && after.type === 'ImageInline')) &&
      !isEqual(Reflect.get(before, key), value)
  )
  return update(origin, {...Object.fromEntries(changes), attributes})
}

function mergeAttributes(
  own: Attribute[] = [],
  before: readonly Attribute[] = [],
  after: readonly Attribute[] = []
): Attribute[] | undefined {
  const merged = new Map(own.map((attribute) => [attribute.key, attribute]))
  const old = new Map(before.map(({key, value}) => [key, value]))
  for (const attribute of after) {
    if (!isEqual(old.get(attribute.key), attribute.value)) merged.set(attribute.key, attribute)
    old.delete(attribute.key)
  }
  for (const key of old.keys()) merged.delete(key)
  return merged.size > 0 ? [...merged.values()] : undefined
}

/** What plugins have left in a node's `data`, such as `hProperties`. */
export function changedData(node: MdastNode, before: MdastNode | undefined): NodeData | undefined {
  if (!node.data) return undefined
  const old: NodeData = before?.data ?? {}
  const changes: NodeData = changedEntries(node.data, {...old, directiveLabel: true})
  if (changes.hProperties) {
    changes.hProperties = changedEntries(changes.hProperties, old.hProperties ?? {})
  }
  return Object.keys(changes).length > 0 ? changes : undefined
}

/** A node with more in its `data`. */
export function withData<Type extends Node>(node: Type, data: NodeData | undefined): Type {
  if (!data) return node
  const hProperties = data.hProperties && {...node.data?.hProperties, ...data.hProperties}
  return {...node, data: {...node.data, ...data, ...(hProperties && {hProperties})}}
}

/** A deep copy that claims no place in the source, and no id. */
export function copyOf<Type extends Attributed>(node: Type): Type {
  const attributes = node.attributes?.filter(({key}) => key !== 'id')
  const changes = {
    position: undefined,
    attributes: attributes?.length ? structuredClone(attributes) : undefined,
    ...('children' in node && {children: childrenOf(node).map((child: Nodes) => copyOf(child))})
  }
  return {...update<Attributed>(node, changes)} as Type
}

function changedEntries<Value extends object>(now: Value, before: object): Value {
  const entries = Object.entries(now).filter(
    ([key, value]) => !isEqual(Reflect.get(before, key), value)
  )
  return Object.fromEntries(entries) as Value
}

function isIncidental(key: string): boolean {
  return key === 'children' || key === 'position' || key === 'data' || key === 'cutdownId'
}

/** Only what was exported is sure to be JSON: a plugin may add a link to a parent, for example. */
function isEqual(before: unknown, now: unknown): boolean {
  if (typeof before !== 'object' || !before) return before === now
  return JSON.stringify(before) === JSON.stringify(now)
}

function hasSameItems(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b
  return a.length === b.length && a.every((item, index) => item === b[index])
}
