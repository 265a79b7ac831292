import type {List, Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {State} from '../state.ts'
import type {ListShape} from '../list-layout.ts'
import {misplacedMeta} from './fences.ts'
import {isItem, flatten, type FlatBlock} from './flatten.ts'

export interface ItemPlan {
  node: Node
  blocks: FlatBlock[]
  /** Whether blank lines stand between its blocks. */
  isSpread: boolean
  /** The blocks that are text directly below the text of a nested list, and must stand further left. */
  outdented: Set<FlatBlock> | undefined
}

/** Where a list's blank lines go. They decide both `loose` and which text is in Paragraphs. */
export interface ListPlan extends ListShape {
  items: ItemPlan[]
}

/** Plans lists, each once: that of a list depends on those of the lists in it. */
export class ListPlanner {
  readonly #state: State
  readonly #plans = new Map<Node, ListPlan>()

  constructor(state: State) {
    this.#state = state
  }

  plan(list: List): ListPlan {
    let plan = this.#plans.get(list)
    if (!plan) {
      const items = list.children.map((item) => this.planItem(item, list.loose))
      const needsBlankLines = list.loose && items.length > 1 && !items.some((item) => item.isSpread)
      const wantsIndent = needsBlankLines || items.some((item) => item.outdented)
      this.#plans.set(list, (plan = {kind: list.kind, wantsIndent, items}))
    }
    return plan
  }

  planItem(node: Node, isLoose: boolean): ItemPlan {
    const blocks = flatten(node, isItem(node) ? childrenOf(node) : [node as List], this.#state)
    const hasBareText = blocks.some((block) => block.kind === 'text')
    let isSpread = isLoose && !hasBareText && (blocks.length > 1 || isText(blocks[0]))
    let outdented: Set<FlatBlock> | undefined

    for (const [index, block] of blocks.entries()) {
      const above = blocks[index - 1]
      if (isSpread || (index === 0 && isFirstText(block))) continue
      const {type} = block.node
      const isRepeat = type === above?.node.type
      // A marker or a quote mark ends any text, and so does a definition that of another.
      if (type === 'List' || type === 'QuoteBlock' || (type === 'RefDefinition' && isRepeat))
        continue
      if (above?.node.type === 'List' && isText(block) && this.#runsOn(above)) {
        outdented = (outdented ?? new Set<FlatBlock>()).add(block)
      } else {
        isSpread = this.#runsOn(above) || (type === 'Table' && isRepeat)
      }
    }
    return {node, blocks, isSpread, outdented: isSpread ? undefined : outdented}
  }

  /** Whether a line directly below a block, or below a lone marker, is more of its text. */
  #runsOn(block: FlatBlock | undefined): boolean {
    if (!block || isText(block) || block.node.type === 'RefDefinition') return true
    if (block.kind !== 'block') return false
    if (block.node.type === 'List')
      return this.#runsOn(this.plan(block.node).items.at(-1)?.blocks.at(-1))
    // An extension's block may run on like a paragraph.
    return this.#state.blockWriters.has(block.node.type)
  }
}

function isText(block: FlatBlock | undefined): boolean {
  return block?.kind === 'text' || (block?.node.type === 'Paragraph' && !misplacedMeta(block.node))
}

/** Whether a block can follow the marker, where the chain has no slot for a Paragraph. */
export function isFirstText(block: FlatBlock | undefined): boolean {
  if (block?.kind !== 'block' || block.node.type !== 'Paragraph') return block?.kind === 'text'
  return isText(block) && !block.node.attributes?.length
}
