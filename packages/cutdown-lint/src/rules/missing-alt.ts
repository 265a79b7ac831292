import type {ImageBlock, ImageInline} from 'cutdown-ast'
import type {Context} from '../context.ts'
import type {Finding} from '../finding.ts'
import {attributeOf} from '../nodes.ts'

/** An image with no alt text, which is not marked as decoration. */
export function* missingAlt(context: Context): Iterable<Finding> {
  for (const node of context.nodes) {
    if (node.type !== 'ImageBlock' && node.type !== 'ImageInline') continue
    const hasAlt = node.children.some((child) => child.type !== 'Text' || child.value.trim())
    if (hasAlt || isDecoration(node)) continue
    yield {
      place: context.placeOf(node),
      reason: 'This image has no text for those who cannot see it',
      note: 'Type what it shows between the brackets, or `{role=presentation}` after a decoration.'
    }
  }
}

function isDecoration(image: ImageBlock | ImageInline): boolean {
  const role = attributeOf(image, 'role')
  return role === 'presentation' || role === 'none' || attributeOf(image, 'aria-hidden') === 'true'
}
