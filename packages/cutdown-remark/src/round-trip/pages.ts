import type {Node, Page, Section} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {update, withChildren} from './fields.ts'
import type {Restorer} from './restorer.ts'

/** Deal blocks out to Pages. A Page that still starts with the same block keeps its fields. */
export function restorePages(
  blocks: readonly Node[],
  origins: readonly Page[],
  {blockOrigins}: Restorer
): Page[] {
  const byFirstBlock = new Map<Node | undefined, Page>()
  for (const page of origins.slice(1))
    if (page.children[0]) byFirstBlock.set(page.children[0], page)
  let current = {origin: origins[0], blocks: new Array<Node>(), hasMeta: false}
  const pages = [current]

  for (const block of blocks) {
    const origin = byFirstBlock.get(blockOrigins.get(block))
    byFirstBlock.delete(blockOrigins.get(block))
    if (origin || block.type === 'ThematicBreak' || (block.type === 'Meta' && current.hasMeta)) {
      pages.push((current = {origin, blocks: [], hasMeta: false}))
    }
    current.hasMeta ||= block.type === 'Meta'
    current.blocks.push(block)
  }
  return pages.map(({origin = {type: 'Page', children: []}, blocks}) =>
    withChildren(origin, nestSections(blocks, blockOrigins))
  )
}

/** Put into each Section the blocks that follow its Heading. No node that is given is changed. */
export function nestSections(blocks: readonly Node[], origins: ReadonlyMap<Node, Node>): Node[] {
  let index = 0

  function takeBelow(level: number, taken: Node[]): Node[] {
    for (let block; (block = blocks[index]);) {
      if (isSection(block) && block.level <= level) break
      index++
      taken.push(isSection(block) ? fill(block) : block)
    }
    return taken
  }

  function fill(section: Section): Node {
    const filled = withChildren(section, takeBelow(section.level, [...childrenOf(section)]))
    const origin = origins.get(section)
    return origin && update(origin, filled) === origin ? origin : filled
  }

  return takeBelow(-Infinity, [])
}

function isSection(node: Node): node is Section {
  return node.type === 'Section'
}
