import type {Attributed, Node, Nodes, Page} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Element, ElementContent, Nodes as HastNodes} from 'hast'
import {applyAttributes} from './attributes.ts'
import {append, element, wrap, type Result} from './build.ts'
import {applyNodeData} from './data.ts'
import {Footnotes} from './footnotes.ts'
import {customHandler, markApplied} from './handlers/custom.ts'
import {handlersFor} from './handlers/index.ts'
import {unlink} from './handlers/link.ts'
import {passThrough, unknown} from './handlers/unknown.ts'
import type {HastState, ToHastOptions} from './options.ts'
import {prefixFragment, prefixOf} from './untrusted.ts'
import {safeUrl} from './url.ts'
import {Variables} from './variables.ts'

/** The state of one run, with what only the built-in handlers use. */
export interface State extends HastState {
  readonly tree: Nodes
  readonly settings: ToHastOptions
  /** The start of every id and name that the bridge makes. */
  readonly idPrefix: string
  readonly footnotes: Footnotes
  readonly variables: Variables
  /** Stands for each node whose custom handler is running, and has not called `applyData`. */
  readonly unapplied: Set<object>
  /** Stands for each node whose handler in `blocks` or `spans` is running. */
  readonly named: Set<object>
  /** The types of node for which one of `handlers` was called. */
  readonly handled: Set<string>
  /** The Page of the node that is being converted. */
  page: Page | undefined
  /** Set inside a link or alt text, where no link can stand: the footnote marks to follow it. */
  heldMarks: Element[] | undefined
  /** How many groups of tabs there have been. */
  tabGroups: number
}

/** The built-in handlers, which have the shape of an extension's. */
export type Handlers = {
  [Type in Nodes['type']]?: (
    state: State,
    node: Extract<Nodes, {type: Type}>,
    parent: Nodes | undefined
  ) => Result
}

/** A state that has all the fields of mdast-util-to-hast's, so that handlers for that library fit. */
export function createState(tree: Nodes, settings: ToHastOptions): State {
  const handlers = handlersFor(settings)
  const idPrefix = prefixOf(settings)
  const fallback = settings.unknownHandler ? customHandler(settings.unknownHandler) : unknown

  const state: State = {
    file: settings.file ?? undefined,
    tree,
    settings,
    idPrefix,
    footnotes: new Footnotes(tree, idPrefix),
    variables: new Variables(tree, settings),
    unapplied: new Set(),
    named: new Set(),
    handled: new Set(),
    page: undefined,
    heldMarks: undefined,
    tabGroups: 0,

    handlers,
    options: settings as State['options'],
    definitionById: new Map(),
    footnoteById: new Map(),
    footnoteCounts: new Map(),
    footnoteOrder: [],

    one,
    all,
    applyData,
    patch,
    wrap,
    safeUrl: (url, node) =>
      safeUrl(settings.untrusted ? prefixFragment(url, idPrefix) : url, node, settings)
  }
  return state

  function one(node: Node, parent?: Node): Result {
    const handler =
      handlers[node.type] ?? (settings.passThrough?.includes(node.type) ? passThrough : fallback)
    return handler(state, node, parent)
  }

  function all(parent: Node): ElementContent[] {
    const children = childrenOf(parent)
    if (children.length === 1) {
      // Most parents have one child, and an array that is pushed to takes room for 16 more.
      const result = one(children[0]!, parent)
      return result && !Array.isArray(result) ? [result] : append([], result)
    }
    const results: ElementContent[] = []
    for (const child of children) append(results, one(child, parent))
    return results
  }

  function applyData<Type extends HastNodes>(from: Attributed, to: Type): Element | Type {
    markApplied(state, from)
    let result: Element | Type = to
    if (from.attributes?.length) {
      if (to.type === 'text') patch(from, (result = element('span', {}, [to])))
      if (result.type === 'element') applyAttributes(state, from, result)
    }
    if (from.data) result = applyNodeData(from.data, result)
    if (state.heldMarks && result.type === 'element') unlink(state, from, result)
    return result
  }
}

function patch(from: Node, to: HastNodes): void {
  // Shared, since a copy is three more objects for every node.
  if (from.position) to.position = from.position
}
