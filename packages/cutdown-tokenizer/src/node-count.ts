import {tooManyNodes} from './limits.ts'
import type {LineTable} from './line-table.ts'
import type {BuiltInTokenType, Token} from './token.ts'

// prettier-ignore
const nodeTypes: readonly BuiltInTokenType[] = [
  'codeBlock', 'fileRef', 'heading', 'imageBlock', 'list', 'listItem', 'mathBlock', 'meta',
  'metaText', 'namedBlock', 'quoteBlock', 'refDefinition', 'row', 'table', 'thematicBreak',
  'citeLink', 'codeInline', 'doubleQuote', 'emphasis', 'externalLink', 'imageInline', 'mathInline',
  'pageLink', 'refLink', 'singleQuote', 'span', 'strikethrough', 'strong', 'tagLink', 'textBreak',
  'variable'
]

/**
 * Hold `maxNodes` where no tree is built. Only tokens that are sure to make a node count, so this
 * refuses nothing that the tree builder accepts.
 */
export function checkNodeCount(list: readonly Token[], lines: LineTable, maxNodes: number): void {
  if (list.length <= maxNodes) return
  const types = new Set<string>(nodeTypes)
  let count = 0
  for (const [index, {type, start}] of list.entries()) {
    const makesNode =
      types.has(type) ||
      // An item's paragraph may have no node, but then its text has one.
      ((type === 'paragraph' || type === 'content') && list[index + 1]?.type === 'text') ||
      (type === 'cell' && !isAlignment(list, index))
    if (makesNode && ++count > maxNodes) throw tooManyNodes(maxNodes, lines.point(start))
  }
}

/** An alignment follows its cell's pipe, and perhaps some whitespace. */
function isAlignment(list: readonly Token[], cell: number): boolean {
  return list[cell + 2]?.type === 'alignment' || list[cell + 3]?.type === 'alignment'
}
