import {serialize} from 'cutdown-html/internal'
import type {Element, Root} from 'hast'
import {SKIP, visitParents} from 'unist-util-visit-parents'
import {disarm} from '../disarm.ts'
import {renderMath} from './math.ts'

/** One top-level element of the preview. */
export interface Block {
  /**
   * Each element has `data-source="start end"`, counted from the block's `start`. So an edit
   * leaves the HTML of the other blocks as it was.
   */
  html: string
  start: number
}

/** Cut the bridge's tree into blocks for the preview, changing it on the way. */
export function toBlocks(root: Root): Block[] {
  return root.children.filter((node) => node.type === 'element').map(toBlock)
}

function toBlock(block: Element): Block {
  let base: number | undefined
  visitParents(block, 'element', (node) => {
    if (node.position) {
      const {start, end} = node.position
      base ??= start.offset!
      node.properties.dataSource = `${start.offset! - base} ${end.offset! - base}`
    } else {
      delete node.properties.dataSource
    }
    disarm(node)
    return renderMath(node) ? SKIP : undefined
  })
  // The only raw HTML is KaTeX's: Cutdown has none.
  return {html: serialize(block, {allowDangerousHtml: true}), start: base ?? 0}
}
