import type {Attributed, Document, Node, Nodes, Page, Section} from 'cutdown-ast'
import {childrenOf, report} from 'cutdown-ast/internal'
import {headingIdsOf, safeUrl, Variables} from 'cutdown-rehype/internal'
import {withAttributes} from './attributes.ts'
import {asBlocks, isInline, text} from './elements.ts'
import {blockHandlers} from './handlers/blocks.ts'
import {inlineHandlers} from './handlers/inlines.ts'
import {linkHandlers} from './handlers/links.ts'
import {tableHandlers} from './handlers/table.ts'
import {Notes} from './notes.ts'
import type {PandocState, ToPandocOptions} from './options.ts'
import type {PandocBlock, PandocElement, PandocInline} from './types.ts'

type Handler<From> = {handle(node: From, state: State): PandocElement | PandocElement[]}['handle']

/** The built-in handlers, which have the shape of an extension's. */
export type Handlers = {[Type in Nodes['type']]?: Handler<Extract<Nodes, {type: Type}>>}

type MessageCode = 'nested-link' | 'not-in-pandoc' | 'undefined-reference' | 'unknown-node'

/** The state of one conversion. */
export class State implements PandocState {
  readonly options: ToPandocOptions
  readonly headingIds: ReadonlyMap<Section, string>
  readonly notes: Notes
  readonly variables: Variables
  /** The Page of the node that is being converted, whose Meta gives variables their values. */
  page: Page | undefined
  isInLink = false
  readonly text: (value: string) => PandocInline[] = text
  /** The nodes whose attributes have found their element. */
  readonly #placed = new Set<Node>()
  readonly #handlers: Map<string, Handler<Node>>

  constructor(tree: Document, options: ToPandocOptions) {
    this.options = options
    this.headingIds = headingIdsOf(tree, {...options, resolveLink: undefined})
    this.notes = new Notes(tree, this)
    this.variables = new Variables(tree, options)
    const added = (options.extensions ?? []).map((extension) => extension.toPandoc ?? {})
    const tables = [blockHandlers, inlineHandlers, linkHandlers, tableHandlers, ...added]
    this.#handlers = new Map(tables.flatMap((table) => Object.entries(table)))
  }

  one(node: Attributed): PandocElement[] {
    const made = (this.#handlers.get(node.type) ?? unknown)(node, this)
    const elements = Array.isArray(made) ? made : [made]
    // The attributes of a definition go with its text, into the note.
    const isPlaced = this.#placed.has(node) || node.type === 'RefDefinition'
    return isPlaced ? elements : this.withAttributes(elements, node)
  }

  all(nodes: readonly Node[]): PandocElement[] {
    return nodes.flatMap((node) => this.one(node))
  }

  inlines(parent: Node): PandocInline[] {
    const elements = this.all(childrenOf(parent))
    if (elements.every(isInline)) return elements
    throw new TypeError(`Expected \`toPandoc\` handlers to give no block in a \`${parent.type}\``)
  }

  blocks(parent: Node): PandocBlock[] {
    return asBlocks(this.all(childrenOf(parent)), 'Para')
  }

  /** Give elements a node's attributes, where they belong on a part of what the node becomes. */
  withAttributes(elements: PandocElement[], node: Attributed): PandocElement[] {
    if (!node.attributes?.length) return elements
    this.#placed.add(node)
    return withAttributes(elements, node.attributes, this.options.allowDangerousAttributes === true)
  }

  safeUrl(url: string, node: Node): string | undefined {
    return safeUrl(url, node, this.options)
  }

  report(node: Node, reason: string, note: string, code: MessageCode = 'not-in-pandoc'): void {
    report(this.options.file ?? undefined, {code, reason, note, place: node.position})
  }
}

function unknown(node: Node, state: State): PandocElement[] {
  const reason = `No \`toPandoc\` handler takes the node \`${node.type}\``
  state.report(node, reason, 'Its text is kept.', 'unknown-node')
  const value = 'value' in node && typeof node.value === 'string' ? node.value : ''
  return childrenOf(node).length > 0 ? state.all(childrenOf(node)) : text(value)
}
