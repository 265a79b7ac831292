import type {Attributed, Node, Parents} from 'cutdown-ast'
import {finish, ownValue, type Result} from '../build.ts'
import type {HastHandler} from '../options.ts'
import type {State} from '../state.ts'

/** Wrap a user's handler, so that its result gets the node's position, attributes and data. */
export function customHandler<From extends Node>(
  handler: HastHandler<From>
): (state: State, node: From, parent: Node | undefined) => Result {
  return (state, node, parent) => {
    const key = keyOf(node)
    state.unapplied.add(key)
    const result = handler(state, node, parent as Parents | undefined)
    if (!state.unapplied.delete(key) || !result || Array.isArray(result)) return result

    // A copy, since a handler may return the same object for every node.
    const copy = {...result}
    if (copy.type === 'element') copy.properties = {...copy.properties}
    return finish(state, node, copy)
  }
}

/** Note that a node's attributes and data have been placed. */
export function markApplied(state: State, node: Node): void {
  if (state.unapplied.size > 0) state.unapplied.delete(keyOf(node))
}

/** A handler may pass on a changed copy of its node, which has the same list of attributes. */
function keyOf(node: Attributed): object {
  return node.attributes?.length ? node.attributes : node
}

/** Convert a node with the handler that `blocks` or `spans` has for a name, or else `fallback`. */
export function byName<From extends Node>(
  option: 'blocks' | 'spans',
  nameOf: (node: From) => string,
  fallback: (state: State, node: From) => Result
): (state: State, node: From, parent: Node | undefined) => Result {
  return (state, node, parent) => {
    const handler = ownValue<HastHandler | null | undefined>(state.settings[option], nameOf(node))
    // A handler that calls on `defaultHandlers` must not be led back to itself.
    const key = node.position ?? node
    if (!handler || state.named.has(key)) return fallback(state, node)
    state.named.add(key)
    const result = customHandler(handler)(state, node, parent)
    state.named.delete(key)
    return result
  }
}
