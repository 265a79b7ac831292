import type {Attributed, Node, Nodes, Page} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Element, ElementContent, Nodes as HastNodes} from 'hast'
import type {Options, State as BaseState} from 'mdast-util-to-hast'
import {applyAttributes} from './attributes.ts'
import {append, element, type Result} from './build.ts'
import {Footnotes} from './footnotes.ts'
import {blockHandlers} from './handlers/blocks.ts'
import {customHandler} from './handlers/custom.ts'
import {inlineHandlers} from './handlers/inlines.ts'
import {linkHandlers, unlink} from './handlers/link.ts'
import {listHandlers} from './handlers/list.ts'
import {mediaHandlers} from './handlers/media.ts'
import {tableHandlers} from './handlers/table.ts'
import {unknown} from './handlers/unknown.ts'
import type {HastState, ToHastOptions} from './options.ts'
import {safeUrl} from './url.ts'
import {Variables} from './variables.ts'

/** The state of one run, with what only the built-in handlers use. */
export interface State extends HastState {
  readonly tree: Nodes
  readonly settings: ToHastOptions
  readonly footnotes: Footnotes
  readonly variables: Variables
  /** The nodes whose custom handler is running, and has not called `applyData`. */
  readonly unapplied: Set<Node>
  /** The Page of the node that is being converted. */
  page: Page | undefined
  /** Set inside a link or alt text, where no link can stand: the footnote marks to follow it. */
  heldMarks: Element[] | undefined
}

/** The built-in handlers, which have the shape of an extension's. */
export type Handlers = {
  [Type in Nodes['type']]?: (
    state: State,
    node: Extract<Nodes, {type: Type}>,
    parent: Nodes | undefined
  ) => Result
}

/** Make the library's state ours. It is changed in place, since its functions close over it. */
export function extendState(base: BaseState, tree: Nodes, settings: ToHastOptions): State {
  const {file, unknownHandler} = settings
  const {applyData} = base as unknown as {applyData: HastState['applyData']}

  const additions: Omit<State, Exclude<keyof BaseState, 'all' | 'applyData' | 'patch'>> = {
    file,
    tree,
    settings,
    footnotes: new Footnotes(tree, settings.clobberPrefix ?? 'user-content-'),
    variables: new Variables(tree, settings),
    unapplied: new Set(),
    page: undefined,
    heldMarks: undefined,

    all(parent) {
      const children = childrenOf(parent)
      if (children.length === 1) {
        // Most parents have one child, and an array that is pushed to takes room for 16 more.
        const result = state.one(children[0]!, parent)
        return result && !Array.isArray(result) ? [result] : append([], result)
      }
      const results: ElementContent[] = []
      for (const child of children) append(results, state.one(child, parent))
      return results
    },

    patch(from, to) {
      // Shared, since a copy is three more objects for every node.
      if (from.position) to.position = from.position
    },

    applyData<Type extends HastNodes>(from: Attributed, to: Type) {
      if (state.unapplied.size > 0) state.unapplied.delete(from)
      let result: Element | Type = to
      if (from.attributes?.length) {
        if (to.type === 'text') state.patch(from, (result = element('span', {}, [to])))
        if (result.type === 'element') applyAttributes(state, from, result)
      }
      if (from.data) result = applyData(from, result)
      if (state.heldMarks && result.type === 'element') unlink(state, from, result)
      return result
    },

    safeUrl: (url, node) => safeUrl(url, node, settings)
  }

  const state = Object.assign(base, additions) as State
  state.handlers = gatherHandlers(settings)
  state.options = {
    ...settings,
    unknownHandler: unknownHandler ? customHandler(unknownHandler) : unknown
  } as unknown as Options
  return state
}

function gatherHandlers(settings: ToHastOptions): BaseState['handlers'] {
  const handlers: Record<string, unknown> = {
    ...blockHandlers,
    ...inlineHandlers,
    ...linkHandlers,
    ...listHandlers,
    ...mediaHandlers,
    ...tableHandlers
  }
  const add = (custom: ToHastOptions['handlers']): void => {
    for (const [type, handler] of Object.entries(custom ?? {})) {
      if (handler) handlers[type] = customHandler(handler)
    }
  }

  for (const extension of settings.extensions ?? []) add(extension.toHast)
  for (const type of settings.passThrough ?? []) handlers[type] = undefined
  add(settings.handlers)
  return handlers
}
