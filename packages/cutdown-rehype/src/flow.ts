import type {Node} from 'cutdown-ast'
import {isBuiltInBlock} from 'cutdown-ast/internal'
import type {Result} from './build.ts'

/** The elements that end a `<p>`. */
// prettier-ignore
const blockTagNames = new Set([
  'address', 'article', 'aside', 'blockquote', 'details', 'dialog', 'div', 'dl', 'fieldset', 'figure',
  'footer', 'form', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'header', 'hgroup', 'hr', 'main', 'menu',
  'nav', 'ol', 'p', 'pre', 'search', 'section', 'table', 'ul'
])

/** Whether a node is a block. An extension's node is known only by what it became. */
export function isBlock(node: Node, result: Result): boolean {
  if (isBuiltInBlock(node)) return true
  const first = Array.isArray(result) ? result[0] : result
  return first?.type === 'element' && blockTagNames.has(first.tagName)
}
