import type {Attribute} from 'cutdown-ast'
import {attr, asBlocks, div, isInline, span} from './elements.ts'
import type {Attr, PandocElement} from './types.ts'

/**
 * Keys that a writer acts on: HTML's handlers, styles and URLs, Typst's properties, and the name of
 * a reStructuredText role.
 */
const activeKey =
  /^(?:on.+|.*:.*|style|href|src(?:set|doc)?|(?:form)?action|background|poster|ping|data|role)$/i
/** The LaTeX writer copies the values of some keys, such as an image's `page`, with no escaping. */
const texSyntax = /[\\{}[\]^]/
/** Every writer escapes these. */
const textKey = /^(?:title|alt|caption|aria-.+)$/

/** Give elements a node's attributes: on the element if it is one that takes them, else around. */
export function withAttributes(
  elements: PandocElement[],
  attributes: readonly Attribute[],
  isTrusted: boolean
): PandocElement[] {
  const [first] = elements
  const own = first && elements.length === 1 ? attrOf(first) : undefined
  const target = own ?? attr()

  for (const {key, value} of attributes) {
    if (Array.isArray(value)) {
      target[1] = [...new Set(target[1].concat(value))]
    } else if (key === 'id') {
      target[0] = value
    } else if (key === 'title' && own && (first?.t === 'Link' || first?.t === 'Image')) {
      first.c[2][1] = value
    } else {
      const isActive = activeKey.test(key) || (texSyntax.test(value) && !textKey.test(key))
      target[2].push([isActive && !isTrusted ? `data-${key}` : key, value])
    }
  }

  if (own) return elements
  return [
    elements.every(isInline) ? span(target, elements) : div(target, asBlocks(elements, 'Para'))
  ]
}

function attrOf(element: PandocElement): Attr | undefined {
  switch (element.t) {
    case 'Header':
      return element.c[1]
    case 'Code':
    case 'CodeBlock':
    case 'Div':
    case 'Figure':
    case 'Image':
    case 'Link':
    case 'Span':
    case 'Table':
      return element.c[0]
    default:
      return undefined
  }
}
