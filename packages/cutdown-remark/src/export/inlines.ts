import type {
  Attributed,
  CodeInline,
  ImageBlock,
  ImageInline,
  Link,
  Node,
  QuoteInline
} from 'cutdown-ast'
import type * as Md from 'mdast'
import {toString} from 'mdast-util-to-string'
import type {Point} from 'unist'
import {placed} from '../nodes.ts'
import type {Exporter, Handlers} from './exporter.ts'
import {exportMathInline} from './math.ts'
import type {MdastHandler} from './options.ts'
import {text} from './text.ts'

type Result = Md.PhrasingContent | Md.PhrasingContent[]

const sigils = {external: '', page: '', tag: '#', ref: '^', cite: '@'}

export const inlineHandlers: Handlers = {
  Text: (node, exporter) => text(node, exporter.source),
  TextBreak: () => ({type: 'break'}),
  Emphasis: span('emphasis'),
  Strong: span('strong'),
  Strikethrough: span('delete'),
  QuoteInline: quote,
  CodeInline: code,
  MathInline: exportMathInline,
  Link: link,
  ImageInline: image,
  ImageBlock: image,
  Span(node, exporter) {
    const typed = asTyped(node, `::${node.name}`, exporter)
    return [placed(typed, node), ...exporter.all(node.children)]
  },
  Variable: (node, exporter) => asTyped(node, `{{${node.key}}}`, exporter)
}

/** The attribute `title`, which Markdown has on links and images. */
export function titleAttribute(node: Attributed): string | null {
  return node.attributes?.find(({key}) => key === 'title')?.value.toString() || null
}

function span(
  type: 'emphasis' | 'strong' | 'delete'
): MdastHandler<Node & {children: Node[]}, Exporter> {
  return (node, exporter) => {
    const children = exporter.all(node.children)
    return children.length > 0 ? {type, children} : []
  }
}

function asTyped(node: Node, value: string, exporter: Exporter): Md.Text {
  exporter.report(
    node,
    `${exporter.targetName} has no ${node.type}`,
    `\`${value}\` is kept as text.`
  )
  return {type: 'text', value}
}

function quote(node: QuoteInline, exporter: Exporter): Result {
  const mark = (value: string, point: Point | undefined): Md.Text =>
    placed({type: 'text', value}, {position: point && {start: point, end: point}})
  const [open, close] = node.kind === 'double' ? ['“', '”'] : ['‘', '’']
  const {start, end} = node.position ?? {}
  return [mark(open, start), ...exporter.all(node.children), mark(close, end)]
}

function code(node: CodeInline, exporter: Exporter): Result {
  if (!node.value) return []
  // remark-gfm escapes a pipe in a cell's code, but GFM has no way to write a backslash before it.
  if (!exporter.isBetweenPipes || !node.value.includes('\\|'))
    return {type: 'inlineCode', value: node.value}
  const note = 'That `|` stands between two pieces of code.'
  exporter.report(node, 'Code in a Markdown table cannot hold `\\|`', note)
  return node.value
    .split(/(?<=\\)(\|)/)
    .map((value, index) => ({type: index % 2 ? ('text' as const) : ('inlineCode' as const), value}))
    .filter(({value}) => value)
}

function link(node: Link, exporter: Exporter): Result {
  const {kind} = node
  const target = sigils[kind] + (kind === 'external' ? node.href : node.target)
  const textOr = (fallback: string): Md.PhrasingContent[] => {
    const children = exporter.all(node.children)
    return children.length > 0 || !fallback
      ? children
      : [placed({type: 'text', value: fallback}, node)]
  }

  if (kind === 'ref') {
    const label = exporter.footnoteTargets.get(node.target)
    if (label !== undefined) return withFootnote(node, label, exporter)
    const reason = `The footnote \`${node.target}\` has no definition`
    exporter.report(node, reason, 'The text of the link is kept.', 'undefined-reference')
    return textOr(`[${target}]`)
  }
  if (kind === 'tag' || kind === 'cite' || exporter.isInLink) {
    const what = kind === 'tag' || kind === 'cite' ? `${kind} link` : 'link inside a link'
    exporter.report(
      node,
      `${exporter.targetName} has no ${what}, such as this to \`${target}\``,
      'Its text is kept.'
    )
    return textOr(target)
  }

  exporter.isInLink = true
  const children = textOr(target)
  exporter.isInLink = false
  return {type: 'link', url: target, title: titleAttribute(node), children}
}

function withFootnote(node: Link, label: string, exporter: Exporter): Result {
  const children = exporter.all(node.children)
  const start = children.at(-1)?.position?.end ?? node.position?.start
  const position = node.position && start && {start, end: node.position.end}
  const identifier = label.toLowerCase()
  children.push(placed({type: 'footnoteReference', identifier, label}, {position}))
  return children
}

function image(node: ImageInline | ImageBlock, exporter: Exporter): Md.Image {
  const children = exporter.inlines(node)
  if (children.some(({type}) => type !== 'text')) {
    exporter.report(
      node,
      `${exporter.targetName} has only plain alt text`,
      'Its text is kept, without the markup.'
    )
  }
  const alt = children.map((child) => (child.type === 'break' ? ' ' : toString(child))).join('')
  return {type: 'image', url: node.src, title: titleAttribute(node), alt: alt.replaceAll('\n', ' ')}
}
