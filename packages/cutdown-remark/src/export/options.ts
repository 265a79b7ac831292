import type {NamedExtension, Node} from 'cutdown-ast'
import type {BlockContent, DefinitionContent, PhrasingContent, RootContent} from 'mdast'
import type {VFile} from 'vfile'

/** What a handler converts a node's children with. */
export interface ExportState {
  /** The children of a node that holds running text. */
  inlines(parent: {children: readonly Node[]}): PhrasingContent[]
  /** The children of a node that holds blocks. */
  blocks(parent: {children: readonly Node[]}): Array<BlockContent | DefinitionContent>
}

/**
 * Makes the mdast for a node. A single result gets the node's position. Attributes are reported
 * and kept in a comment, unless the result has `attributes` of its own.
 */
export type MdastHandler<From extends Node = Node, State = ExportState> = {
  // As a method it may declare a narrower type of node.
  handle(node: From, state: State): RootContent | RootContent[]
}['handle']

/** What an extension adds to the export. */
export interface MdastExtension extends NamedExtension {
  /** Handlers by node type. */
  toMdast?: Readonly<Record<string, MdastHandler>> | null | undefined
}

/** The export's options that also work as unified settings. */
export interface MdastSettings {
  /** Write `:::note` and its kin as GitHub alerts, and not as directives. Default: `false`. */
  alerts?: boolean | null | undefined
}

/** Options of `toMdast`. */
export interface ToMdastOptions extends MdastSettings {
  /** Extensions, after those that plugins have added. */
  extensions?: readonly MdastExtension[] | null | undefined
  /** The Cutdown file, which takes the messages. */
  file?: VFile | null | undefined
  /**
   * What the mdast is for. With `man` it holds only what remark-man prints, and no text can be
   * read as a roff request. Default: `markdown`.
   */
  target?: 'markdown' | 'man' | null | undefined
}
