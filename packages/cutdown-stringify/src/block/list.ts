import type {List} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {attributeBlock} from '../attributes.ts'
import {writeText} from '../inline/text.ts'
import {itemMarks, listIndent} from '../list-layout.ts'
import {isFirstText, type ItemPlan} from './list-plan.ts'
import {surroundingsOf, inItem, type Nesting} from './nesting.ts'
import type {BlockSerializer} from './serializer.ts'

export function writeList(
  list: List,
  nesting: Nesting,
  isIndented: boolean,
  serializer: BlockSerializer
): void {
  const {state, lines} = serializer
  const {items} = serializer.lists.plan(list)
  if (items.length === 0) return serializer.leaveOut(list, 'a List with no items')
  const indent = isIndented ? listIndent : ''
  const separatesItems = list.loose && (isIndented || nesting.item !== undefined)

  // With no blank line between its items, a loose list needs one in an item.
  if (list.loose && !(separatesItems && items.length > 1) && !items.some((item) => item.isSpread)) {
    const item = items.find(({blocks}) => blocks.length === 1 && blocks[0]?.kind !== 'text')
    if (item) item.isSpread = true
  }

  for (const [index, item] of items.entries()) {
    if (index > 0 && separatesItems) lines.blank()
    const [first, rest] = itemMarks(
      list,
      index,
      'checked' in item.node && item.node.checked === true
    )
    const isLast = nesting.isLast && index === items.length - 1
    const listAttributes = index === 0 ? attributeBlock(list, state) : ''
    serializer.around(item.node, list, () => {
      lines.enter(indent + first, indent + rest)
      writeItem(item, [first, rest], listAttributes, {...nesting, isLast}, serializer)
      lines.exit()
    })
  }
}

/** Write what follows an item's marker. */
export function writeItem(
  {node, blocks, isSpread, outdented}: ItemPlan,
  [marker, indent]: readonly [string, string],
  listAttributes: string,
  outer: Nesting,
  serializer: BlockSerializer
): void {
  const {state, lines} = serializer
  const nesting = inItem(outer, isSpread)
  // A blank line counts only between two blocks, of which the marker can be one.
  const needsLoneMarker = isSpread && blocks.length === 1 && blocks[0]?.kind !== 'text'
  const first = isFirstText(blocks[0]) && !needsLoneMarker ? blocks[0] : undefined

  const write = (): boolean =>
    writeText(
      {
        node,
        children: first?.kind === 'text' ? first.children : first ? childrenOf(first.node) : [],
        surroundings: surroundingsOf(nesting, 'content', marker),
        slots: [attributeBlock(node, state), listAttributes]
      },
      lines,
      state
    )
  const hasText = first ? serializer.withComments(first, write) : write()

  for (const [index, block] of blocks.entries()) {
    if (block === first) continue
    const {type} = block.node
    const above = blocks[index - 1]?.node
    const isAtMarker = !above && !hasText && !needsLoneMarker
    const isOutdented = outdented?.has(block) === true
    const outdent = isOutdented && lines.canOutdent(indent) ? indent.length + 1 : 0

    if (isAtMarker && type === 'List') lines.endOpening()
    else if (isSpread ? !(isAtMarker && type === 'QuoteBlock') : isOutdented && !outdent)
      lines.blank()
    // Only a line of attributes parts two quotes without a blank line.
    else if (type === 'QuoteBlock' && above?.type === type) lines.add('{}')

    serializer.block(
      block,
      {...nesting, isLast: nesting.isLast && index === blocks.length - 1},
      {outdent}
    )
  }
}
