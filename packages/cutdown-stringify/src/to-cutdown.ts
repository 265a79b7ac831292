import type {Document, Nodes, Page} from 'cutdown-ast'
import {expectNode} from 'cutdown-ast/internal'
import {findMeta} from 'cutdown-ast/internal'
import {partsOf} from './block/parts.ts'
import {topLevel} from './block/place.ts'
import {Blocks} from './block/writer.ts'
import {Context} from './context.ts'
import type {ToCutdownOptions} from './options.ts'
import {readBack} from './read-back.ts'

/**
 * Write a tree, or any one node, as Cutdown that parses back to the same tree.
 *
 * What Cutdown cannot say is written as closely as possible, with a message on `options.file`.
 */
export function toCutdown(tree: Nodes, options?: ToCutdownOptions | null): string {
  return writeDocument(tree, new Context(options ?? {}))
}

export function writeDocument(tree: Nodes, context: Context): string {
  expectNode(tree)
  const document = toDocument(tree)
  const writer = new Blocks(context)
  const {lines} = writer
  const {before, after} = context.notesOf(document)

  lines.comments(context.comments(document, before))
  if (lines.list.length > 0) lines.separate()
  const pages = pagesOf(document)
  for (const index of pages.keys()) writePage(pages, index, writer)
  if (lines.list.length > 0) lines.separate()
  lines.comments(context.comments(document, after))

  // Text that starts with U+FEFF would lose it as a byte order mark.
  const text = lines.join('\n').replace(/^\uFEFF/, '$&$&')
  if (context.options.file) readBack(text, writer)
  return text
}

function writePage(pages: readonly Page[], index: number, writer: Blocks): void {
  const {context, lines} = writer
  const page = pages[index]!
  const {before, after} = context.notesOf(page)
  const parts = partsOf(page, page.children, context)
  const first = parts[0]?.node.type
  context.refuseAttributes(page)

  if (lines.list.length > 0) lines.separate()
  lines.comments(context.comments(page, before))
  if (index === 0 && first === 'ThematicBreak') {
    const what = 'a ThematicBreak at the start of the first Page'
    context.cannotWrite(parts[0]!.node, what, 'It starts a second Page.')
  } else if (index > 0 && first !== 'ThematicBreak') {
    if (first !== 'Meta' || !findMeta(pages[index - 1]!.children)) {
      const what = 'a further Page that starts with neither a ThematicBreak nor a second Meta'
      context.cannotWrite(page, what, 'A ThematicBreak is added.')
      lines.add('---')
      lines.separate()
    }
  }
  writer.flow(parts, {...topLevel, isLast: index === pages.length - 1})
  lines.comments(context.comments(page, after))
}

/** Blocks directly in a Document make a Page, and a ThematicBreak among them the next. */
function pagesOf(document: Document): Page[] {
  const pages: Page[] = []
  let loose: Page | undefined
  for (const node of document.children as Nodes[]) {
    if (node.type === 'Page') {
      pages.push(node)
      loose = undefined
    } else {
      if (!loose || node.type === 'ThematicBreak')
        pages.push((loose = {type: 'Page', children: []}))
      ;(loose.children as Nodes[]).push(node)
    }
  }
  return pages
}

/** A node inside the parents that it cannot do without. */
function toDocument(node: Nodes): Document {
  switch (node.type) {
    case 'Document':
      return node
    case 'Heading':
      return toDocument({type: 'Section', level: 1, children: [node]})
    case 'Cell':
      return toDocument({type: 'Row', children: [node]})
    case 'Row': {
      const align = node.children.map(() => 'left' as const)
      return toDocument({
        type: 'Table',
        kind: node.head ? 'gfm' : 'simple',
        align,
        children: [node]
      })
    }
    case 'ListItem':
    case 'TaskItem': {
      const kind = node.type === 'TaskItem' ? 'checklist' : 'bullet'
      const loose = node.children.some((child) => child.type === 'Paragraph')
      return toDocument({type: 'List', kind, start: null, loose, children: [node]})
    }
    case 'ThematicBreak':
      return {
        type: 'Document',
        children: [[], [node]].map((children) => ({type: 'Page', children}))
      }
    default:
      return {type: 'Document', children: [node as Page]}
  }
}
