import type {Node, Parents} from 'cutdown-ast'
import {finish, type Result} from '../build.ts'
import type {HastHandler} from '../options.ts'
import type {State} from '../state.ts'

/** Wrap a user's handler, so that its result gets the node's position, attributes and data. */
export function customHandler<From extends Node>(
  handler: HastHandler<From>
): (state: State, node: From, parent: Node | undefined) => Result {
  return (state, node, parent) => {
    state.unapplied.add(node)
    const result = handler(state, node, parent as Parents | undefined)
    if (!state.unapplied.delete(node) || !result || Array.isArray(result)) return result

    // A copy, since a handler may return the same object for every node.
    const copy = {...result}
    if (copy.type === 'element') copy.properties = {...copy.properties}
    return finish(state, node, copy)
  }
}
