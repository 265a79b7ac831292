import type {BlockContent, Section} from 'cutdown-ast'
import type {Nodes, Paragraph, PhrasingContent} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import {extend, placed, pushAll, spanning} from '../nodes.ts'
import {block} from './blocks.ts'
import {addComments, type Importer} from './importer.ts'

/**
 * The blocks for a container's children, with the Sections still empty. A comment goes above the
 * block that it stood in or before, else below the last one; with no block at all it keeps waiting.
 */
export function blocks(
  nodes: readonly Nodes[],
  importer: Importer,
  isTopLevel = false
): BlockContent[] {
  const result: BlockContent[] = []
  let waiting: string[] = []

  function add(node: Nodes): void {
    const made = block(node, importer, isTopLevel)
    pushAll(waiting, importer.takeComments())
    if (made[0]) {
      addComments(made[0], 'commentsBefore', waiting)
      waiting = []
    }
    for (const child of made) result.push(placed(child, node))
    for (const footnote of importer.strayFootnotes.splice(0)) add(footnote)
  }

  for (const node of withParagraphs(nodes)) add(node)
  const last = result.at(-1)
  if (last) addComments(last, 'commentsAfter', waiting)
  else importer.comments = waiting
  return result
}

/** Move into each Section the blocks that follow its heading. */
export function nestSections(blocks: readonly BlockContent[]): BlockContent[] {
  const result: BlockContent[] = []
  const open: Section[] = []
  for (const block of blocks) {
    if (block.type === 'Section') {
      while (open.length > 0 && open.at(-1)!.level >= block.level) open.pop()
    }
    for (const section of open) extend(section, block.position)
    const siblings = open.at(-1)?.children ?? result
    siblings.push(block)
    if (block.type === 'Section') open.push(block)
  }
  return result
}

/** Running text stands bare among blocks in hand-built trees, and in some of MDX's nodes. */
function withParagraphs(nodes: readonly Nodes[]): Nodes[] {
  const result: Nodes[] = []
  let run: Paragraph | undefined
  for (const node of nodes) {
    if (phrasing(node)) {
      if (!run) result.push((run = {type: 'paragraph', children: []}))
      run.children.push(node satisfies PhrasingContent)
      run.position = spanning(run.position, node.position)
    } else {
      run = undefined
      result.push(node)
    }
  }
  return result
}
