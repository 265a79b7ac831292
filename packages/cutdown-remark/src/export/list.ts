import type {List, ListItem, TaskItem} from 'cutdown-ast'
import type * as Md from 'mdast'
import {placed, pushAll} from '../nodes.ts'
import type {Exporter, Handlers} from './exporter.ts'
import {flow, type Flow} from './flow.ts'

export const listHandlers: Handlers = {List: list, ListItem: item, TaskItem: item}

function list(node: List, exporter: Exporter): Md.RootContent[] {
  const {comments} = exporter
  const result: Md.RootContent[] = []
  const items: Md.ListItem[] = []

  for (const child of node.children) {
    // A list holds only items, so a comment between two goes into the upper one.
    comments.add(child.data?.commentsBefore)
    comments.flush(items.at(-1)?.children ?? result, child.position?.start.offset)
    pushAll(items, exporter.one(child) as Md.ListItem[])
    comments.add(child.data?.commentsAfter)
    comments.flush(items.at(-1)?.children ?? result, undefined)
  }
  for (const item of items) {
    item.spread = item.children.length > 1 && (node.loose || item.children.some(needsBlankLine))
  }

  const ordered = node.kind === 'numbered'
  const start = ordered ? (node.start ?? 1) : null
  if (items.length > 0) {
    result.push(placed({type: 'list', ordered, start, spread: node.loose, children: items}, node))
  }
  return result
}

function item(node: ListItem | TaskItem, exporter: Exporter): Md.ListItem {
  const children = flow(node.children, exporter, node.position?.end.offset, true)
  const checked = node.type === 'TaskItem' ? node.checked : null
  // The box is written as part of the first paragraph.
  if (checked !== null && children[0]?.type !== 'paragraph') {
    children.unshift({type: 'paragraph', children: []})
  }
  return {type: 'listItem', spread: false, checked, children}
}

/** Blocks whose last line nothing can continue. */
const closed = new Set(['code', 'containerDirective', 'heading', 'html', 'math', 'thematicBreak'])
/** Blocks whose first line never continues what is above. */
const interrupting = new Set(['blockquote', 'code', 'containerDirective', 'html', 'list', 'math'])

function needsBlankLine(part: Flow, index: number, parts: Flow[]): boolean {
  const above = parts[index - 1]
  return above !== undefined && !closed.has(above.type) && !interrupting.has(part.type)
}
