import type {Element, ElementContent, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {SKIP, visitParents} from 'unist-util-visit-parents'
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

const media = new Set(['img', 'video', 'audio'])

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
    if (node.tagName === 'a') disarmLink(node)
    if (media.has(node.tagName)) holdBackMedia(node)
    return renderMath(node) ? SKIP : undefined
  })
  // The only raw HTML is KaTeX's: Cutdown has none.
  return {html: toHtml(block, {allowDangerousHtml: true}), start: base ?? 0}
}

/** A click selects a link's source. With no `href`, the browser does not even look its host up. */
function disarmLink({properties}: Element): void {
  properties.title ??= properties.href
  delete properties.href
}

/** A request would tell its host who reads the document, so a label stands in for the file. */
function holdBackMedia(node: Element): void {
  const {src = '', alt, dataSource} = node.properties
  if (node.tagName === 'img' && String(src).startsWith('data:')) return
  const kind = node.tagName === 'img' ? 'image' : node.tagName
  const label: ElementContent = {type: 'text', value: [alt, src].filter(Boolean).join(' · ')}
  node.tagName = 'span'
  node.properties = {dataMedia: kind, title: 'The preview loads no files', dataSource}
  node.children = [label]
}
