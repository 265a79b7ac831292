import type {Document, Nodes, Page} from 'cutdown-ast'
import {expectNode, findMeta} from 'cutdown-ast/internal'
import {flatten} from './block/flatten.ts'
import {topLevel} from './block/nesting.ts'
import {BlockSerializer} from './block/serializer.ts'
import {State} from './state.ts'
import type {ToCutdownOptions} from './options.ts'
import {readBack} from './read-back.ts'

/**
 * Write a tree, or any one node, as Cutdown that parses back to the same tree.
 *
 * What Cutdown cannot say is written as closely as possible, with a message on `options.file`.
 */
export function toCutdown(tree: Nodes, options?: ToCutdownOptions | null): string {
  const state = new State(options ?? {})
  const {text, serializer} = writeDocument(tree, state)
  if (options?.file) {
    readBack(state.parse(text), serializer)
    state.reportTo(options.file)
  }
  return text
}

/** The text of a tree, and the serializer, which knows where it has written each block. */
export function writeDocument(
  tree: Nodes,
  state: State
): {text: string; serializer: BlockSerializer} {
  expectNode(tree)
  const document = toDocument(tree)
  const serializer = new BlockSerializer(state)
  const {lines} = serializer
  const {before, after} = state.triviaOf(document)

  lines.comments(state.comments(document, before))
  if (lines.list.length > 0) lines.separate()
  const pages = pagesOf(document)
  for (const [index, page] of pages.entries()) {
    writePage(page, pages[index - 1], index === pages.length - 1, serializer)
  }
  if (lines.list.length > 0) lines.separate()
  lines.comments(state.comments(document, after))

  // Text that starts with U+FEFF would lose it as a byte order mark.
  return {text: lines.join('\n').replace(/^\uFEFF/, '$&$&'), serializer}
}

function writePage(
  page: Page,
  previous: Page | undefined,
  isLast: boolean,
  serializer: BlockSerializer
): void {
  const {state, lines} = serializer
  const {before, after} = state.triviaOf(page)
  const blocks = flatten(page, page.children, state)
  const first = blocks[0]?.node
  state.refuseAttributes(page)

  if (lines.list.length > 0) lines.separate()
  lines.comments(state.comments(page, before))
  if (!previous && first?.type === 'ThematicBreak') {
    const what = 'a ThematicBreak at the start of the first Page'
    state.cannotWrite(first, what, 'It starts a second Page.')
  } else if (previous && first?.type !== 'ThematicBreak') {
    if (first?.type !== 'Meta' || !findMeta(previous.children)) {
      const what = 'a further Page that starts with neither a ThematicBreak nor a second Meta'
      state.cannotWrite(page, what, 'A ThematicBreak is added.')
      lines.add('---')
      lines.separate()
    }
  }
  serializer.flow(blocks, {...topLevel, isLast})
  lines.comments(state.comments(page, after))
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
