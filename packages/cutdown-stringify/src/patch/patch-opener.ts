import type {ImageBlock, NamedBlock, Nodes, Section, TaskItem} from 'cutdown-ast'
import {attributeBlock, withAttributes} from '../attributes.ts'
import {headingLevel} from '../block/serializer.ts'
import {differingField} from '../compare.ts'
import {toName} from '../names.ts'
import {parsedChildrenOf, rangeOf, type ParsedNode} from '../parsed.ts'
import {noTrivia, triviaInData} from '../trivia.ts'
import type {Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import {patchDestination} from './patch-inline.ts'

/** The edits for a parent whose own fields have changed, if its first line says them all. */
export function patchOpener(old: ParsedNode, node: Nodes, diff: TreeDiff): Edit[] | undefined {
  if (old.type !== node.type || triviaInData(node) !== noTrivia) return undefined
  switch (node.type) {
    case 'Section':
      return section(old as ParsedNode<Section>, node, diff)
    case 'NamedBlock':
      return namedBlock(old, node, diff)
    case 'TaskItem':
      return task(old, node, diff)
    case 'ImageBlock':
      return image(old as ParsedNode<ImageBlock>, node, diff)
    default:
      return undefined
  }
}

function section(old: ParsedNode<Section>, node: Section, {original, state}: TreeDiff): Edit[] {
  const range = rangeOf(old.children[0] as ParsedNode)
  const marker = '='.repeat(headingLevel(node))
  const edits = [{start: range.start, end: range.start + old.level, text: marker}]

  const text = attributeBlock(node, state)
  if (text === attributeBlock(old, state)) return edits
  const block = original.tokensIn(range).findLast(({type}) => type === 'blockAttributes')
  const end = {start: range.end, end: range.end, text: ` ${text}`}
  return edits.concat(block ? {...block, text: text || '{}'} : end)
}

function namedBlock(old: ParsedNode, node: NamedBlock, {original, state}: TreeDiff): Edit[] {
  const {start} = rangeOf(old)
  const end = original.lines.end(old.position.start.line - 1)
  const [first] = parsedChildrenOf(old).slice(0, 1).map(rangeOf)
  const title =
    first && first.start < end ? ` ${original.source.slice(first.start, first.end)}` : ''
  const line = `:::${toName(node.name, node, state)}${title}`
  return [{start, end, text: withAttributes(line, attributeBlock(node, state))}]
}

function task(old: ParsedNode, node: TaskItem, {original}: TreeDiff): Edit[] | undefined {
  const toggled: TaskItem = {...node, checked: !node.checked}
  const marker = original.openerOf(old)
  if (!marker || differingField(old, toggled)) return undefined
  return [{start: marker.start, end: marker.end, text: node.checked ? '- [x]' : '- [ ]'}]
}

function image(old: ParsedNode<ImageBlock>, node: ImageBlock, diff: TreeDiff): Edit[] | undefined {
  const moved: ImageBlock = {...old, src: node.src}
  if (differingField(moved, node)) return undefined
  const edit = patchDestination(old, {...node, type: 'ImageInline'}, {}, diff)
  return edit && [edit]
}
