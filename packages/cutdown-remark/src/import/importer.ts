import type {BlockContent, InlineContent} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import type {Definition, FootnoteDefinition, FootnoteReference, Nodes, Reference} from 'mdast'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {nameFootnotes} from '../footnote-names.ts'
import {pushAll, valueOf, type Mdast} from '../nodes.ts'
import {addComments, madeFrom} from './carry.ts'
import {withParagraphs} from './flow.ts'
import {InlineBuilder, type Extent} from './inline-builder.ts'
import {labelKey, survey, type Survey} from './survey.ts'

type BlockHandler<Type> = (node: Type, importer: Importer, isTopLevel: boolean) => BlockContent[]
type InlineHandler<Type> = (node: Type, importer: Importer, build: InlineBuilder) => void

/** By node type: the blocks for a node that stands among blocks. Mostly that is one. */
export type BlockHandlers = {[Type in Nodes['type']]?: BlockHandler<Mdast<Type>>}

/** By node type: what a node adds where only inline content fits. */
export type InlineHandlers = {[Type in Nodes['type']]?: InlineHandler<Mdast<Type>>}

export interface Handlers {
  blocks: BlockHandlers
  inlines: InlineHandlers
}

type MessageCode = 'not-in-cutdown' | 'raw-html' | 'unknown-node' | 'unused-definition'

/** The state of one run from mdast to Cutdown. */
export class Importer {
  /** Comment lines that wait for a block to stand on. */
  comments: string[] = []
  /** Footnotes that were found where only inline content fits. They follow that block. */
  readonly strayFootnotes: FootnoteDefinition[] = []
  /** The HTML elements whose start tag has a message, so that the end tag needs none. */
  readonly reportedTags: Set<string> = new Set()
  readonly #handlers: Handlers
  readonly #file: VFile | undefined
  readonly #survey: Survey
  readonly #footnoteNames: Map<FootnoteDefinition, string>
  readonly #footnoteTargets = new Map<string, string>()
  #source: string | undefined

  constructor(
    nodes: readonly Nodes[],
    handlers: Handlers,
    maxDepth: number,
    file: VFile | undefined
  ) {
    this.#handlers = handlers
    this.#file = file
    this.#survey = survey(nodes, maxDepth)
    const {footnotes} = this.#survey
    this.#footnoteNames = nameFootnotes(footnotes, labelOf, (name) =>
      isName(name) ? name : undefined
    )
    // In Markdown the first definition counts.
    for (const footnote of footnotes.toReversed()) {
      this.#footnoteTargets.set(labelKey(footnote), this.footnoteName(footnote))
    }
  }

  /**
   * The blocks for a container's children, with the Sections still empty. A comment goes above the
   * block that it stood in or before, else below the last one; with no block at all it keeps waiting.
   */
  blocks(nodes: readonly Nodes[], isTopLevel = false): BlockContent[] {
    const result: BlockContent[] = []
    let waiting: string[] = []

    const add = (node: Nodes): void => {
      const made = this.#block(node, isTopLevel)
      pushAll(waiting, this.takeComments())
      if (made[0]) {
        addComments(made[0], 'commentsBefore', waiting)
        waiting = []
      }
      made.forEach((child, index) =>
        result.push(madeFrom(child, index === 0 ? node : {position: node.position}))
      )
      for (const footnote of this.strayFootnotes.splice(0)) add(footnote)
    }

    for (const node of withParagraphs(nodes)) add(node)
    const last = result.at(-1)
    if (last) addComments(last, 'commentsAfter', waiting)
    else this.comments = waiting
    return result
  }

  /** The inline content of one block. */
  inlines(nodes: readonly Nodes[], extent: Extent): InlineContent[] {
    const build = new InlineBuilder(extent)
    this.addInlines(nodes, build)
    return build.nodes
  }

  addInlines(nodes: readonly Nodes[], build: InlineBuilder): void {
    for (const node of nodes) {
      const handler = handlerOf(this.#handlers.inlines, node) as InlineHandler<Nodes> | undefined
      if (handler) {
        handler(node, this, build)
        continue
      }
      this.#reportUnknown(node)
      if ('children' in node) this.addInlines(node.children, build)
      else build.text(valueOf(node), node)
    }
  }

  definitionOf(reference: Reference): Definition | undefined {
    return this.#survey.definitions.get(labelKey(reference))
  }

  isUsed(definition: Definition): boolean {
    const key = labelKey(definition)
    return this.#survey.references.has(key) && this.#survey.definitions.get(key) === definition
  }

  footnoteName(node: FootnoteDefinition | FootnoteReference): string {
    const name =
      node.type === 'footnoteDefinition'
        ? this.#footnoteNames.get(node)
        : this.#footnoteTargets.get(labelKey(node))
    return name ?? labelOf(node)
  }

  /** Queue a text as comment lines, each set off from its `#`. */
  addComment(text: string): void {
    for (const line of text.trim().split(/\r\n?|\n/)) {
      this.comments.push((/^[ \t]/.test(line) ? line : ` ${line}`).trimEnd())
    }
  }

  takeComments(): string[] {
    return this.comments.splice(0)
  }

  /** The Markdown between two offsets, if it is known. */
  slice(start: number | undefined, end: number | undefined): string | undefined {
    if (!this.#file || start === undefined || end === undefined) return undefined
    // remark's offsets do not count a byte order mark.
    this.#source ??= String(this.#file).replace(/^\uFEFF/, '')
    return end <= this.#source.length ? this.#source.slice(start, end) : undefined
  }

  report(node: Node, reason: string, note: string, code: MessageCode = 'not-in-cutdown'): void {
    report(this.#file, {code, reason, note, place: node.position})
  }

  #block(node: Nodes, isTopLevel: boolean): BlockContent[] {
    const handler = handlerOf(this.#handlers.blocks, node) as BlockHandler<Nodes> | undefined
    if (handler) return handler(node, this, isTopLevel)
    this.#reportUnknown(node)
    if ('children' in node) return this.blocks(node.children)
    const value = valueOf(node)
    return value ? this.#block({type: 'code', value}, isTopLevel) : []
  }

  #reportUnknown(node: Node): void {
    const reason = `Cutdown has no node for the Markdown node \`${node.type}\``
    this.report(node, reason, 'Its text is kept.', 'unknown-node')
  }
}

/** A label as it was typed. */
export function labelOf(node: {label?: string | null | undefined; identifier: string}): string {
  return node.label ?? node.identifier
}

/** Whether Cutdown takes a text as the name of a block or a footnote. */
export function isName(text: string): boolean {
  return /^[\w.-]+$/.test(text)
}

function handlerOf(handlers: BlockHandlers | InlineHandlers, {type}: Nodes): unknown {
  return Object.hasOwn(handlers, type) ? handlers[type] : undefined
}
