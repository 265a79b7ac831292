import type {Attributed, ImageInline, Link} from 'cutdown-ast'
import type * as Md from 'mdast'
import {toString} from 'mdast-util-to-string'
import {placed, type Mdast} from '../nodes.ts'
import {altOf} from './alt.ts'
import {madeFrom} from './carry.ts'
import {textDirective} from './directives.ts'
import {htmlInline} from './html.ts'
import {labelOf, type Importer, type InlineHandlers} from './importer.ts'
import type {InlineBuilder} from './inline-builder.ts'

const spanTypes = {emphasis: 'Emphasis', strong: 'Strong', delete: 'Strikethrough'} as const

export const inlineHandlers: InlineHandlers = {
  text: (node, _, build) => build.text(node.value, node),
  emphasis: span,
  strong: span,
  delete: span,
  inlineCode: literal,
  inlineMath: literal,
  break(node, importer, build) {
    if (build.takesBreaks) return build.hardBreak(node)
    importer.report(node, 'A heading or a cell in Cutdown is one line', 'The break is a space.')
    build.text(' ', node)
  },
  link: (node, importer, build) => resource(node, node, importer, build),
  image: (node, importer, build) => resource(node, node, importer, build),
  linkReference: reference,
  imageReference: reference,
  footnoteReference(node, importer, build) {
    const target = importer.footnoteName(node)
    const link: Link = {type: 'Link', kind: 'ref', href: '', target, children: []}
    build.leaf(placed(link, node), '')
  },
  html: htmlInline,
  textDirective
}

function literal(
  node: Mdast<'inlineCode' | 'inlineMath'>,
  importer: Importer,
  build: InlineBuilder
): void {
  const type = node.type === 'inlineCode' ? 'CodeInline' : 'MathInline'
  if (node.value.includes('\t')) {
    importer.report(node, 'Cutdown has tabs only in fences', 'Each is now a space.')
  }
  build.leaf(madeFrom({type, value: onOneLine(node.value)}, node), node.value)
}

function span(node: Mdast<keyof typeof spanTypes>, importer: Importer, build: InlineBuilder): void {
  const type = spanTypes[node.type]
  const fill = (): void => importer.addInlines(node.children, build)
  if (!build.isIn(type)) return build.span(madeFrom({type, children: []}, node), fill)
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
  if ('children' in node) importer.addInlines(node.children, build)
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
    build.link(madeFrom(link, node), toString(node), () =>
      importer.addInlines(node.children, build)
    )
    if (link.children.length === 0 && href) {
      importer.report(node, 'The link has no text, so Cutdown shows its URL', 'Give it a text.')
    }
  } else {
    const alt = placed<Md.Text>({type: 'text', value: altOf(node, importer)}, node)
    const children = importer.inlines([alt], 'line')
    const image: ImageInline = {...rest, type: 'ImageInline', src: href, children}
    build.leaf(madeFrom(image, node), '')
  }
}

function onOneLine(text: string): string {
  return text.replace(/\r\n|[\t\r\n]/g, ' ')
}
