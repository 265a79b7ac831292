import type {Root} from 'mdast'
import type {Reading} from '../reading.ts'
import {visit} from '../tree.ts'

/** A tag of Liquid, Jinja, Handlebars, Hugo or mdBook, on one line. */
export const templateTag: RegExp =
  /\{\{(?:(?!\{\{)[^`\r\n]){1,500}?\}\}\}?|\{%(?:(?!\{%)[^`\r\n]){1,500}?%\}/g

/** What would end a URL, a cell or an HTML attribute. Each stands for the noncharacter at its index. */
const hidden = ' \t|"\'()<>\r\n'
const firstMask = 0xfdd0
const toHide = /[ \t|"'()<>\r\n]/g
const masks = /[\uFDD0-\uFDDA]/g
/** An editor may wrap a line within a tag. That matters only where the tag starts a URL. */
const toMask = new RegExp(
  String.raw`${templateTag.source}|(?<=\]\()\{[{%][^{}\r\n]{0,200}\r?\n[^{}\r\n]{0,200}[}%]\}`,
  'g'
)

/**
 * Make each template tag one unbroken word of the same length, since a site fills tags in before
 * it reads the Markdown: `[a]({{ site.url }}/b)` is a link.
 */
export function maskTags(text: string): string {
  return text.replace(toMask, (tag) => tag.replace(toHide, maskOf))
}

export function unmask(text: string): string {
  return text.replace(masks, (mask) => hidden.charAt(mask.charCodeAt(0) - firstMask))
}

/** `unmask` would change a text that has the masks' characters itself. */
export function canMask(text: string): boolean {
  return text.search(masks) < 0
}

/** Put the tags back into a tree that was parsed from the masked text. */
export function unmaskTree(tree: Root, {lines, masked}: Reading): undefined {
  // If so, micromark has counted too few lines.
  const hidesLines = masked.includes(maskOf('\n'))
  visit(tree, (node) => {
    const {start, end} = node.position ?? {}
    if (hidesLines) node.position = lines.position(start?.offset ?? 0, end?.offset ?? 0)
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === 'string') Object.assign(node, {[key]: unmask(value)})
    }
    if (hidesLines && 'url' in node) node.url = node.url.replace(/\r?\n[ \t>]*/g, ' ')
  })
}

function maskOf(character: string): string {
  return String.fromCharCode(firstMask + hidden.indexOf(character))
}
