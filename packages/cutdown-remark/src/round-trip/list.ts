import type {List, ListItem, Node, TaskItem} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type * as Md from 'mdast'
import {update, withChildren, withData} from './fields.ts'
import {nestSections} from './pages.ts'
import type {Restorer} from './restorer.ts'
import {needsBlankLines} from './shell.ts'
import type {MdastNode} from './snapshot.ts'

type Item = ListItem | TaskItem

/** One List for each run of items of one kind: Cutdown does not mix tasks with other items. */
export function restoreList(node: MdastNode, restorer: Restorer): List[] {
  const {ordered, start, spread, children} = node as Md.List
  const origin = restorer.originOf(node)
  const runs: Array<{kind: List['kind']; items: Item[]; isParted: boolean}> = []

  for (const child of children) {
    const {item, isParted} = restoreItem(child, restorer)
    const kind = ordered ? 'numbered' : item.type === 'TaskItem' ? 'checklist' : 'bullet'
    let run = runs.at(-1)
    if (run?.kind !== kind) runs.push((run = {kind, items: [], isParted: false}))
    run.items.push(item)
    run.isParted ||= isParted
  }

  const isLoose = spread === true || (!origin && children.some((item) => item.spread))
  return runs.map(({kind, items, isParted}, index) => {
    const list = (index === 0 && origin?.type === 'List' ? origin : {type: 'List'}) as List
    const loose = isParted || (isLoose && (items.length > 1 || list.loose === true))
    const fields = {kind, start: ordered ? (start ?? 1) : null, loose, children: items}
    return withData(update(list, fields), restorer.dataOf(node))
  })
}

/** An item, and whether it has become one with blank lines between its blocks. */
function restoreItem(given: MdastNode, restorer: Restorer): {item: Item; isParted: boolean} {
  const node = given.type === 'listItem' ? given : {type: 'listItem', children: [given]}
  const {checked} = node as Md.ListItem
  const origin = restorer.originOf(node)
  const fields =
    typeof checked === 'boolean'
      ? {type: 'TaskItem', checked}
      : {type: 'ListItem', checked: undefined}
  const shell = update<Node>(origin ?? {type: fields.type}, fields) as Item

  // The text of an item is in Paragraphs exactly if blank lines part its blocks.
  const blocks = restorer.flatBlocks(node)
  const hasSameLayout = origin !== undefined && hasSameChildTypes(node, restorer)
  const wasParagraph = (block: Node): boolean =>
    restorer.blockOrigins.get(block)?.type === 'Paragraph'
  const needsParagraph = (block: Node): boolean =>
    block.type === 'Paragraph' && ('attributes' in block || block.data !== undefined)
  const isParted = hasSameLayout
    ? blocks.some((block) => needsParagraph(block) && !wasParagraph(block))
    : needsBlankLines(node) || blocks.some(needsParagraph)
  const parts = blocks.flatMap((block): readonly Node[] => {
    const isBare =
      block.type === 'Paragraph' && !isParted && !(hasSameLayout && wasParagraph(block))
    return isBare ? childrenOf(block) : [block]
  })
  // What follows a marker is inline content.
  const [first] = parts
  if (!hasSameLayout && !isParted && first?.type === 'ImageBlock')
    parts[0] = {...first, type: 'ImageInline'}

  const item = withChildren(shell, nestSections(parts, restorer.blockOrigins))
  return {item: withData(item, restorer.dataOf(node)), isParted}
}

function hasSameChildTypes(node: MdastNode, restorer: Restorer): boolean {
  const before = restorer.matches.get(node)?.exported.children ?? []
  const {children = []} = node
  return (
    children.length === before.length &&
    children.every(({type}, index) => type === before[index]?.fields.type)
  )
}
