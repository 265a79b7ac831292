import type {Nodes} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import type {State} from './state.ts'

/** The types of node that mdast has, each with the type that Cutdown has in its place. */
const cutdownTypes = new Map<string, Nodes['type']>([
  ['blockquote', 'QuoteBlock'],
  ['break', 'TextBreak'],
  ['code', 'CodeBlock'],
  ['containerDirective', 'NamedBlock'],
  ['delete', 'Strikethrough'],
  ['emphasis', 'Emphasis'],
  ['footnoteDefinition', 'RefDefinition'],
  ['footnoteReference', 'Link'],
  ['heading', 'Heading'],
  ['image', 'ImageInline'],
  ['imageReference', 'ImageInline'],
  ['inlineCode', 'CodeInline'],
  ['inlineMath', 'MathInline'],
  ['link', 'Link'],
  ['linkReference', 'Link'],
  ['list', 'List'],
  ['listItem', 'ListItem'],
  ['math', 'MathBlock'],
  ['paragraph', 'Paragraph'],
  ['root', 'Document'],
  ['strong', 'Strong'],
  ['table', 'Table'],
  ['tableCell', 'Cell'],
  ['tableRow', 'Row'],
  ['text', 'Text'],
  ['textDirective', 'Span'],
  ['thematicBreak', 'ThematicBreak'],
  ['yaml', 'Meta']
])

/** Tell of `handlers` that were written for remark. A plugin may have made such nodes after all. */
export function reportMdastHandlers({file, handled, settings: {handlers}}: State): void {
  if (!handlers) return
  for (const [name, type] of cutdownTypes) {
    if (!handlers[name] || handlers[type] || handled.has(name)) continue
    report(file, {
      code: 'unused-handler',
      reason: `The handler \`${name}\` is never called: in Cutdown, the type is \`${type}\``,
      note: `Name it \`${type}\`. That node's fields may differ from mdast's.`,
      place: undefined
    })
  }
}
