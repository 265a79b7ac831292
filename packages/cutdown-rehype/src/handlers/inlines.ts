import type {Attributed, MathBlock, MathInline, Node, Span} from 'cutdown-ast'
import type {Element, ElementContent} from 'hast'
import {element, elementFor, finish, text} from '../build.ts'
import type {Handlers, State} from '../state.ts'
import {byName} from './custom.ts'

export const inlineHandlers: Handlers = {
  Text(state, node) {
    const {position, value} = node
    // Half of all nodes are plain text, which is spared the general way.
    const isPlain = position && !node.data && !('attributes' in node)
    return isPlain ? {type: 'text', value, position} : finish(state, node, text(value))
  },

  TextBreak: (state, node) => [elementFor(state, node, 'br', []), text('\n')],
  Emphasis: (state, node) => phrase(state, node, 'em'),
  Strong: (state, node) => phrase(state, node, 'strong'),
  Strikethrough: (state, node) => phrase(state, node, 'del'),
  QuoteInline: (state, node) => phrase(state, node, 'q'),
  CodeInline: (state, node) => elementFor(state, node, 'code', [text(node.value)]),
  MathInline: math,

  Span: byName<Span>('spans', (node) => node.name, span),

  Variable: (state, node) =>
    finish(state, node, text(state.variables.resolve(node, state.page) ?? `{{${node.key}}}`))
}

function span(state: State, node: Span): ElementContent {
  const {attributes, children, data, name} = node
  const isResolved = attributes?.length || children.length > 0 || data?.hName
  return isResolved ? phrase(state, node, 'span') : finish(state, node, text(`::${name}`))
}

function phrase(state: State, node: Node, tagName: string): Element {
  return elementFor(state, node, tagName, state.all(node))
}

/** remark-math's markup. rehype-katex replaces all of it, so attributes go on an element around. */
export function math(state: State, node: MathBlock | MathInline): Element {
  const {attributes, data, position, type, value} = node
  const isBlock = type === 'MathBlock'
  const className = ['language-math', isBlock ? 'math-display' : 'math-inline']
  const code = element('code', {className}, [text(value)])
  const result = finish(state, {type, data, position}, isBlock ? element('pre', {}, [code]) : code)
  if (!attributes?.length) return result
  const around = element(isBlock ? 'div' : 'span', {}, [result])
  return finish(state, {type, attributes, position} as Attributed, around)
}
