import type {Attributed, Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Token} from 'cutdown-tokenizer'
import {attributeBlock} from '../attributes.ts'
import {differingField} from '../compare.ts'
import {isAttributeBlock} from '../format/tokens.ts'
import {parsedChildrenOf, rangeOf, type ParsedNode} from '../parsed.ts'
import {align, indexFinder} from './align.ts'
import type {Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import {patchText, writeOver, type TextOptions} from './patch-text.ts'

/** The block that some text is in. */
export interface TextOwner extends TextOptions {
  /** How many blocks of the chain go to others before one goes to the last inline node. */
  slots: number
  /** Where its source ends. */
  end: number
}

/** The edits that turn the source of a block's text into that of its text as it is now. */
export function patchInline(
  olds: readonly ParsedNode[],
  nodes: readonly Node[],
  {slots, end, ...options}: TextOwner,
  diff: TreeDiff
): Edit[] | undefined {
  const {original, state} = diff
  const edits: Edit[] = []
  const last = olds.at(-1)
  return patchAll(olds, nodes, options.isCell ? end : undefined) ? edits : undefined

  /** `hole` is where the nodes go if there were none. */
  function patchAll(olds: readonly ParsedNode[], nodes: readonly Node[], hole?: number): boolean {
    if (olds.length === 0 && nodes.length > 0) {
      if (hole === undefined) return false
      edits.push(writeOver({start: hole, end: hole}, nodes, options, diff))
      return true
    }
    const indexOf = indexFinder(olds)
    const {kept, changes} = align(olds, nodes, (node) => indexOf(stayingOriginal(node)))
    for (const change of changes) {
      const more = patchText(change, options, diff)
      if (!more) return false
      for (const edit of more) edits.push(edit)
    }
    return kept.every(([old, node]) => {
      if (diff.isUnchanged(node)) return true
      if (!diff.hasSameFields(node) && !patchEnd(old, node)) return false
      return patchAll(parsedChildrenOf(old), childrenOf(node), original.openerOf(old)?.end)
    })
  }

  /** A node's original, if all that has changed is its children, attributes or destination. */
  function stayingOriginal(node: Node): ParsedNode | undefined {
    const old = diff.originalOf(node)
    if (old?.type !== node.type) return undefined
    if (diff.isUnchanged(node)) return old
    const hasDestination = node.type === 'Link' || node.type === 'ImageInline'
    return hasDestination || !differsBeyondAttributes(old, node) ? old : undefined
  }

  /** Patch what follows a node's children. */
  function patchEnd(old: ParsedNode, node: Attributed): boolean {
    const range = rangeOf(old)
    if (differsBeyondAttributes(old, node)) {
      const edit = patchDestination(old, node, options, diff)
      if (!edit) return false
      edits.push(edit)
    }

    const text = attributeBlock(node, state)
    if (text === attributeBlock(old, state)) return true
    const block = tokensAfterChildren(old, diff).find(isAttributeBlock)
    if (block) {
      edits.push({...block, text: text || (block.type === 'blockAttributes' ? '{}' : '')})
    } else {
      const chain = old === last ? original.tokensIn({start: range.end, end}) : undefined
      const missing = chain ? Math.max(slots - chain.filter(isAttributeBlock).length, 0) : 0
      edits.push({start: range.end, end: range.end, text: text + '{}'.repeat(missing)})
    }
    return true
  }
}

/** The edit that gives a link or an image the destination that `node` has. */
export function patchDestination(
  old: ParsedNode,
  node: Node,
  options: TextOptions,
  diff: TreeDiff
): Edit | undefined {
  const destination = tokensAfterChildren(old, diff).find(({type}) => type === 'destination')
  if (!destination) return undefined
  const shell = {...node, attributes: undefined, children: []}
  const edit = writeOver(destination, [shell], options, diff)
  return {...edit, text: edit.text.slice(edit.text.indexOf(']'))}
}

function tokensAfterChildren(old: ParsedNode, {original}: TreeDiff): Token[] {
  const range = rangeOf(old)
  const child = parsedChildrenOf(old).at(-1)
  return original.tokensIn(child ? {...range, start: rangeOf(child).end} : range)
}

function differsBeyondAttributes(a: Node, b: Node): boolean {
  const strip = (node: Node): Attributed => ({...node, attributes: undefined})
  return differingField(strip(a), strip(b)) !== undefined
}
