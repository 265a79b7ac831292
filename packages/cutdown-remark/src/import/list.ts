import type {BlockContent, InlineContent, List, ListItem, TaskItem} from 'cutdown-ast'
import type * as Md from 'mdast'
import {extend, placed, pushAll} from '../nodes.ts'
import {addAttributes, addComments, madeFrom} from './carry.ts'
import {nestSections} from './flow.ts'
import type {Importer} from './importer.ts'

/** One List for each run of items of one kind: Cutdown does not mix tasks with other items. */
export function lists(node: Md.List, importer: Importer): List[] {
  const isLoose = node.spread === true || node.children.some((item) => item.spread)
  const result: List[] = []
  for (const child of node.children) {
    const kind = node.ordered ? 'numbered' : isTask(child) ? 'checklist' : 'bullet'
    let list = result.at(-1)
    if (list?.kind === kind) {
      list.loose ||= isLoose
    } else {
      if (list) {
        const reason = 'A list in Cutdown holds either tasks or other items'
        importer.report(child, reason, 'A new list starts here.')
      }
      const start = node.ordered ? (node.start ?? 1) : null
      result.push((list = {type: 'List', kind, start, loose: false, children: []}))
    }
    list.children.push(item(child, list, importer))
    extend(list, child.position)
  }
  return result
}

function isTask(item: Md.ListItem): boolean {
  return typeof item.checked === 'boolean'
}

function item(node: Md.ListItem, list: List, importer: Importer): ListItem | TaskItem {
  const content = isTask(node) && list.kind === 'numbered' ? withBox(node, importer) : node.children
  const parts = nestSections(joinLists(importer.blocks(content), importer))
  const result: ListItem | TaskItem =
    list.kind === 'checklist'
      ? {type: 'TaskItem', checked: node.checked === true, children: parts}
      : {type: 'ListItem', children: parts}

  const [first] = parts
  if (first?.type === 'ImageBlock') {
    // What follows a marker is inline content.
    const {data, ...image} = first
    parts[0] = placed({type: 'Paragraph', children: [{...image, type: 'ImageInline'}]}, first)
    if (data) parts[0].data = data
  }
  // No comment fits between a marker and its text.
  addComments(result, 'commentsBefore', parts[0]?.data?.commentsBefore ?? importer.takeComments())
  if (parts[0]?.data) delete parts[0].data.commentsBefore

  const isParted = parts.some((part, index) => needsBlankLine(parts[index - 1], part))
  if (isParted || (node.spread && parts.length > 1)) list.loose = true
  else result.children = withBareText(parts, result)
  return madeFrom(result, node)
}

/** Markdown starts a new list at another bullet. Inside an item, Cutdown has no way to. */
function joinLists(parts: readonly BlockContent[], importer: Importer): BlockContent[] {
  const result: BlockContent[] = []
  for (const part of parts) {
    const above = result.at(-1)
    if (part.type !== 'List' || above?.type !== 'List' || part.kind !== above.kind) {
      result.push(part)
      continue
    }
    const reason = 'In Cutdown, two lists of one kind cannot follow each other in an item'
    importer.report(part, reason, 'They are joined.')
    addComments(part.children[0]!, 'commentsBefore', part.data?.commentsBefore)
    addComments(above, 'commentsAfter', part.data?.commentsAfter)
    pushAll(above.children, part.children)
    above.loose ||= part.loose
    extend(above, part.position)
  }
  return result
}

/** The number stays, and the box becomes text. */
function withBox(node: Md.ListItem, importer: Importer): Md.Nodes[] {
  importer.report(node, 'Cutdown has no numbered tasks', 'The box is kept as text.')
  const box: Md.Text = {type: 'text', value: node.checked ? '[x] ' : '[ ] '}
  const [first, ...rest] = node.children
  if (first?.type !== 'paragraph') return [box, ...node.children]
  return [{...first, children: [box, ...first.children]}, ...rest]
}

/** Whether Cutdown needs a blank line, which makes a list loose, above a part of an item. */
function needsBlankLine(above: BlockContent | undefined, part: BlockContent): boolean {
  switch (above?.type) {
    case undefined:
    case 'Paragraph':
      return !(
        part.type === 'List' ||
        part.type === 'QuoteBlock' ||
        (!above && part.type === 'Paragraph')
      )
    case 'List':
      return part.type !== 'List'
    case 'QuoteBlock':
    case 'CodeBlock':
    case 'MathBlock':
    case 'NamedBlock':
      return part.type === 'Section' || (part.type === 'QuoteBlock' && above.type === part.type)
    default:
      return true
  }
}

function withBareText(
  parts: readonly BlockContent[],
  item: ListItem | TaskItem
): Array<BlockContent | InlineContent> {
  const children: Array<BlockContent | InlineContent> = []
  for (const part of parts) {
    if (part.type === 'Paragraph') {
      addComments(part.children[0]!, 'commentsBefore', part.data?.commentsBefore)
      addComments(item, 'commentsAfter', part.data?.commentsAfter)
      addAttributes(item, part.attributes)
      pushAll(children, part.children)
    } else {
      children.push(part)
    }
  }
  return children
}
