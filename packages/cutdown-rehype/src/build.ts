import type {Attributed, Node} from 'cutdown-ast'
import type {Element, ElementContent, Properties, RootContent, Text} from 'hast'
import type {HastState} from './options.ts'
import type {State} from './state.ts'

/** What a handler returns. */
export type Result = ElementContent | ElementContent[] | undefined

export function text(value: string): Text {
  return {type: 'text', value}
}

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[]
): Element {
  return {type: 'element', tagName, properties, children}
}

/** Make `result` stand for `node`: give it the node's position, attributes and data. */
export function finish<Type extends ElementContent>(
  state: HastState,
  node: Node,
  result: Type
): Element | Type {
  state.patch(node, result)
  return state.applyData(node, result)
}

/** An element that stands for `node`. It gets the node's position, attributes and data. */
export function elementFor(
  state: State,
  node: Attributed,
  tagName: string,
  children: ElementContent[],
  properties: Properties = {}
): Element {
  const {position} = node
  // A field that is added later costs V8 a second object.
  const result: Element = position
    ? {type: 'element', tagName, properties, children, position}
    : {type: 'element', tagName, properties, children}
  return node.attributes || node.data || state.heldMarks ? state.applyData(node, result) : result
}

/** Add a result to a list. A spread would overflow the stack on a long one. */
export function append(list: ElementContent[], result: Result): ElementContent[] {
  // V8 calls `push` here as a function, but compiles a store in place.
  if (Array.isArray(result)) for (const item of result) list[list.length] = item
  else if (result) list[list.length] = result
  return list
}

/** Put line endings between nodes, and if `loose` also around them. */
export function wrap<Type extends RootContent>(nodes: Type[], loose?: boolean): Array<Type | Text> {
  const result: Array<Type | Text> = []
  for (const node of nodes) {
    if (loose || result.length > 0) result.push(text('\n'))
    result.push(node)
  }
  if (loose) result.push(text('\n'))
  return result
}

/** The value of an own key, so that a document cannot ask for `constructor`. */
export function ownValue<Value>(
  record: Readonly<Record<string, Value>> | null | undefined,
  key: string
): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}
