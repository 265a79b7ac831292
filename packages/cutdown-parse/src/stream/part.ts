import type {Document, ListItem, TaskItem} from 'cutdown-ast'
import type {Range, Token, TokenType} from 'cutdown-tokenizer'
import type {Tail, TailScan} from 'cutdown-tokenizer/internal'
import {Builder} from '../builder.ts'
import {buildDocument} from '../document.ts'
import type {ItemParts} from '../handlers/list.ts'
import type {ParseOptions} from '../options.ts'
import {noteItem} from './items.ts'
import {noteClassKeys} from './join-attributes.ts'

/** The tree of the text after a cut. Each node that was open at the cut starts there again. */
export interface Part {
  tree: Document
  /** The offset of the cut in the whole text, or -1 if there is none. */
  start: number
  nodeCount: number
  /** Its deepest nesting, without the Sections that were open at the cut. */
  depth: number
}

/** What the handlers of these tokens expect first. After a cut, an empty token stands in for it. */
const firstChildren: Partial<Record<TokenType, TokenType>> = {
  codeBlock: 'literal',
  listItem: 'bulletMarker',
  mathBlock: 'literal',
  namedBlock: 'name'
}

export function buildPart(
  {source, lines, list}: TailScan,
  {origin, checkpoint}: Tail,
  options: ParseOptions,
  hasMeta: boolean
): Part {
  const reopened: Token[] = []
  let count = 0
  for (const type of checkpoint?.open ?? []) {
    const token = list[count]
    if (token?.type !== type || token.start !== checkpoint?.offset) break
    count++
    reopened.push(token)
    const first = firstChildren[type]
    if (first) reopened.push({type: first, start: token.start, end: token.start})
  }

  const builder = new PartBuilder(source, lines, options)
  const tree = buildDocument(builder, [reopened.concat(list.slice(count))], undefined, hasMeta)
  noteClassKeys(builder.attributes)
  const start = checkpoint ? origin.offset + checkpoint.offset : -1
  return {tree, start, nodeCount: builder.nodeCount, depth: builder.deepest}
}

class PartBuilder extends Builder {
  deepest = 0

  override checkDepth(depth: number, place: Range): void {
    this.deepest = Math.max(this.deepest, depth)
    super.checkDepth(depth, place)
  }

  override onItem(item: ListItem | TaskItem, parts: ItemParts): void {
    noteItem(item, parts, this.lines)
  }
}
