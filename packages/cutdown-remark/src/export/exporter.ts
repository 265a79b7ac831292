import type {Attribute, Attributed, Document, Meta, Node, Nodes, RefDefinition} from 'cutdown-ast'
import {childrenOf, findMeta, isBuiltInBlock, report} from 'cutdown-ast/internal'
import type {PhrasingContent, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import {showAttributes} from '../attributes.ts'
import {nameFootnotes} from '../footnote-names.ts'
import {placed, pushAll, valueOf} from '../nodes.ts'
import {blockHandlers} from './blocks.ts'
import {Comments} from './comments.ts'
import {flow, type Flow} from './flow.ts'
import {inlineHandlers} from './inlines.ts'
import type {ExportState, MdastHandler, ToMdastOptions} from './options.ts'
import {Source} from './source.ts'
import {tidy} from './tidy.ts'

/** The built-in handlers, which have the shape of an extension's. */
export type Handlers = {
  [Type in Nodes['type']]?: MdastHandler<Extract<Nodes, {type: Type}>, Exporter>
}

type MessageCode = 'attributes-dropped' | 'not-in-markdown' | 'undefined-reference' | 'unknown-node'

/** The state of one run from Cutdown to mdast. */
export class Exporter implements ExportState {
  readonly source: Source | undefined
  readonly comments: Comments
  /** The Meta that may become front matter, and what it became. */
  readonly firstMeta: Meta | undefined
  frontMatter: RootContent | undefined
  readonly footnoteNames: Map<RefDefinition, string>
  /** For each target of `ref` links, the name of its footnote. */
  readonly footnoteTargets: Map<string, string> = new Map()
  isInLink = false
  /** Whether a `|` here would end a cell of a Markdown table. */
  isBetweenPipes = false
  readonly isForMan: boolean
  readonly writesAlerts: boolean
  readonly #file: VFile | undefined
  readonly #handlers: Map<string, MdastHandler<Node, Exporter>>

  constructor(tree: Document, options: ToMdastOptions) {
    this.#file = options.file ?? undefined
    this.isForMan = options.target === 'man'
    this.writesAlerts = options.alerts === true && !this.isForMan
    this.source = Source.of(tree, options)
    this.comments = new Comments(this.source?.comments ?? [])
    this.firstMeta = findMeta(tree.children[0]?.children ?? [])

    const tables = [
      blockHandlers,
      inlineHandlers,
      ...(options.extensions ?? []).map((extension) => extension.toMdast ?? {})
    ]
    this.#handlers = new Map(tables.flatMap((table) => Object.entries(table)))

    // In Cutdown the last definition counts, and in Markdown letter case does not.
    const notes = findDefinitions(tree, [])
    this.footnoteNames = nameFootnotes(
      notes.toReversed(),
      ({id}) => id,
      (id) => id.toLowerCase()
    )
    for (const note of notes) this.footnoteTargets.set(note.id, this.footnoteNames.get(note)!)
  }

  /** What is being written, as the subject of a message. */
  get targetName(): string {
    return this.isForMan ? 'A man page' : 'Markdown'
  }

  inlines(parent: {children: readonly Node[]}): PhrasingContent[] {
    return this.tidy(this.all(parent.children))
  }

  /** The finished inline content of a block. */
  tidy(nodes: PhrasingContent[]): PhrasingContent[] {
    return tidy(nodes, this.isForMan)
  }

  blocks(parent: {children: readonly Node[]} & Pick<Node, 'position'>): Flow[] {
    return flow(parent.children, this, parent.position?.end.offset)
  }

  /** The mdast for nodes that no comment can stand between. Those come out below the block. */
  all<Result extends RootContent = PhrasingContent>(nodes: readonly Node[]): Result[] {
    const result: RootContent[] = []
    for (const node of nodes) {
      this.comments.add(node.data?.commentsBefore)
      pushAll(result, this.one(node))
      this.comments.add(node.data?.commentsAfter)
    }
    return result as Result[]
  }

  one(node: Attributed): RootContent[] {
    const made = (this.handlerOf(node) ?? unknown)(node, this)
    const result = Array.isArray(made) ? made : [placed(made, node)]
    const dropped = node.attributes?.filter((attribute) => !holds(made, attribute))
    if (dropped?.length) this.#dropAttributes(node, dropped)
    return result
  }

  handlerOf({type}: Node): MdastHandler<Node, Exporter> | undefined {
    return this.#handlers.get(type)
  }

  report(node: Node, reason: string, note: string, code: MessageCode = 'not-in-markdown'): void {
    report(this.#file, {code, reason, note, place: node.position})
  }

  #dropAttributes(node: Node, attributes: readonly Attribute[]): void {
    const text = showAttributes(attributes)
    this.comments.add([text])
    const note = this.isForMan ? 'They are left out.' : 'They are kept in a comment below.'
    this.report(
      node.type === 'Section' ? (childrenOf(node)[0] ?? node) : node,
      `${this.targetName} has no place for the attributes \`${text}\``,
      note,
      'attributes-dropped'
    )
  }
}

/** Whether what a handler made has taken an attribute. */
function holds(made: RootContent | RootContent[], {key}: Attribute): boolean {
  return 'attributes' in made || (key === 'title' && 'title' in made)
}

function unknown(node: Node, exporter: Exporter): RootContent | RootContent[] {
  const reason = `No \`toMdast\` handler takes the node \`${node.type}\``
  exporter.report(node, reason, 'Its text is kept.', 'unknown-node')
  const children = childrenOf(node)
  if (children.length === 0) return {type: 'text', value: valueOf(node)}
  return children.some(isBuiltInBlock) ? exporter.blocks({children}) : exporter.all(children)
}

function findDefinitions(node: Node, found: RefDefinition[]): RefDefinition[] {
  if (node.type === 'RefDefinition') found.push(node as RefDefinition)
  else for (const child of childrenOf(node)) findDefinitions(child, found)
  return found
}
