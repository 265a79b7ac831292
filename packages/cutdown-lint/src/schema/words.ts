import {quote, quoteWhole} from '../finding.ts'
import {nearest} from '../nearest.ts'

const longestList = 20

/** A value of the schema, as the author must type it. */
export function show(value: unknown): string {
  return quoteWhole(typeof value === 'string' && value ? value : JSON.stringify(value))
}

/** A value of the document. */
export function showTyped(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (value === null || value === '') return 'empty'
  return typeof value === 'object' ? 'keys with values' : quote(`${value as string}`)
}

/** "a, b or c" */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  const rest = items.length - longestList
  const shown = rest > 1 ? [...items.slice(0, longestList), `${rest} more`] : items
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
    : shown.join('')
}

/** The name that a word is a misspelling of, or else the start of, as `warn` is of `warning`. */
export function meantBy(word: string, names: readonly string[]): string | undefined {
  const longer = names.filter((name) => word.length > 2 && name.startsWith(word.toLowerCase()))
  return nearest(word, names) ?? (longer.length === 1 ? longer[0] : undefined)
}
