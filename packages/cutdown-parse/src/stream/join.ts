import type {Attributed, BlockContent, Document, InlineContent, List, Node} from 'cutdown-ast'
import type {Page, Section, Table} from 'cutdown-ast'
import {languageOf, markLanguage} from 'cutdown-ast/internal'
import {spanOf} from '../position.ts'
import {contentOf, setContent, type Item} from './items.ts'
import {joinAttributes} from './join-attributes.ts'

/** The tokens whose nodes can be built in two halves. */
// prettier-ignore
export const joinableTokens: readonly string[] = [
  'codeBlock', 'content', 'list', 'listItem', 'mathBlock', 'namedBlock', 'paragraph', 'quoteBlock',
  'table'
]

/**
 * The tree of a whole text, from the trees of the text before and after the offset `cut`. Nodes
 * that span the cut are new, and `before` is left as it is.
 */
export function joinDocuments(before: Document, after: Document, cut: number): Document {
  const children = joinAtEdge(before.children, after.children, (last, first): Page => {
    if (first.children.length === 0) return last
    const blocks = joinBlocks(last.children, first.children, cut)
    return {type: 'Page', children: blocks, position: spanOf(blocks)}
  })
  return {type: 'Document', children, position: spanOf([before, after])}
}

/** Both lists as one. The two nodes that meet become one, if `join` gives one for them. */
function joinAtEdge<Child>(
  before: readonly Child[],
  after: readonly Child[],
  join: (last: Child, first: Child) => Child | undefined
): Child[] {
  const last = before.at(-1)
  const first = after[0]
  const middle = last && first && join(last, first)
  if (!middle) return before.concat(after)
  const joined = before.concat(after.slice(1))
  joined[before.length - 1] = middle
  return joined
}

function joinBlocks(before: BlockContent[], after: BlockContent[], cut: number): BlockContent[] {
  const last = before.at(-1)
  if (last?.type !== 'Section') {
    return joinAtEdge(before, after, (block, rest) =>
      startsAt(rest, cut) ? joinBlock(block, rest, cut) : undefined
    )
  }

  const end = after.findIndex((block) => block.type === 'Section' && block.level <= last.level)
  if (end === 0 || after.length === 0) return before.concat(after)
  const inside = end < 0 ? after : after.slice(0, end)
  const children = joinBlocks(last.children as BlockContent[], inside, cut) as Section['children']
  const joined = before.concat(after.slice(inside.length))
  joined[before.length - 1] = {...last, children, position: spanOf(children)}
  return joined
}

function joinBlock(
  before: BlockContent,
  after: BlockContent,
  cut: number
): BlockContent | undefined {
  // Each was made from the same token, so they are of one type.
  switch (before.type) {
    case 'CodeBlock': {
      const node = extend(before, after, {value: before.value + (after as typeof before).value})
      return languageOf(before) ? markLanguage(node) : node
    }
    case 'MathBlock':
      return extend(before, after, {value: before.value + (after as typeof before).value})
    case 'Paragraph':
      return extend(before, after, {
        children: joinInlines(before.children, (after as typeof before).children)
      })
    case 'NamedBlock':
    case 'QuoteBlock':
      return extend(before, after, {
        children: joinBlocks(before.children, (after as typeof before).children, cut)
      })
    case 'List':
      return joinLists(before, after as typeof before, cut)
    case 'Table':
      return joinTables(before, after as typeof before)
    default:
      return undefined
  }
}

function joinInlines(before: InlineContent[], after: InlineContent[]): InlineContent[] {
  return joinAtEdge(before, after, (last, first) =>
    last.type === 'Text' && first.type === 'Text'
      ? {type: 'Text', value: last.value + first.value, position: spanOf([last, first])}
      : undefined
  )
}

function joinLists(before: List, after: List, cut: number): List {
  const children = joinAtEdge(before.children, after.children, (last, first) =>
    startsAt(first, cut) ? joinItems(last, first, cut) : undefined
  )
  return extend(before, after, {loose: before.loose || after.loose, children})
}

function joinItems(before: Item, after: Item, cut: number): Item {
  const head = contentOf(before)
  const rest = contentOf(after)
  const item = extend(before, after, {})
  setContent(item, {
    blocks: joinBlocks(head.blocks, rest.blocks, cut),
    hasBlankLine: head.hasBlankLine || rest.hasBlankLine
  })
  return item
}

function joinTables(before: Table, after: Table): Table {
  const bodyRows = before.children.length - (before.kind === 'gfm' ? 1 : 0)
  for (const row of after.children) for (const cell of row.children) cell.row += bodyRows
  return extend(before, after, {
    align: before.align.concat(after.align.slice(before.align.length)),
    children: before.children.concat(after.children)
  })
}

/** A copy of a node with some new fields, and the end and the attributes of its second half. */
function extend<Half extends Attributed>(
  before: Half,
  after: Attributed,
  fields: Partial<Half>
): Half {
  const node = {...before, ...fields, position: spanOf([before, after])}
  if (after.attributes) node.attributes = joinAttributes(before.attributes ?? [], after.attributes)
  return node
}

function startsAt(node: Node, offset: number): boolean {
  return node.position?.start.offset === offset
}
