import type {Attribute} from 'cutdown-ast'
import type {Link, RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {keys, script} from '../inline-forms.ts'
import {anchor, text, valueOf, withAttributes, without} from '../nodes.ts'
import {isBlank, isInline, setChildren, wrapInlines} from '../tree.ts'
import type {Converter, ElementHandler} from './converter.ts'
import type {Element} from './parse.ts'

const emphasis = parent('emphasis')
const struck = parent('delete')
const code = literal((value) => ({type: 'inlineCode', value}))

export const inlineElements: Record<string, ElementHandler> = {
  a: (element, converter) =>
    link(converter.all(element.childNodes), converter.attributes(element), 'href'),
  b: parent('strong'),
  strong: parent('strong'),
  cite: emphasis,
  dfn: emphasis,
  em: emphasis,
  i: emphasis,
  var: emphasis,
  del: struck,
  s: struck,
  strike: struck,
  code,
  samp: code,
  tt: code,
  kbd: literal(keys),
  ins: styled((children) => ({type: 'styled', name: 'ins', children})),
  u: styled((children) => ({type: 'styled', name: 'ins', children})),
  mark: styled((children) => ({type: 'styled', name: 'mark', children})),
  sub: styled((children) => script('sub', children)),
  sup: styled((children) => script('sup', children)),
  q: styled((children) => ({type: 'quoted', children})),
  rt: (element, converter) =>
    element.parentNode?.childNodes.some(({nodeName}) => nodeName === 'rp')
      ? converter.inlines(element)
      : [text('('), ...converter.inlines(element), text(')')],
  br: () => ({type: 'break'}),
  wbr: () => []
}

/** An element that leaves only its content, and its id. */
export function plain(element: Element, converter: Converter): RootContent[] {
  const attributes = converter.attributes(element)
  const children = converter.all(element.childNodes)
  if (without(attributes, 'id').length > 0) {
    const reason = `Cutdown has no place for the attributes of \`<${element.tagName}>\``
    converter.reading.reportOnce(
      'not-in-cutdown',
      converter.placeOf(element),
      reason,
      'Its content is kept.'
    )
  }
  const title = valueOf(attributes, 'title')
  const meaning = title && element.tagName === 'abbr' ? [text(` (${title})`)] : []
  return [...anchorsOf(attributes), ...children, ...meaning]
}

/** A link around each stretch of text in some nodes. With no URL, it is a place that links lead to. */
export function link(
  children: RootContent[],
  attributes: readonly Attribute[],
  urlKey: string
): RootContent[] {
  const url = valueOf(attributes, urlKey)
  const rest = without(attributes, urlKey, 'id', 'name')
  const anchors = anchorsOf(attributes, 'name')
  if (url === undefined || (anchors.length > 0 && children.every(isBlank)))
    return [...anchors, ...children]
  // A URL as the text of a link is no link of its own.
  const unlinked = (node: RootContent): RootContent[] =>
    node.type === 'link' && node.url.endsWith(toString(node)) ? node.children : [node]
  const wrap = (run: RootContent[]): Link =>
    withAttributes({type: 'link', url, children: run.flatMap(unlinked) as Link['children']}, rest)
  return [...anchors, ...(children.every(isBlank) ? [wrap([])] : wrapInlines(children, wrap))]
}

function anchorsOf(attributes: readonly Attribute[], ...keys: string[]): RootContent[] {
  return [...new Set(['id', ...keys].flatMap((key) => valueOf(attributes, key) || []))].map(anchor)
}

function parent(type: 'delete' | 'emphasis' | 'strong'): ElementHandler {
  return styled((children) => ({type, children: children as Link['children']}))
}

function styled(wrap: (children: RootContent[]) => RootContent): ElementHandler {
  return (element, converter) => {
    const attributes = converter.attributes(element)
    const rest = without(attributes, 'id')
    const children = converter.all(element.childNodes)
    const made = wrapInlines(children, (run) => {
      const node = wrap(run)
      return node.type === 'text' ? node : withAttributes(node, rest)
    })
    return [...anchorsOf(attributes), ...made]
  }
}

/** Code holds no markup in Cutdown, so a link or an image in it goes around it or beside it. */
function literal(make: (value: string) => RootContent): ElementHandler {
  function convert(nodes: readonly RootContent[], attributes: readonly Attribute[]): RootContent[] {
    const result: RootContent[] = []
    let value = ''
    const flush = (): void => {
      const shown = value.replace(/\s*\n\s*/g, ' ')
      if (shown) result.push(shown.trim() ? withAttributes(make(shown), attributes) : text(' '))
      value = ''
    }
    for (const node of nodes) {
      if (isInline(node) && !/^(?:break|comment|image|link|span|variable)/.test(node.type)) {
        value += toString(node)
        continue
      }
      flush()
      if (node.type === 'link' || node.type === 'linkReference')
        setChildren(node, convert(node.children, attributes))
      result.push(node)
    }
    flush()
    return result
  }
  return (element, converter) => {
    const attributes = converter.attributes(element)
    return [
      ...anchorsOf(attributes),
      ...convert(converter.all(element.childNodes), without(attributes, 'id'))
    ]
  }
}
