import type {BlockContent, ListItem, TaskItem} from 'cutdown-ast'
import type {LineTable} from 'cutdown-tokenizer/internal'
import {standsBare, type ItemParts} from '../handlers/list.ts'

export type Item = ListItem | TaskItem

/** An item with its text in Paragraphs. A blank line that comes later puts those in the tree. */
export interface ItemContent {
  blocks: BlockContent[]
  hasBlankLine: boolean
}

const contents = new WeakMap<Item, ItemContent>()

/** Blocks that are no running text, even if they are Paragraphs. */
const otherBlocks = new WeakSet<BlockContent>()

export function noteItem(item: Item, parts: ItemParts, lines: LineTable): void {
  const {first, text, laterTexts, hasBlankLine} = parts
  const blocks = parts.blocks.slice()
  for (const block of blocks) {
    if (block.type === 'Paragraph' && !laterTexts?.has(block)) otherBlocks.add(block)
  }
  if (first && text.length > 0) {
    const position = lines.position(first.start, first.end)
    blocks.unshift({type: 'Paragraph', children: text.slice(), position})
  }
  contents.set(item, {blocks, hasBlankLine})
}

export function contentOf(item: Item): ItemContent {
  return contents.get(item) ?? {blocks: [], hasBlankLine: false}
}

/** Give a new item its content, and the children that follow from it. */
export function setContent(item: Item, content: ItemContent): void {
  contents.set(item, content)
  if (content.hasBlankLine) {
    item.children = content.blocks
    return
  }
  item.children = []
  for (const block of content.blocks) {
    if (!standsBare(block) || otherBlocks.has(block)) item.children.push(block)
    else for (const inline of block.children) item.children.push(inline)
  }
}
