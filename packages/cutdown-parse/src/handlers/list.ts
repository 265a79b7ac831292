import type {BlockContent, InlineContent, List, ListItem, Paragraph, TaskItem} from 'cutdown-ast'
import type {Token} from 'cutdown-tokenizer'
import {lastInline} from '../attributes.ts'
import type {Builder} from '../builder.ts'
import {Flow} from '../flow.ts'

/** What was read of an item, before blank lines decide whether its text stands bare. */
export interface ItemParts {
  /** The token of the text after the marker, and that text. */
  first: Token | undefined
  text: InlineContent[]
  blocks: BlockContent[]
  /** Those blocks that are running text. */
  laterTexts: Set<BlockContent | undefined> | undefined
  hasBlankLine: boolean
}

export function list(token: Token, build: Builder): List {
  const node: List = {type: 'List', kind: 'bullet', start: null, loose: false, children: []}
  const outer = build.quotes
  build.quotes = undefined
  for (let child; (child = build.next(token));) {
    if (child.type === 'listItem') node.children.push(item(child, node, build))
    else if (child.type === 'lineEndingBlank') node.loose = true
  }
  build.quotes = outer
  return node
}

function item(token: Token, list: List, build: Builder): ListItem | TaskItem {
  const node = itemForMarker(token, list, build)
  const flow = new Flow(build, build.depth + 1, token)
  let first: Token | undefined
  let text: InlineContent[] = []
  let laterTexts: Set<BlockContent | undefined> | undefined

  for (let child; (child = build.next(token));) {
    if (child.type === 'content') {
      first = child
      text = build.inlines(child)
      const chain = build.takeChain()
      if (chain) build.attributes.deal(chain, [list, node], lastInline(text))
    } else if (child.type === 'paragraph') {
      // It counts once it is known to stay a Paragraph.
      build.nodeCount--
      ;(laterTexts ??= new Set()).add(flow.add(child))
    } else {
      flow.add(child)
    }
  }

  const blocks = flow.finish()
  const {hasBlankLine} = flow
  build.onItem?.(node, {first, text, blocks, laterTexts, hasBlankLine})
  if (hasBlankLine) {
    list.loose = true
    if (first && text.length > 0) {
      blocks.unshift({type: 'Paragraph', children: text, position: build.position(first)})
    }
    node.children = blocks
  } else {
    node.children = text
    for (const block of blocks) {
      if (laterTexts?.has(block) && standsBare(block)) {
        laterTexts.delete(block)
        for (const inline of block.children) node.children.push(inline)
      } else {
        node.children.push(block)
      }
    }
  }
  build.nodeCount += laterTexts?.size ?? 0
  return node
}

/** Bare text has no node for attributes, so a paragraph with some stays even in a tight item. */
export function standsBare(block: BlockContent): block is Paragraph {
  return block.type === 'Paragraph' && !block.attributes
}

/** The item, still empty. Its marker also says what kind the list is. */
function itemForMarker(token: Token, list: List, build: Builder): ListItem | TaskItem {
  const marker = build.next(token)!
  const position = build.position(token)
  if (marker.type === 'checkedMarker' || marker.type === 'uncheckedMarker') {
    list.kind = 'checklist'
    return {type: 'TaskItem', checked: marker.type === 'checkedMarker', children: [], position}
  }
  if (marker.type === 'numberMarker') {
    list.kind = 'numbered'
    list.start ??= Number.parseInt(build.slice(marker), 10)
  }
  return {type: 'ListItem', children: [], position}
}
