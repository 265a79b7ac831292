import type {NamedBlock, Nodes, Paragraph} from 'cutdown-ast'
import {childrenOf, titleOf} from 'cutdown-ast/internal'
import type {Surroundings} from '../inline/draft.ts'
import {verbatimLines} from '../inline/serializer.ts'

/** A title is read the same after every name. */
export const titleSurroundings: Surroundings = {
  before: '\n:::name ',
  linePrefix: undefined,
  type: undefined
}

/** The title of a named block, if it can stand on the opening line. */
export function writableTitleOf(block: NamedBlock): Paragraph | undefined {
  const title = titleOf(block)
  const last = title?.children.findLast((node) => node.type !== 'Text' || node.value.trim())
  if (!title || !last) return undefined
  // Attributes at the end of that line are the block's.
  return hasAttributes(title) || hasAttributes(last) || needsLineEnding(title) ? undefined : title
}

function hasAttributes(node: Nodes): boolean {
  return 'attributes' in node && Boolean(node.attributes?.length)
}

function needsLineEnding(node: Nodes): boolean {
  if (node.type === 'CodeInline' || node.type === 'MathInline')
    return verbatimLines(node).length > 1
  return node.type === 'TextBreak' || childrenOf(node).some(needsLineEnding)
}
