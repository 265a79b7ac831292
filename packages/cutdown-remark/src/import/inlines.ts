import type {Attributed, ImageInline, InlineContent, Link} from 'cutdown-ast'
import type * as Md from 'mdast'
import {toString} from 'mdast-util-to-string'
import {placed, valueOf} from '../nodes.ts'
import {altOf} from './alt.ts'
import {addBlockAsLines, isBlock} from './blocks-as-lines.ts'
import {textDirective} from './directives.ts'
import {htmlInline} from './html.ts'
import {labelOf, type Importer} from './importer.ts'
import {InlineBuilder, type Extent, type Styled} from './inline-builder.ts'

const spanTypes = {emphasis: 'Emphasis', strong: 'Strong', delete: 'Strikethrough'} as const

/** The inline content of one block. */
export function inlines(
  nodes: readonly Md.Nodes[],
  importer: Importer,
  extent: Extent
): InlineContent[] {
  const build = new InlineBuilder(extent)
  addInlines(nodes, importer, build)
  return build.nodes
}

export function addInlines(
  nodes: readonly Md.Nodes[],
  importer: Importer,
  build: InlineBuilder
): void {
  for (const node of nodes) addInline(node, importer, build)
}

function addInline(node: Md.Nodes, importer: Importer, build: InlineBuilder): void {
  switch (node.type) {
    case 'text':
      return build.text(node.value, node)
    case 'emphasis':
    case 'strong':
    case 'delete':
      return span(node, spanTypes[node.type], importer, build)
    case 'inlineCode':
    case 'inlineMath': {
      const type = node.type === 'inlineCode' ? 'CodeInline' : 'MathInline'
      if (node.value.includes('\t')) {
        importer.report(node, 'Cutdown has tabs only in fences', 'Each is now a space.')
      }
      return build.leaf(placed({type, value: onOneLine(node.value)}, node), node.value)
    }
    case 'break':
      if (build.takesBreaks) return build.hardBreak(node)
      importer.report(node, 'A heading or a cell in Cutdown is one line', 'The break is a space.')
      return build.text(' ', node)
    case 'link':
    case 'image':
      return resource(node, node, importer, build)
    case 'linkReference':
    case 'imageReference':
      return reference(node, importer, build)
    case 'footnoteReference': {
      const target = importer.footnoteName(node)
      const link: Link = {type: 'Link', kind: 'ref', href: '', target, children: []}
      return build.leaf(placed(link, node), '')
    }
    case 'html':
      return htmlInline(node, importer, build)
    case 'textDirective':
      return textDirective(node, importer, build)
    default:
      if (isBlock(node)) return addBlockAsLines(node, importer, build)
      importer.reportUnknown(node)
      if ('children' in node) addInlines(node.children, importer, build)
      else build.text(valueOf(node), node)
  }
}

function span(
  node: Md.Parents,
  type: Styled['type'],
  importer: Importer,
  build: InlineBuilder
): void {
  const fill = (): void => addInlines(node.children, importer, build)
  if (!build.isIn(type)) return build.span(placed({type, children: []}, node), fill)
  importer.report(
    node,
    `Cutdown has no ${type} inside ${type}`,
    'Its text is part of the outer one.'
  )
  fill()
}

function reference(
  node: Md.LinkReference | Md.ImageReference,
  importer: Importer,
  build: InlineBuilder
): void {
  const definition = importer.definitionOf(node)
  if (definition) return resource(node, definition, importer, build)
  importer.report(
    node,
    `The reference \`[${labelOf(node)}]\` has no definition`,
    'Its text is kept.'
  )
  if ('children' in node) addInlines(node.children, importer, build)
  else build.text(node.alt ?? '', node)
}

function resource(
  node: Md.Link | Md.LinkReference | Md.Image | Md.ImageReference,
  {url, title}: Md.Resource,
  importer: Importer,
  build: InlineBuilder
): void {
  // Cutdown trims a URL, and takes line endings out of it.
  const href = url.replace(/[\t\n\r]|^ | $/g, encodeURIComponent)
  const rest: Partial<Attributed> = title
    ? {attributes: [{key: 'title', value: onOneLine(title)}]}
    : {}

  if ('children' in node) {
    const link: Link = {...rest, type: 'Link', kind: 'external', href, target: '', children: []}
    build.link(placed(link, node), toString(node), () => addInlines(node.children, importer, build))
    if (link.children.length === 0 && href) {
      importer.report(node, 'The link has no text, so Cutdown shows its URL', 'Give it a text.')
    }
  } else {
    const alt = placed<Md.Text>({type: 'text', value: altOf(node, importer)}, node)
    const children = inlines([alt], importer, 'line')
    const image: ImageInline = {...rest, type: 'ImageInline', src: href, children}
    build.leaf(placed(image, node), '')
  }
}

function onOneLine(text: string): string {
  return text.replace(/\r\n|[\t\r\n]/g, ' ')
}
