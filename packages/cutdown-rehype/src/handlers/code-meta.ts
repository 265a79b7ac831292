import type {Attribute} from 'cutdown-ast'

/** Options whose value may be line numbers, which highlighters want in braces. */
const takesLines = new Set(['collapse', 'del', 'ins', 'mark'])
const lines = /^\d[\d\s,-]*$/

/**
 * A fence's attributes as Markdown has them after the language, which is what highlighters read.
 *
 *     {highlight=1,3 ins=2 title=a.js wrap}  →  {1,3} ins={2} title="a.js" wrap
 */
export function toMetaWords(attributes: readonly Attribute[]): string[] {
  return attributes
    .filter(({key}) => key !== 'id' && key !== 'class')
    .map(({key, value}) => toWord(key, String(value)))
}

function toWord(key: string, value: string): string {
  if (value === '') return key
  // The Markdown import keeps here what it cannot spell as attributes, such as `/pattern/`.
  if (key === 'meta') return value
  if (key === 'highlight' && lines.test(value)) return `{${value}}`
  if (takesLines.has(key) && lines.test(value)) return `${key}={${value}}`
  const isLiteral = key !== 'title' && /^(?:\d+|true|false)$/.test(value)
  return `${key}=${isLiteral ? value : JSON.stringify(value)}`
}
