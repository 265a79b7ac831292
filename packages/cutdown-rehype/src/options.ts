import type {Link, NamedBlock, NamedExtension, Node, Nodes, Parents, Span} from 'cutdown-ast'
import type {Element, ElementContent, Nodes as HastNodes} from 'hast'
import type {Options, State} from 'mdast-util-to-hast'
import type {VFile} from 'vfile'

/** What a handler works with: the state of `mdast-util-to-hast`, for Cutdown nodes. */
export interface HastState extends Omit<State, 'all' | 'applyData' | 'one' | 'patch'> {
  /** The file that takes messages, if there is one. */
  readonly file: VFile | undefined
  /** Convert a node's children. */
  all(parent: Node): ElementContent[]
  /** Convert one node. */
  one(node: Node, parent?: Node): ElementContent | ElementContent[] | undefined
  /** Give `to` the position of `from`. */
  patch(from: Node, to: HastNodes): void
  /**
   * Give `to` the attributes of `from`, made safe, and its `data.hName`, `data.hProperties` and
   * `data.hChildren`. Needed only to put them elsewhere than on the node that the handler returns.
   */
  applyData<Type extends HastNodes>(from: Node, to: Type): Element | Type
  /** A URL, percent-encoded once. If it can run code: nothing, and a message placed on `node`. */
  safeUrl(url: string, node: Node): string | undefined
}

/**
 * Makes the hast for a node. A single result gets the node's position, attributes and data,
 * unless the handler has placed them with `state.applyData`.
 */
export type HastHandler<From extends Node = Node> = {
  // As a method it may declare a narrower type of node.
  handle(
    state: HastState,
    node: From,
    parent: Parents | undefined
  ): ElementContent | ElementContent[] | undefined
}['handle']

/** Handlers by node type. A type that is in the content maps gives its handler a typed node. */
export type HastHandlers = {
  readonly [Type in Nodes['type']]?: HastHandler<Extract<Nodes, {type: Type}>> | null | undefined
} & Readonly<Record<string, HastHandler | null | undefined>>

/** The built-in handlers by node type. */
export type DefaultHandlers = {
  readonly [Type in Nodes['type']]: HastHandler<Extract<Nodes, {type: Type}>>
}

/** What an extension adds to the HTML. */
export interface HastExtension extends NamedExtension {
  /** Handlers by node type. */
  toHast?: HastHandlers | null | undefined
}

/** The bridge's options that also work as unified settings. */
export interface HastSettings extends Pick<
  Options,
  | 'clobberPrefix'
  | 'footnoteBackContent'
  | 'footnoteBackLabel'
  | 'footnoteLabel'
  | 'footnoteLabelProperties'
  | 'footnoteLabelTagName'
> {
  /** Pass every attribute, also `style` and `onclick`. For trusted authors. Default: `false`. */
  allowDangerousAttributes?: boolean | null | undefined
  /** Pass every URL, also `javascript:`. For trusted authors. Default: `false`. */
  allowDangerousProtocol?: boolean | null | undefined
  /** Wrap each Section in `<section>`. Default: `false`. */
  sections?: boolean | null | undefined
  /**
   * For text from strangers: put `clobberPrefix` before the author's ids, classes and data
   * attributes, and mark outside links. It wins over the `allowDangerous` options. Default: `false`.
   */
  untrusted?: boolean | null | undefined
  /** Values for `{{key}}`, which win over Meta; or a function that gives them for a file. */
  variables?:
    | Readonly<Record<string, unknown>>
    | ((file: VFile | undefined) => Readonly<Record<string, unknown>> | null | undefined)
    | null
    | undefined
}

/** Options of `cutdownRehype`. */
export interface RehypeOptions extends HastSettings {
  /** Handlers for `:::name`, by name. */
  blocks?: Readonly<Record<string, HastHandler<NamedBlock> | null | undefined>> | null | undefined
  /** Handlers for `::name`, by name. */
  spans?: Readonly<Record<string, HastHandler<Span> | null | undefined>> | null | undefined
  /** Gives a link of any kind its URL, which is then made safe. Return nothing for the default. */
  resolveLink?:
    ((link: Link, file: VFile | undefined) => string | null | undefined) | null | undefined
  /** Extensions, after those that plugins have added. */
  extensions?: readonly HastExtension[] | null | undefined
  /** Handlers by node type. They win over those of extensions and the built-in ones. */
  handlers?: HastHandlers | null | undefined
  /** Types of node that are copied into the hast as they are, with their children converted. */
  passThrough?: readonly string[] | null | undefined
  /** The handler for types that have none. Default: keep the text, with a message. */
  unknownHandler?: HastHandler | null | undefined
}

/** Options of `toHast`. */
export interface ToHastOptions extends RehypeOptions {
  /** The file that takes the messages. Variables fall back on its `data.matter`. */
  file?: VFile | null | undefined
}
