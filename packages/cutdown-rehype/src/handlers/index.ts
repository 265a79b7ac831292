import type {Node} from 'cutdown-ast'
import type {Result} from '../build.ts'
import type {DefaultHandlers, ToHastOptions} from '../options.ts'
import type {State} from '../state.ts'
import {blockHandlers} from './blocks.ts'
import {customHandler, markApplied} from './custom.ts'
import {inlineHandlers} from './inlines.ts'
import {linkHandlers} from './link.ts'
import {listHandlers} from './list.ts'
import {mediaHandlers} from './media.ts'
import {tableHandlers} from './table.ts'

/** A handler, once it has been chosen for a node's type. */
type Handler = (state: State, node: Node, parent: Node | undefined) => Result

type HandlersByType = Record<string, Handler | undefined>

const builtInHandlers = /* @__PURE__ */ gather()

/** The built-in handlers by node type, for a handler of yours to call. */
export const defaultHandlers: DefaultHandlers = /* @__PURE__ */ expose()

/** The built-in handlers, then those of extensions, then `handlers`. */
export function handlersFor(options: ToHastOptions): HandlersByType {
  const {extensions, handlers: own, passThrough} = options
  if (!extensions?.length && !own && !passThrough) return builtInHandlers

  const handlers = gather()
  const add = (custom: ToHastOptions['handlers']): void => {
    for (const [type, handler] of Object.entries(custom ?? {})) {
      if (!handler) continue
      const convert = customHandler(handler)
      handlers[type] = (state, node, parent) => {
        state.handled.add(type)
        return convert(state, node, parent)
      }
    }
  }
  for (const extension of extensions ?? []) add(extension.toHast)
  for (const type of passThrough ?? []) handlers[type] = undefined
  add(own)
  return handlers
}

function gather(): HandlersByType {
  const groups = [
    blockHandlers,
    inlineHandlers,
    linkHandlers,
    listHandlers,
    mediaHandlers,
    tableHandlers
  ]
  // With no prototype, a node of the type `toString` finds no handler.
  return Object.assign(Object.create(null) as object, ...groups) as HandlersByType
}

/** A built-in handler places the node's attributes, so its caller's result must not get them too. */
function expose(): DefaultHandlers {
  const handlers: Record<string, Handler> = {}
  for (const [type, handler] of Object.entries(builtInHandlers)) {
    handlers[type] = (state, node, parent) => {
      markApplied(state, node)
      return handler?.(state, node, parent)
    }
  }
  return handlers as unknown as DefaultHandlers
}
