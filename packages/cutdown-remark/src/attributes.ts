import type {Attribute} from 'cutdown-ast'

const plainValue = /^[\p{L}\p{N}_-]+$/u

/** Attributes in braces, for a reader, where the other language has no place for them. */
export function showAttributes(attributes: readonly Attribute[]): string {
  return `{${attributes.map(showAttribute).join(' ')}}`
}

function showAttribute({key, value}: Attribute): string {
  if (typeof value !== 'string') return value.map((name) => `.${name}`).join(' ')
  if (value === '') return key
  if (!plainValue.test(value)) return `${key}="${value.replace(/["\\]/g, '\\$&')}"`
  return key === 'id' ? `#${value}` : `${key}=${value}`
}
