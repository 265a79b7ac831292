import type {Heading, ListItem, RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {term} from '../block-forms.ts'
import {
  anchor,
  asMarker,
  boundary,
  namedBlock,
  paragraph,
  valueOf,
  withAttributes,
  without
} from '../nodes.ts'
import {asBlocks, isBlank} from '../tree.ts'
import {childElements, type Converter, type ElementHandler} from './converter.ts'
import type {Element, HtmlNode} from './parse.ts'

const sections =
  'address article aside center dialog div fieldset figcaption figure footer form header hgroup main nav section'

export const blockElements: Record<string, ElementHandler> = {
  ...Object.fromEntries(sections.split(' ').map((name) => [name, section])),
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((depth) => [`h${depth}`, heading])),
  p(element, converter) {
    const attributes = converter.attributes(element)
    const blocks = converter.blocks(element)
    const [only] = blocks
    // A lone image has no paragraph in Cutdown, and would take `align` for itself.
    const isImage = only?.type === 'paragraph' && isLoneImage(only.children)
    if (blocks.length === 1 && only?.type === 'paragraph' && !isImage)
      return withAttributes(only, attributes)
    return attributes.length > 0
      ? namedBlock('div', [], blocks, attributes)
      : [boundary(), ...blocks, boundary()]
  },
  blockquote: (element, converter) =>
    withAttributes(
      {type: 'blockquote', children: converter.blocks(element) as never},
      converter.attributes(element)
    ),
  hr: () => ({type: 'thematicBreak'}),
  pre: code,
  details(element, converter) {
    const [summary] = childElements(element, 'summary')
    const id = summary && valueOf(converter.attributes(summary), 'id')
    const title = summary ? converter.inlines(summary) : []
    const body = asBlocks(converter.all(element.childNodes.filter((child) => child !== summary)))
    return namedBlock(
      'details',
      id ? [anchor(id), ...title] : title,
      body,
      converter.attributes(element)
    )
  },
  summary: label,
  legend: label,
  dl: (element, converter) => converter.blocks(element),
  dt: label,
  dd: (element, converter) =>
    namedBlock('definition', [], converter.blocks(element), converter.attributes(element)),
  menu: list,
  ol: list,
  ul: list,
  li: (element, converter) => ({type: 'list', children: [item(element, converter)]})
}

function isLoneImage(nodes: readonly RootContent[]): boolean {
  const shown = nodes.filter((node) => !isBlank(node) && node.type !== 'comment')
  return shown.length === 1 && /^image/.test(shown[0]?.type ?? '')
}

function section(element: Element, converter: Converter): RootContent | RootContent[] {
  const attributes = converter.attributes(element)
  const blocks = converter.blocks(element)
  const id = valueOf(attributes, 'id')
  if (id && blocks.length === 0 && attributes.length === 1) return paragraph([anchor(id)])
  const isBare = element.tagName === 'div' && attributes.length === 0
  return isBare
    ? [boundary(), ...blocks, boundary()]
    : namedBlock(element.tagName, [], blocks, attributes)
}

function heading(element: Element, converter: Converter): RootContent {
  const depth = Number(element.tagName.slice(1)) as Heading['depth']
  return withAttributes(
    {type: 'heading', depth, children: converter.inlines(element) as Heading['children']},
    converter.attributes(element)
  )
}

function label(element: Element, converter: Converter): RootContent {
  return withAttributes(term(converter.inlines(element)), converter.attributes(element))
}

function code(element: Element, converter: Converter): RootContent[] {
  const attributes = converter.attributes(element)
  const names = [element, ...childElements(element, 'code')].flatMap(({attrs}) =>
    attrs.map(({name, value}) => (name === 'lang' ? `lang-${value}` : value))
  )
  const lang = /\blang(?:uage)?-(\S+)/.exec(names.join(' '))?.[1]
  const links: RootContent[] = []
  const comments: RootContent[] = []
  const typedText = (node: RootContent): string => {
    if (asMarker(node, 'boundary')) return '\n'
    if (node.type === 'text') return node.value
    if (node.type !== 'comment') return converter.reading.typed(node) || toString(node)
    comments.push(node)
    return ''
  }
  const textOf = (node: HtmlNode): string => {
    if ('value' in node) return converter.source.restore(node.value)
    if (!('tagName' in node)) return converter.all([node]).map(typedText).join('')
    const value = node.tagName === 'br' ? '\n' : node.childNodes.map(textOf).join('')
    if (node.tagName === 'a' || node.tagName === 'img')
      links.push(
        ...converter.all([{...node, childNodes: [{nodeName: '#text', value, parentNode: null}]}])
      )
    return value
  }
  const value = textOf(element).replace(/^\n+/, '').trimEnd()
  const block = withAttributes({type: 'code', lang, value}, without(attributes, 'lang'))
  if (links.every(isBlank)) return [...comments, block]
  converter.reading.report(
    'not-in-cutdown',
    converter.placeOf(element),
    'A code block in Cutdown holds no links or images',
    'They follow it.'
  )
  return [
    ...comments,
    block,
    paragraph(links.flatMap((link) => [link, {type: 'text', value: ' '}]))
  ]
}

/** What stands between the items, such as a list that was meant to nest, goes to the item above. */
function list(element: Element, converter: Converter): RootContent[] {
  const before: RootContent[] = []
  const items: ListItem[] = []
  for (const child of element.childNodes) {
    if ('tagName' in child && child.tagName === 'li') items.push(item(child, converter))
    else
      for (const node of converter.all([child]))
        ((items.at(-1)?.children as RootContent[] | undefined) ?? before).push(node)
  }
  for (const each of items) each.children = asBlocks(each.children) as ListItem['children']
  if (items.length === 0) return asBlocks(before)
  const attributes = converter.attributes(element)
  const start = Number(/^\d{1,9}$/.exec(valueOf(attributes, 'start') ?? '')?.[0] ?? 1)
  return [
    ...asBlocks(before),
    withAttributes(
      {type: 'list', ordered: element.tagName === 'ol', start, children: items},
      without(attributes, 'start')
    )
  ]
}

function item(element: Element, converter: Converter): ListItem {
  const box = childElements(element, 'input').find(({attrs}) =>
    attrs.some(({value}) => value === 'checkbox')
  )
  const children = asBlocks(
    converter.all(element.childNodes.filter((child) => child !== box))
  ) as ListItem['children']
  const checked = box?.attrs.some(({name}) => name === 'checked')
  return withAttributes(
    {type: 'listItem', checked, children, ...converter.placeOf(element)},
    converter.attributes(element)
  )
}
