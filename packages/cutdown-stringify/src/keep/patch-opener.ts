import type {Node, Nodes} from 'cutdown-ast'
import {attributeBlock, withChain} from '../attributes.ts'
import {differingField} from '../compare.ts'
import {childrenOf} from '../context.ts'
import {toName} from '../names.ts'
import {noNotes, notesInData} from '../notes.ts'
import type {Edit} from './edits.ts'
import type {History} from './history.ts'
import {rangeOf} from './original.ts'

/** The edit for a container whose own fields have changed, if its first line says them all. */
export function patchOpener(
  old: Node,
  node: Nodes,
  {original, context}: History
): Edit | undefined {
  if (old.type !== node.type || notesInData(node) !== noNotes) return undefined
  const {start} = rangeOf(old)

  if (node.type === 'NamedBlock') {
    const end = original.lines.end(old.position!.start.line - 1)
    const [first] = childrenOf(old).slice(0, 1).map(rangeOf)
    const title =
      first && first.start < end ? ` ${original.source.slice(first.start, first.end)}` : ''
    const line = `:::${toName(node.name, node, context)}${title}`
    return {start, end, text: withChain(line, attributeBlock(node, context))}
  }

  if (node.type !== 'TaskItem') return undefined
  const toggled: Nodes = {...node, checked: !node.checked}
  if (differingField(old, toggled)) return undefined
  const {end} = original.tokensIn({start, end: start + 1}).at(-1)!
  return {start, end, text: node.checked ? '- [x]' : '- [ ]'}
}
