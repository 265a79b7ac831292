import type {Node} from 'cutdown-ast'
import type {Result} from './build.ts'

const blockTypes = new Set([
  ...['CodeBlock', 'FileRef', 'FileRefGroup', 'ImageBlock', 'List', 'MathBlock', 'Meta'],
  ...['NamedBlock', 'Paragraph', 'QuoteBlock', 'RefDefinition', 'Section', 'Table', 'ThematicBreak']
])

/** The elements that end a `<p>`. */
// prettier-ignore
const blockTagNames = new Set([
  'address', 'article', 'aside', 'blockquote', 'details', 'dialog', 'div', 'dl', 'fieldset', 'figure',
  'footer', 'form', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'header', 'hgroup', 'hr', 'main', 'menu',
  'nav', 'ol', 'p', 'pre', 'search', 'section', 'table', 'ul'
])

/** Whether a node is a block. An extension's node is known only by what it became. */
export function isBlock(node: Node, result: Result): boolean {
  if (blockTypes.has(node.type)) return true
  const first = Array.isArray(result) ? result[0] : result
  return first?.type === 'element' && blockTagNames.has(first.tagName)
}
