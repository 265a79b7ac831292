import type {Attribute, Node} from 'cutdown-ast'
import type {State} from './state.ts'
import {toOneLine} from './names.ts'

const key = /^[A-Za-z_][\w.:-]*$/
const shorthand = /^[^ {}"=]+$/
const bareValue = /^[^ {}"]+$/

/**
 * A node's attribute block, or nothing if it has no attributes. An entry that matches `forbidden`
 * would break the line that it is to stand on.
 */
export function attributeBlock(node: Node, state: State, forbidden?: RegExp): string {
  const attributes = 'attributes' in node && (node.attributes as Attribute[] | undefined)
  if (!attributes) return ''
  const entries = new Map<string, string>()

  for (const attribute of attributes) {
    const entry = writeEntry(attribute, node, state)
    if (key.test(attribute.key) && !entries.has(attribute.key) && !forbidden?.test(entry)) {
      entries.set(attribute.key, entry)
    } else {
      const what = `${entries.has(attribute.key) ? 'a second' : 'the'} attribute \`${entry}\` here`
      state.cannotWrite(node, what, 'It is left out.')
    }
  }
  return entries.size === 0 ? '' : `{${[...entries.values()].join(' ')}}`
}

/** Blocks as a chain, which is dealt out from the right: a gap in it is `{}`. */
export function attributeChain(blocks: readonly string[]): string {
  const first = blocks.findIndex(Boolean)
  return first < 0 ? '' : blocks.slice(first).reduce((all, block) => all + (block || '{}'), '')
}

/** A line, and after one space its chain. */
export function withAttributes(line: string, ...blocks: string[]): string {
  const attributes = attributeChain(blocks)
  return attributes ? `${line} ${attributes}` : line
}

function writeEntry({key, value}: Attribute, node: Node, state: State): string {
  const words = Array.isArray(value) ? value : undefined
  const text = toOneLine(words ? words.join(' ') : String(value), node, state)

  if (key === 'class') {
    const names = text.split(' ').filter(Boolean)
    if (words?.some((word) => word === '' || word.includes(' '))) {
      state.cannotWrite(node, 'a class that is empty or holds a space', 'Each word is a class.')
    }
    if (names.length > 0 && names.every((name) => shorthand.test(name)))
      return `.${names.join(' .')}`
  } else if (words) {
    state.cannotWrite(node, `a list as the value of \`${key}\``, 'It is joined with spaces.')
  }

  if (key === 'id' && shorthand.test(text)) return `#${text}`
  if (text === '') return key
  return `${key}=${bareValue.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`}`
}
