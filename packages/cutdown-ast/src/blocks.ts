import type {Node} from 'unist'

const blockTypes = new Set([
  'CodeBlock',
  'FileRef',
  'FileRefGroup',
  'ImageBlock',
  'List',
  'MathBlock',
  'Meta',
  'NamedBlock',
  'Paragraph',
  'QuoteBlock',
  'RefDefinition',
  'Section',
  'Table',
  'ThematicBreak'
])

/** Whether a node is one of the built-in blocks that a Page can hold. */
export function isBuiltInBlock(node: Node): boolean {
  return blockTypes.has(node.type)
}
