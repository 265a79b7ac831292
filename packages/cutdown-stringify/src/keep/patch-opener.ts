import type {ImageBlock, NamedBlock, Node, Nodes, Section, TaskItem} from 'cutdown-ast'
import {attributeBlock, withChain} from '../attributes.ts'
import {headingLevel} from '../block/writer.ts'
import {differingField} from '../compare.ts'
import {childrenOf} from '../context.ts'
import {toName} from '../names.ts'
import {noNotes, notesInData} from '../notes.ts'
import type {Edit} from './edits.ts'
import type {History} from './history.ts'
import {rangeOf} from './original.ts'
import {patchDestination} from './patch-inline.ts'

/** The edits for a parent whose own fields have changed, if its first line says them all. */
export function patchOpener(old: Node, node: Nodes, history: History): Edit[] | undefined {
  if (old.type !== node.type || notesInData(node) !== noNotes) return undefined
  switch (node.type) {
    case 'Section':
      return section(old as Section, node, history)
    case 'NamedBlock':
      return namedBlock(old, node, history)
    case 'TaskItem':
      return task(old, node, history)
    case 'ImageBlock':
      return image(old as ImageBlock, node, history)
    default:
      return undefined
  }
}

function section(old: Section, node: Section, {original, context}: History): Edit[] {
  const range = rangeOf(old.children[0])
  const marker = '='.repeat(headingLevel(node))
  const edits = [{start: range.start, end: range.start + old.level, text: marker}]

  const text = attributeBlock(node, context)
  if (text === attributeBlock(old, context)) return edits
  const block = original.tokensIn(range).findLast(({type}) => type === 'blockAttributes')
  const end = {start: range.end, end: range.end, text: ` ${text}`}
  return edits.concat(block ? {...block, text: text || '{}'} : end)
}

function namedBlock(old: Node, node: NamedBlock, {original, context}: History): Edit[] {
  const {start} = rangeOf(old)
  const end = original.lines.end(old.position!.start.line - 1)
  const [first] = childrenOf(old).slice(0, 1).map(rangeOf)
  const title =
    first && first.start < end ? ` ${original.source.slice(first.start, first.end)}` : ''
  const line = `:::${toName(node.name, node, context)}${title}`
  return [{start, end, text: withChain(line, attributeBlock(node, context))}]
}

function task(old: Node, node: TaskItem, {original}: History): Edit[] | undefined {
  const toggled: TaskItem = {...node, checked: !node.checked}
  if (differingField(old, toggled)) return undefined
  const {start} = rangeOf(old)
  const {end} = original.tokensIn({start, end: start + 1}).at(-1)!
  return [{start, end, text: node.checked ? '- [x]' : '- [ ]'}]
}

function image(old: ImageBlock, node: ImageBlock, history: History): Edit[] | undefined {
  const moved: ImageBlock = {...old, src: node.src}
  if (differingField(moved, node)) return undefined
  return [patchDestination(old, {...node, type: 'ImageInline'}, {isWary: false}, history)]
}
