import type {List} from 'cutdown-ast'
import {attributeBlock} from '../attributes.ts'
import {childrenOf} from '../context.ts'
import {writeText} from '../inline/text.ts'
import {itemMarks, listIndent} from '../list-layout.ts'
import {isFirstText, type ItemPlan} from './list-plan.ts'
import {frameAt, inItem, type Place} from './place.ts'
import type {Blocks} from './writer.ts'

export function writeList(list: List, place: Place, isIndented: boolean, writer: Blocks): void {
  const {context, lines} = writer
  const {items} = writer.lists.plan(list)
  if (items.length === 0) return writer.leaveOut(list, 'a List with no items')
  const indent = isIndented ? listIndent : ''
  const partsItems = list.loose && (isIndented || place.item !== undefined)

  // With no blank line between its items, a loose list needs one in an item.
  if (list.loose && !(partsItems && items.length > 1) && !items.some((item) => item.isSpread)) {
    const item = items.find(({parts}) => parts.length === 1 && parts[0]!.kind !== 'text')
    if (item) item.isSpread = true
  }

  for (const [index, item] of items.entries()) {
    if (index > 0 && partsItems) lines.blank()
    const [first, rest] = itemMarks(
      list,
      index,
      'checked' in item.node && item.node.checked === true
    )
    const isLast = place.isLast && index === items.length - 1
    const listAttributes = index === 0 ? attributeBlock(list, context) : ''
    writer.around(item.node, list, () => {
      lines.enter(indent + first, indent + rest)
      writeItem(item, [first, rest], listAttributes, {...place, isLast}, writer)
      lines.exit()
    })
  }
}

/** Write what follows an item's marker. */
export function writeItem(
  {node, parts, isSpread, outdented}: ItemPlan,
  [marker, indent]: readonly [string, string],
  listAttributes: string,
  outer: Place,
  writer: Blocks
): void {
  const {context, lines} = writer
  const place = inItem(outer, isSpread)
  // A blank line counts only between two parts, of which the marker can be one.
  const needsLoneMarker = isSpread && parts.length === 1 && parts[0]!.kind !== 'text'
  const first = isFirstText(parts[0]) && !needsLoneMarker ? parts[0] : undefined

  const write = (): boolean =>
    writeText(
      {
        node,
        children: first?.kind === 'text' ? first.children : first ? childrenOf(first.node) : [],
        frame: frameAt(place, 'content', marker),
        slots: [attributeBlock(node, context), listAttributes]
      },
      lines,
      context
    )
  const hasText = first ? writer.part(first, write) : write()

  for (const [index, part] of parts.entries()) {
    if (part === first) continue
    const {type} = part.node
    const above = parts[index - 1]?.node
    const isAtMarker = !above && !hasText && !needsLoneMarker
    const isOutdented = outdented?.has(part) === true
    const outdent = isOutdented && lines.canOutdent(indent) ? indent.length + 1 : 0

    if (isAtMarker && type === 'List') lines.endOpening()
    else if (isSpread ? !(isAtMarker && type === 'QuoteBlock') : isOutdented && !outdent)
      lines.blank()
    // Only a line of attributes parts two quotes without a blank line.
    else if (type === 'QuoteBlock' && above?.type === type) lines.add('{}')

    writer.block(part, {...place, isLast: place.isLast && index === parts.length - 1}, {outdent})
  }
}
