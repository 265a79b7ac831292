import {toSpecAst, type Attribute, type Document, type SpecNode} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import {LineTable} from 'cutdown-tokenizer/internal'
import type {Job} from '../run.ts'
import {IndentedText} from './indented-text.ts'

/** What XML 1.0 cannot hold, not even as a reference. */
const forbidden = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu
const unsafeInText = /[&<]|(?<=\]\])>/g
const unsafeInAttribute = /["&<]|(?<=\]\])>/g
const references: Record<string, string> = {
  '"': '&#x22;',
  '&': '&#x26;',
  '<': '&#x3C;',
  '>': '&gt;'
}
/** The fields that are a node's content, in which whitespace counts. */
const contentFields = new Set(['value', 'raw', 'formula'])

/**
 * The specification's tree. A node is an element, its plain fields are attributes, and each of
 * its fields that holds nodes, `children` aside, is an element around them.
 *
 * It writes each piece once. `xast-util-to-xml` copies an element's text at every level above it.
 */
export function write(tree: Document, {file, text}: Job): string {
  const xml = new IndentedText()
  let hasReplaced = false

  function escape(value: unknown, unsafe: RegExp): string {
    return (typeof value === 'string' ? value : JSON.stringify(value))
      .replace(forbidden, () => ((hasReplaced = true), '\uFFFD'))
      .replace(unsafe, (character) => references[character] ?? character)
  }

  function addElement(node: SpecNode, depth: number): void {
    const parts = partsOf(node)
    let content: string | undefined
    xml.add(`<${node.type}`)
    for (const [key, value] of plainFieldsOf(node)) {
      if (contentFields.has(key)) content = escape(value, unsafeInText)
      else xml.add(` ${key}="${escape(value, unsafeInAttribute)}"`)
    }
    if (parts.length === 0 && !content) return xml.add('/>')

    const newLine = content === undefined ? `\n${'  '.repeat(depth + 1)}` : ''
    xml.add('>')
    for (const part of parts) {
      xml.add(newLine)
      addElement(part, depth + 1)
    }
    xml.add(`${content ?? newLine.slice(0, -2)}</${node.type}>`)
  }

  xml.add('<?xml version="1.0" encoding="UTF-8"?>\n')
  addElement(toSpecAst(tree), 0)
  xml.add('\n')
  if (hasReplaced) {
    const index = text.replaceAll('\0', ' ').search(forbidden)
    report(file, {
      code: 'not-in-xml',
      reason: 'XML cannot hold control characters such as this one',
      note: 'Each is written as U+FFFD. `--to json` keeps them.',
      place: index < 0 ? undefined : new LineTable(text).point(index)
    })
  }
  return String(xml)
}

/** What becomes an element within a node's own: its attributes, its fields of nodes, its children. */
function partsOf(node: SpecNode): SpecNode[] {
  const {attributes = [], children = []} = node as {attributes?: Attribute[]; children?: SpecNode[]}
  const parts: SpecNode[] = attributes.map(({key, value}) => ({
    type: 'Attribute',
    key,
    value: typeof value === 'string' ? value : value.join(' ')
  }))
  for (const [key, value] of fieldsOf(node)) {
    if (holdsNodes(key, value)) parts.push({type: key, children: [value].flat()})
  }
  return parts.concat(children)
}

function plainFieldsOf(node: SpecNode): Array<[key: string, value: unknown]> {
  return fieldsOf(node).filter(([key, value]) => !holdsNodes(key, value))
}

function fieldsOf(node: SpecNode): Array<[key: string, value: unknown]> {
  return Object.entries(node).filter(
    ([key, value]) =>
      value !== null &&
      value !== undefined &&
      key !== 'type' &&
      key !== 'attributes' &&
      key !== 'children'
  )
}

function holdsNodes(key: string, value: unknown): boolean {
  return !contentFields.has(key) && (Array.isArray(value) ? value.every(isNode) : isNode(value))
}

function isNode(value: unknown): value is SpecNode {
  return typeof value === 'object' && value !== null && 'type' in value
}
