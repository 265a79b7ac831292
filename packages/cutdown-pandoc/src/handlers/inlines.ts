import type {Emphasis, Strong} from 'cutdown-ast'
import {attr, span, text} from '../elements.ts'
import type {Handlers, State} from '../state.ts'
import type {PandocInline} from '../types.ts'

/** The classes with which the Markdown import marks raised, lowered and inserted text. */
const styles = new Map([
  ['sup', 'Superscript'],
  ['sub', 'Subscript'],
  ['ins', 'Underline']
] as const)

export const inlineHandlers: Handlers = {
  Text: ({value}) => text(value),
  TextBreak: () => ({t: 'LineBreak'}),
  Emphasis: (node, state) => styled(node, 'Emph', state),
  Strong: (node, state) => styled(node, 'Strong', state),
  Strikethrough: (node, state) => ({t: 'Strikeout', c: state.inlines(node)}),
  CodeInline: ({value}) => ({t: 'Code', c: [attr(), value]}),
  MathInline: ({value}) => ({t: 'Math', c: [{t: 'InlineMath'}, value]}),

  QuoteInline: (node, state) => ({
    t: 'Quoted',
    c: [{t: node.kind === 'double' ? 'DoubleQuote' : 'SingleQuote'}, state.inlines(node)]
  }),

  Span(node, state) {
    // As in HTML, a bare span shows what was typed: it may be the end of `std::vector`.
    const isBare = !node.attributes?.length && node.children.length === 0
    return span(attr(node.name), isBare ? text(`::${node.name}`) : state.inlines(node))
  },

  Variable: (node, state) => text(state.variables.resolve(node, state.page) ?? `{{${node.key}}}`)
}

function styled(node: Emphasis | Strong, usual: 'Emph' | 'Strong', state: State): PandocInline {
  const classes = node.attributes?.find(({key}) => key === 'class')?.value
  const [, t = usual] =
    [...styles].find(([name]) => Array.isArray(classes) && classes.includes(name)) ?? []
  return {t, c: state.inlines(node)}
}
