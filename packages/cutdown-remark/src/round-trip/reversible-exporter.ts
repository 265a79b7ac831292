import type {Attributed, Link, Node, Nodes, RefDefinition} from 'cutdown-ast'
import {childrenOf, isBuiltInBlock, titleOf} from 'cutdown-ast/internal'
import type * as Md from 'mdast'
import {toString} from 'mdast-util-to-string'
import {blockHandlers, directive, fileLink, heading} from '../export/blocks.ts'
import {Exporter, type Handlers} from '../export/exporter.ts'
import {inlineHandlers, titleAttribute} from '../export/inlines.ts'
import {displayMath, inlineMath} from '../export/math.ts'
import type {MdastHandler} from '../export/options.ts'
import {toAlignType} from '../export/table.ts'
import {text} from '../export/text.ts'
import {extend, placed, valueOf} from '../nodes.ts'

/**
 * Exports each Cutdown node as one mdast node, and a Text as one for each line. It neither merges
 * nor drops any, as the export for writing Markdown does. A node that mdast has no type for becomes
 * a `cutdownInline` or a `cutdownBlock`, which plugins pass through on the way to its children.
 */
export class ReversibleExporter extends Exporter {
  /** The Cutdown node that each mdast node was made from. */
  readonly origins: Map<object, Node> = new Map()

  override one(node: Attributed): Md.RootContent[] {
    const made = [(handlers.get(node.type) ?? foreign)(node, this)].flat()
    for (const each of made) this.origins.set(placed(each, node), node)
    return made
  }

  override tidy(nodes: Md.PhrasingContent[]): Md.PhrasingContent[] {
    return nodes
  }
}

const overrides: Handlers = {
  Section(node, exporter) {
    const made = heading(node, exporter)
    // This is where remark-toc and its kin look for the id to link to.
    const id = node.attributes?.find(({key}) => key === 'id')?.value
    if (id) Object.assign(made, {data: {hProperties: {id}}})
    return made
  },
  Paragraph: (node, exporter) => ({type: 'paragraph', children: exporter.inlines(node)}),
  NamedBlock(node, exporter) {
    const made = directive(node, exporter)
    const title = titleOf(node) && made.children.find(({type}) => type === 'paragraph')
    if (title) title.data = {directiveLabel: true}
    return made
  },
  Meta(node, exporter) {
    if (node !== exporter.firstMeta) return container('cutdownBlock', [])
    const type = node.format === 'toml' ? 'toml' : 'yaml'
    return {type, value: node.value.replace(/\n$/, '')}
  },
  RefDefinition: (node: RefDefinition, exporter) => ({
    type: 'footnoteDefinition',
    ...association(exporter.footnoteNames.get(node) ?? node.id),
    children: [placed({type: 'paragraph', children: exporter.inlines(node)}, node)]
  }),
  Table: (node, exporter) => ({
    type: 'table',
    align: node.align.map(toAlignType),
    children: exporter.all<Md.TableRow>(node.children)
  }),
  FileRefGroup(node, exporter) {
    const lines = node.children.map((file) =>
      placed({type: 'paragraph', children: exporter.all([file])}, file)
    )
    for (const {children} of node.group === 'image' ? lines : []) {
      for (const made of children) {
        if (made.type !== 'link') continue
        Reflect.deleteProperty(Object.assign(made, {type: 'image', alt: ''}), 'children')
      }
    }
    return container('cutdownBlock', lines)
  },
  FileRef: fileLink,
  Text: (node, exporter) => byLine(text(node, exporter.source)),
  Emphasis: (node, exporter) => ({type: 'emphasis', children: exporter.inlines(node)}),
  Strong: (node, exporter) => ({type: 'strong', children: exporter.inlines(node)}),
  Strikethrough: (node, exporter) => ({type: 'delete', children: exporter.inlines(node)}),
  QuoteInline(node, exporter) {
    const [open, close] = node.kind === 'double' ? '“”' : '‘’'
    const mark = (value: string | undefined): object => ({type: 'cutdownInline', value})
    return container('cutdownInline', [mark(open), ...exporter.inlines(node), mark(close)])
  },
  CodeInline: ({value}) => ({type: 'inlineCode', value}),
  MathBlock: ({value}) => displayMath(value),
  MathInline: ({value}) => inlineMath(value),
  Link: link,
  Span: (node, exporter) => container('cutdownInline', exporter.inlines(node)),
  Variable: (node) => word(`{{${node.key}}}`, node)
}

const handlers: Map<string, MdastHandler<Node, Exporter>> = new Map(
  Object.entries({...blockHandlers, ...inlineHandlers, ...overrides})
)

function link(node: Link, exporter: Exporter): Md.RootContent {
  const children = exporter.inlines(node)
  if (node.kind === 'external' || node.kind === 'page') {
    const url = node.kind === 'page' ? node.target : node.href
    return {type: 'link', url, title: titleAttribute(node), children}
  }
  const label = node.kind === 'ref' ? exporter.footnoteTargets.get(node.target) : undefined
  if (label === undefined) return container('cutdownInline', children)
  const reference: Md.FootnoteReference = {type: 'footnoteReference', ...association(label)}
  return children.length > 0 ? container('cutdownInline', [...children, reference]) : reference
}

/** The node of an extension, or of a plugin. */
function foreign(node: Node, exporter: Exporter): Md.RootContent {
  const children = childrenOf(node)
  if (holdsBlock(node)) return container('cutdownBlock', exporter.blocks({...node, children}))
  if ('children' in node) return container('cutdownInline', exporter.inlines({children}))
  const exported = exporter.handlerOf(node)?.(node, exporter)
  return word(exported ? toString(exported) : valueOf(node), node)
}

function holdsBlock(node: Node): boolean {
  return childrenOf(node).some((child: Nodes) => isBuiltInBlock(child) || holdsBlock(child))
}

/** A leaf shows its text as code, which plugins count as a word and do not rewrite. */
function word(value: string, node: Node): Md.RootContent {
  return container('cutdownInline', [placed({type: 'inlineCode', value}, node)])
}

function container(type: 'cutdownBlock' | 'cutdownInline', children: object[]): Md.RootContent {
  // These two types stay out of mdast's own, as they exist only during a round trip.
  return {type, children} as unknown as Md.RootContent
}

function association(label: string): Md.Association {
  return {identifier: label.toLowerCase(), label}
}

/** A node for each line keeps the places of messages right, and parts no word at an escape. */
function byLine(stretches: readonly Md.Text[]): Md.Text[] {
  const lines: Md.Text[] = []
  for (const stretch of stretches) {
    const last = lines.at(-1)
    if (last && last.position?.end.line === stretch.position?.start.line) {
      last.value += stretch.value
      extend(last, stretch.position)
    } else {
      // remark-retext takes a gap between two lines for a new paragraph.
      if (last && stretch.position) extend(last, {...stretch.position, end: stretch.position.start})
      lines.push(stretch)
    }
  }
  return lines
}
