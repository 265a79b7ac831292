import {serialize} from 'cutdown-html/internal'
import type {Element} from 'hast'
import katex from 'katex'

/** Typesetting is slow next to parsing, and an edit changes one formula at most. */
const cache = new Map<string, string>()
const cacheLimit = 5000

/** If an element is the bridge's markup for a formula, put KaTeX's in its place. */
export function renderMath(node: Element): boolean {
  const displayMode = node.tagName === 'pre'
  const code = displayMode ? node.children[0] : node
  if (code?.type !== 'element' || code.tagName !== 'code') return false
  const {className} = code.properties
  if (!Array.isArray(className) || !className.includes('language-math')) return false

  const formula = code.children.map((child) => (child.type === 'text' ? child.value : '')).join('')
  node.tagName = displayMode ? 'div' : 'span'
  node.children = [{type: 'raw', value: typeset(formula, displayMode)}]
  return true
}

function typeset(formula: string, displayMode: boolean): string {
  const key = `${displayMode} ${formula}`
  let html = cache.get(key)
  if (html === undefined) {
    try {
      html = katex.renderToString(formula, {displayMode, strict: false, maxSize: 50})
    } catch (error) {
      html = serialize({
        type: 'element',
        tagName: 'code',
        properties: {className: ['math-error'], title: (error as Error).message},
        children: [{type: 'text', value: formula}]
      })
    }
    if (cache.size === cacheLimit) cache.clear()
    cache.set(key, html)
  }
  return html
}
