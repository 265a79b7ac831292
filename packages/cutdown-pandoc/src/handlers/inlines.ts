import {attr, span, text} from '../elements.ts'
import type {Handlers} from '../state.ts'

export const inlineHandlers: Handlers = {
  Text: ({value}) => text(value),
  TextBreak: () => ({t: 'LineBreak'}),
  Emphasis: (node, state) => ({t: 'Emph', c: state.inlines(node)}),
  Strong: (node, state) => ({t: 'Strong', c: state.inlines(node)}),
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
