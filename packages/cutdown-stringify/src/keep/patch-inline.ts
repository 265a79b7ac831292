import type {Attributed, Node} from 'cutdown-ast'
import {attributeBlock} from '../attributes.ts'
import {differingField} from '../compare.ts'
import {childrenOf} from '../context.ts'
import {isAttributeBlock} from '../format/tokens.ts'
import {align} from './align.ts'
import type {Edit} from './edits.ts'
import type {History} from './history.ts'
import {rangeOf} from './original.ts'
import {patchText, writeOver} from './patch-text.ts'

/** The block that some text is in. */
export interface TextOwner {
  /** How many blocks of the chain go to others before one goes to the last inline node. */
  slots: number
  /** Where its source ends. */
  end: number
  isCell?: boolean
}

/** The edits that turn the source of a block's text into that of its text as it is now. */
export function patchInline(
  olds: readonly Node[],
  nodes: readonly Node[],
  {slots, end, isCell = false}: TextOwner,
  history: History
): Edit[] | undefined {
  const {original, context} = history
  const edits: Edit[] = []
  const last = olds.at(-1)
  return patchAll(olds, nodes) ? edits : undefined

  function patchAll(olds: readonly Node[], nodes: readonly Node[]): boolean {
    const {kept, changes} = align(olds, nodes, stayingOriginal)
    for (const change of changes) {
      const more = patchText(change, isCell, history)
      if (!more) return false
      for (const edit of more) edits.push(edit)
    }
    return kept.every(([old, node]) => {
      if (history.isUnchanged(node)) return true
      if (!history.hasSameFields(node)) patchEnd(old, node)
      return patchAll(childrenOf(old), childrenOf(node))
    })
  }

  /** A node's original, if all that has changed is its children, attributes or destination. */
  function stayingOriginal(node: Node): Node | undefined {
    const old = history.originalOf(node)
    if (old?.type !== node.type) return undefined
    const hasDestination = node.type === 'Link' || node.type === 'ImageInline'
    return hasDestination || !differsBeyondAttributes(old, node) ? old : undefined
  }

  /** Patch what follows a node's children. */
  function patchEnd(old: Node, node: Attributed): void {
    const range = rangeOf(old)
    const child = childrenOf(old).at(-1)
    const tokens = original.tokensIn(child ? {...range, start: rangeOf(child).end} : range)

    if (differsBeyondAttributes(old, node)) {
      const destination = tokens.find(({type}) => type === 'destination')!
      const shell = {...node, attributes: undefined, children: []}
      const edit = writeOver(destination, [shell], isCell, history)
      edits.push({...edit, text: edit.text.slice(edit.text.indexOf(']'))})
    }

    const text = attributeBlock(node, context)
    if (text === attributeBlock(old, context)) return
    const block = tokens.find(isAttributeBlock)
    if (block) {
      edits.push({...block, text: text || (block.type === 'blockAttributes' ? '{}' : '')})
    } else {
      const chain = old === last ? original.tokensIn({start: range.end, end}) : undefined
      const missing = chain ? Math.max(slots - chain.filter(isAttributeBlock).length, 0) : 0
      edits.push({start: range.end, end: range.end, text: text + '{}'.repeat(missing)})
    }
  }
}

function differsBeyondAttributes(a: Node, b: Node): boolean {
  const strip = (node: Node): Attributed => ({...node, attributes: undefined})
  return differingField(strip(a), strip(b)) !== undefined
}
