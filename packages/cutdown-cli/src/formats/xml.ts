import {toSpecAst, type Attribute, type Document, type SpecNode} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import {LineTable} from 'cutdown-tokenizer/internal'
import type {Element, ElementContent} from 'xast'
import {toXml} from 'xast-util-to-xml'
import type {Job} from '../run.ts'

/** What XML 1.0 cannot hold, not even as a reference. */
const forbidden = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu
/** The fields that are a node's content, in which whitespace counts. */
const contentFields = new Set(['value', 'raw', 'formula'])

/**
 * The specification's tree. A node is an element, its plain fields are attributes, and each of
 * its fields that holds nodes, `children` aside, is an element around them.
 */
export function write(tree: Document, {file, text}: Job): string {
  let hasReplaced = false

  function legal(value: unknown): string {
    const string = typeof value === 'string' ? value : JSON.stringify(value)
    return string.replace(forbidden, () => ((hasReplaced = true), '\uFFFD'))
  }

  function literal(name: string, attributes: Element['attributes'], value: unknown): Element {
    return {type: 'element', name, attributes, children: [{type: 'text', value: legal(value)}]}
  }

  function elementOf(
    {type, children, attributes: given, ...fields}: SpecNode,
    depth: number
  ): Element {
    const attributes: Element['attributes'] = {}
    const parts = ((given ?? []) as Attribute[]).map(({key, value}) =>
      literal('Attribute', {key: legal(key)}, [value].flat().join(' '))
    )
    let content: unknown

    for (const [key, value] of Object.entries(fields)) {
      if (value === null || value === undefined) continue
      const list: unknown[] = [value].flat()
      if (contentFields.has(key)) content = value
      else if (!list.every(isNode)) attributes[key] = legal(value)
      else
        parts.push(
          parent(
            key,
            {},
            list.map((node) => elementOf(node, depth + 2)),
            depth + 1
          )
        )
    }
    for (const node of (children ?? []) as SpecNode[]) parts.push(elementOf(node, depth + 1))

    if (content === undefined) return parent(type, attributes, parts, depth)
    const element = literal(type, attributes, content)
    return {...element, children: [...parts, ...element.children]}
  }

  const xml = toXml(elementOf(toSpecAst(tree), 0), {closeEmptyElements: true, tightClose: true})
  if (hasReplaced) {
    const index = text.replaceAll('\0', ' ').search(forbidden)
    report(file, {
      code: 'not-in-xml',
      reason: 'XML cannot hold control characters such as this one',
      note: 'Each is written as U+FFFD. `--to json` keeps them.',
      place: index < 0 ? undefined : new LineTable(text).point(index)
    })
  }
  // Text may not hold `]]>`, which the library lets through. No tag of ours has it.
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml.replaceAll(']]>', ']]&gt;')}\n`
}

function isNode(value: unknown): value is SpecNode {
  return typeof value === 'object' && value !== null && 'type' in value
}

/** An element with each child on a line of its own. */
function parent(
  name: string,
  attributes: Element['attributes'],
  parts: Element[],
  depth: number
): Element {
  const newLine = (level: number): ElementContent => ({
    type: 'text',
    value: `\n${'  '.repeat(level)}`
  })
  const children = parts.flatMap((part) => [newLine(depth + 1), part])
  if (parts.length > 0) children.push(newLine(depth))
  return {type: 'element', name, attributes, children}
}
