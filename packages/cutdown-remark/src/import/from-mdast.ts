import type {BlockContent, Document, Page} from 'cutdown-ast'
import {expectNode, markAsImported} from 'cutdown-ast/internal'
import {defaultMaxDepth} from 'cutdown-tokenizer/internal'
import type {Nodes} from 'mdast'
import type {VFile} from 'vfile'
import {placed, spanning} from '../nodes.ts'
import {blocksAsLines} from './blocks-as-lines.ts'
import {blockHandlers} from './blocks.ts'
import {addComments} from './carry.ts'
import {nestSections} from './flow.ts'
import {Importer, type Handlers} from './importer.ts'
import {inlineHandlers} from './inlines.ts'

export const defaultHandlers: Handlers = {
  blocks: blockHandlers,
  inlines: {...blocksAsLines, ...inlineHandlers}
}

/** Options of `fromMdast`. */
export interface FromMdastOptions {
  /** The Markdown file, which takes the messages. */
  file?: VFile | null | undefined
  /** How deep quotes, items, directives, sections and spans may nest. Default: 256. */
  maxDepth?: number | null | undefined
}

/**
 * Turn mdast into a Cutdown tree. Its positions point into the Markdown.
 *
 * @throws A fatal `VFileMessage` if the tree is deeper than `maxDepth`.
 */
export function fromMdast(tree: Nodes, options?: FromMdastOptions | null): Document {
  expectNode(tree, 'Markdown')
  return importTree(tree, defaultHandlers, options)
}

/** `fromMdast`, for a tree that needs other handlers. */
export function importTree(
  tree: Nodes,
  handlers: Handlers,
  options?: FromMdastOptions | null
): Document {
  const children = tree.type === 'root' ? tree.children : [tree]
  const maxDepth = options?.maxDepth ?? defaultMaxDepth
  const importer = new Importer(children, handlers, maxDepth, options?.file ?? undefined)
  const pages = splitPages(importer.blocks(children, true)).map(page)
  const document: Document = placed({type: 'Document', children: pages}, tree)
  addComments(document, 'commentsBefore', importer.takeComments())
  markAsImported(document)
  return document
}

/** A Page starts at each break, and at a Meta if it has one already. */
function splitPages(blocks: readonly BlockContent[]): BlockContent[][] {
  const pages: BlockContent[][] = [[]]
  let hasMeta = false
  for (const block of blocks) {
    if (block.type === 'ThematicBreak' || (block.type === 'Meta' && hasMeta)) {
      pages.push([])
      hasMeta = false
    }
    hasMeta ||= block.type === 'Meta'
    pages.at(-1)!.push(block)
  }
  return pages
}

function page(blocks: BlockContent[]): Page {
  const children = nestSections(blocks)
  const position = spanning(children[0]?.position, children.at(-1)?.position)
  return placed({type: 'Page', children}, {position})
}
