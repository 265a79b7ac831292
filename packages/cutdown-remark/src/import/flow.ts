import type {BlockContent, Section} from 'cutdown-ast'
import type {Nodes, Paragraph, PhrasingContent} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import {extend, spanning} from '../nodes.ts'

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
export function withParagraphs(nodes: readonly Nodes[]): Nodes[] {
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
