import type {Attribute, Meta, Nodes, Row} from './nodes.ts'

/** A node of the specification's tree: plain JSON, without positions. */
export interface SpecNode {
  type: string
  [field: string]: unknown
}

const withoutAttributes = new Set(['Cell', 'Document', 'Heading', 'Meta', 'Text', 'TextBreak'])

/**
 * Turn a tree into the form that the language's specification describes.
 *
 * An extension's node keeps its own fields.
 */
export function toSpecAst(node: Nodes): SpecNode {
  switch (node.type) {
    case 'Page': {
      const meta = findMeta(node.children)
      return {type: 'Page', meta: meta ? toSpecAst(meta) : null, children: all(node.children)}
    }
    case 'Section': {
      const heading = all(node.children[0].children)
      return reshape(node, {heading, children: all(node.children.slice(1))}, 'children')
    }
    case 'Table': {
      const isHead = (row: Row): boolean => row.head === true
      const head = all(node.children.filter(isHead))
      const body = all(node.children.filter((row) => !isHead(row)))
      const columns = node.align.map((align) => ({type: 'Column', align}))
      return reshape(node, {head, body, columns}, 'children', 'align')
    }
    case 'Row':
      return reshape(node, {children: all(node.children)}, 'head')
    case 'ImageBlock':
    case 'ImageInline':
      return reshape(node, {alt: all(node.children)}, 'children')
    case 'CodeBlock':
    case 'MathBlock':
    case 'Meta':
      return reshape(node, {raw: node.value}, 'value')
    case 'MathInline':
      return reshape(node, {formula: node.value}, 'value')
    default:
      return reshape(node, 'children' in node ? {children: all(node.children)} : {})
  }
}

function all(nodes: readonly Nodes[]): SpecNode[] {
  const result: SpecNode[] = []
  for (const node of nodes) if (node.type !== 'Meta') result.push(toSpecAst(node))
  return result
}

/** The Meta among a Page's children, or in one of its Sections. */
export function findMeta(nodes: readonly Nodes[]): Meta | undefined {
  for (const node of nodes) {
    const meta = node.type === 'Section' ? findMeta(node.children) : node
    if (meta?.type === 'Meta') return meta
  }
  return undefined
}

/** A node's own fields, less the `replaced` ones and unist's, with `fields` added. */
function reshape(node: Nodes, fields: object, ...replaced: string[]): SpecNode {
  const result: SpecNode = {type: node.type}
  for (const [key, value] of Object.entries(node)) {
    if (key !== 'position' && key !== 'data' && !replaced.includes(key)) result[key] = value
  }
  Object.assign(result, fields)
  if (!withoutAttributes.has(node.type)) {
    const attributes = 'attributes' in node ? node.attributes : undefined
    result.attributes = attributes?.map(copyAttribute) ?? []
  }
  return result
}

function copyAttribute({key, value}: Attribute): Attribute {
  return {key, value: value.slice()}
}
