import type {NamedExtension, Node} from 'cutdown-ast'
import type {RehypeOptions} from 'cutdown-rehype'
import type {VFile} from 'vfile'
import type {PandocBlock, PandocInline} from './types.ts'

/** What a handler works with. */
export interface PandocState {
  /** Convert the children of a node that holds running text. */
  inlines(parent: Node): PandocInline[]
  /** Convert the children of a node that holds blocks. */
  blocks(parent: Node): PandocBlock[]
  /** Split plain text into Pandoc's words and spaces. */
  text(value: string): PandocInline[]
  /** A URL that is safe to link to. If it can run code: nothing, and a message placed on `node`. */
  safeUrl(url: string, node: Node): string | undefined
}

/**
 * Makes Pandoc's elements for a node. The node's attributes are added to the result, or to a Div
 * or Span around it if the result has no place for them.
 */
export type PandocHandler<From extends Node = Node> = {
  // As a method it may declare a narrower type of node.
  handle(
    node: From,
    state: PandocState
  ): PandocBlock | PandocInline | Array<PandocBlock | PandocInline>
}['handle']

/** What an extension adds to `toPandoc`. */
export interface PandocExtension extends NamedExtension {
  /** Handlers by node type. */
  toPandoc?: Readonly<Record<string, PandocHandler>> | null | undefined
}

/** Options of `toPandoc`. Those that `toHast` has too mean the same here. */
export interface ToPandocOptions extends Pick<
  RehypeOptions,
  'allowDangerousAttributes' | 'allowDangerousProtocol' | 'resolveLink' | 'variables'
> {
  /**
   * The version of pandoc-types to declare, which must be that of the pandoc that reads the
   * result. Default: `[1, 23, 1]`, for pandoc 3. Pandoc 2.11 to 2.19 take `[1, 22]`.
   */
  apiVersion?: readonly number[] | null | undefined
  /** Extensions, for the nodes that they add. */
  extensions?: readonly PandocExtension[] | null | undefined
  /** The file that takes the messages. */
  file?: VFile | null | undefined
}
