import type {Attribute} from 'cutdown-ast'
import type {RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {asName} from '../block-forms.ts'
import {namedBlock, span, text, valueOf, withAttributes, without} from '../nodes.ts'
import type {Reading} from '../reading.ts'
import {asBlocks, asInlines, isInline} from '../tree.ts'
import type {Converter} from './converter.ts'
import {link} from './inlines.ts'
import {valueOfCode} from './jsx.ts'
import {image} from './media.ts'
import {blockNames} from './names.ts'
import {componentPrefix, type Element, type HtmlNode} from './parse.ts'

/** The attributes in which components are given the words that they show above their content. */
const titleKeys = ['title', 'label', 'caption', 'summary', 'header', 'text']

/** `<Name a="b">`: a named block if it stands by itself, and a span if it stands in a sentence. */
export function component(element: Element, converter: Converter): RootContent | RootContent[] {
  const {reading, source} = converter
  const lowerName = element.tagName.replace(componentPrefix, '')
  const start = (element.sourceCodeLocation?.startOffset ?? 0) + 1
  const name = source.slice({startOffset: start, endOffset: start + lowerName.length}) || lowerName
  const attributes = converter.attributes(element)
  const children = converter.all(element.childNodes)
  const place = converter.placeOf(element)

  const urlKey = ['to', 'href'].find((key) => /^[^{]/.test(valueOf(attributes, key) ?? ''))
  if (urlKey && /^(?:nuxt|router)?-?link$/.test(lowerName))
    return link(children, attributes, urlKey)
  if (/^(?:image|img)$/.test(lowerName) && /^[^{]/.test(valueOf(attributes, 'src') ?? ''))
    return image(attributes)
  const themed = lowerName === 'themedimage' ? themedImage(attributes, reading) : undefined
  if (themed) return themed
  const code = lowerName === 'codeblock' ? codeBlock(children, attributes) : undefined
  if (code && converter.takesBlocks) return code

  const isBlock =
    converter.takesBlocks &&
    (children.some((child) => !isInline(child)) || !isInSentence(element, converter))
  const spelling = `${isBlock ? ':::' : '::'}${asName(name)}`
  reading.reportOnce(
    'component',
    place,
    `The component \`<${name}>\` is now \`${spelling}\``,
    'Give it a handler, or replace it with what it showed.'
  )
  const typedTitle = titleKeys
    .map((key) => valueOf(attributes, key))
    .find((value) => value && !value.startsWith('{'))
  const target = urlKey && valueOf(attributes, urlKey)
  // Not the selector in `<Teleport to="body">`.
  const url = urlKey === 'href' || target?.includes('/') ? target : undefined
  const linked = (label: RootContent[]): RootContent[] =>
    url ? link(label.length > 0 ? label : [text(url)], [{key: 'href', value: url}], 'href') : label
  if (!isBlock) return [span(asName(name), attributes), ...linked(children)]
  const title = typedTitle ? titleOf(typedTitle, converter, element) : []
  return namedBlock(asName(name), linked(title), asBlocks(children), attributes)
}

/** Docusaurus's `<CodeBlock language="js">`, if all that it holds is one string. */
function codeBlock(
  children: RootContent[],
  attributes: readonly Attribute[]
): RootContent | undefined {
  const [block, ...others] = asBlocks(children)
  if (block?.type !== 'paragraph' || others.length > 0) return undefined
  if (block.children.some(({type}) => type !== 'text')) return undefined
  const value = toString(block)
    .replace(/^\s*\n/, '')
    .trimEnd()
  const lang = valueOf(attributes, 'language')
  return withAttributes({type: 'code', lang, value}, without(attributes, 'language'))
}

/** Docusaurus's `sources={{light: …, dark: …}}`. As for `<picture>`, the other file is in `srcset`. */
function themedImage(attributes: readonly Attribute[], reading: Reading): RootContent | undefined {
  const sources = valueOf(attributes, 'sources') ?? ''
  const [light, dark] = [/\blight:([^,}]+)/, /\bdark:([^,}]+)/].map((pattern) =>
    valueOfCode(pattern.exec(sources)?.[1] ?? '', reading)
  )
  if (!light || !dark) return undefined
  const files = [
    {key: 'src', value: light},
    {key: 'srcset', value: dark}
  ]
  return image([...files, ...without(attributes, 'sources')])
}

/** A title may be Markdown, but `1. Install` is no list there. */
function titleOf(typed: string, converter: Converter, element: Element): RootContent[] {
  const blocks = converter.reading.readPart(typed, converter.placeOf(element))
  return blocks.length === 1 && blocks[0]?.type === 'paragraph' ? asInlines(blocks) : [text(typed)]
}

/** Whether text stands directly before or after an element. */
function isInSentence(element: Element, converter: Converter): boolean {
  const isText = (node: HtmlNode | undefined): boolean => {
    if (!node) return false
    if ('tagName' in node)
      return !node.tagName.startsWith(componentPrefix) && !blockNames.has(node.tagName)
    const markdown = converter.source.nodeOf(node)
    return markdown ? isInline(markdown) && markdown.type !== 'comment' : 'value' in node
  }
  const parent = element.parentNode
  if (
    parent &&
    'tagName' in parent &&
    /^(?:a|b|em|h\d|i|span|strong|summary|t[dh])$/.test(parent.tagName)
  )
    return true
  return converter.neighboursOf(element).some(isText)
}
