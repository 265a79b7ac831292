import type {List, Node} from 'cutdown-ast'
import {childrenOf, type Context} from '../context.ts'
import type {ListShape} from '../list-layout.ts'
import {misplacedMeta} from './fences.ts'
import {isItem, partsOf, type Part} from './parts.ts'

export interface ItemPlan {
  node: Node
  parts: Part[]
  /** Whether blank lines stand between its parts. */
  isSpread: boolean
  /** The parts that are text directly below the text of a nested list, and must stand further left. */
  outdented: Set<Part> | undefined
}

/** Where a list's blank lines go. They decide both `loose` and which text is in Paragraphs. */
export interface ListPlan extends ListShape {
  items: ItemPlan[]
}

/** Plans lists, each once: that of a list depends on those of the lists in it. */
export class ListPlanner {
  private readonly context: Context
  private readonly plans = new Map<Node, ListPlan>()

  constructor(context: Context) {
    this.context = context
  }

  plan(list: List): ListPlan {
    let plan = this.plans.get(list)
    if (!plan) {
      const items = list.children.map((item) => this.planItem(item, list.loose))
      const needsBlankLines = list.loose && items.length > 1 && !items.some((item) => item.isSpread)
      const wantsIndent = needsBlankLines || items.some((item) => item.outdented)
      this.plans.set(list, (plan = {kind: list.kind, wantsIndent, items}))
    }
    return plan
  }

  planItem(node: Node, isLoose: boolean): ItemPlan {
    const parts = partsOf(node, isItem(node) ? childrenOf(node) : [node as List], this.context)
    const hasBareText = parts.some((part) => part.kind === 'text')
    let isSpread = isLoose && !hasBareText && (parts.length > 1 || isText(parts[0]))
    let outdented: Set<Part> | undefined

    for (const [index, part] of parts.entries()) {
      const above = parts[index - 1]
      if (isSpread || (index === 0 && isFirstText(part))) continue
      const {type} = part.node
      const isRepeat = type === above?.node.type
      // A marker or a quote mark ends any text, and so does a definition that of another.
      if (type === 'List' || type === 'QuoteBlock' || (type === 'RefDefinition' && isRepeat))
        continue
      if (above?.node.type === 'List' && isText(part) && this.runsOn(above)) {
        outdented = (outdented ?? new Set<Part>()).add(part)
      } else {
        isSpread = this.runsOn(above) || (type === 'Table' && isRepeat)
      }
    }
    return {node, parts, isSpread, outdented: isSpread ? undefined : outdented}
  }

  /** Whether a line directly below a part, or below a lone marker, is more of its text. */
  private runsOn(part: Part | undefined): boolean {
    if (!part || isText(part) || part.node.type === 'RefDefinition') return true
    if (part.kind !== 'block') return false
    if (part.node.type === 'List')
      return this.runsOn(this.plan(part.node).items.at(-1)?.parts.at(-1))
    // An extension's block may run on like a paragraph.
    return this.context.blockWriters.has(part.node.type)
  }
}

function isText(part: Part | undefined): boolean {
  return part?.kind === 'text' || (part?.node.type === 'Paragraph' && !misplacedMeta(part.node))
}

/** Whether a part can follow the marker, where the chain has no slot for a Paragraph. */
export function isFirstText(part: Part | undefined): boolean {
  if (part?.kind !== 'block' || part.node.type !== 'Paragraph') return part?.kind === 'text'
  return isText(part) && !part.node.attributes?.length
}
