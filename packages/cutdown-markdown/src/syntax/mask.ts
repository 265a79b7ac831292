/** A tag of Liquid, Jinja, Handlebars, Hugo or mdBook, on one line. */
export const templateTag: RegExp =
  /\{\{(?:(?!\{\{)[^`\r\n]){1,500}?\}\}\}?|\{%(?:(?!\{%)[^`\r\n]){1,500}?%\}/g

/** What would end a URL, a cell or an HTML attribute. Each stands for the noncharacter at its index. */
const hidden = ' \t|"\'()<>'
const firstMask = 0xfdd0
const toHide = /[ \t|"'()<>]/g
const masks = /[\uFDD0-\uFDD8]/g

/**
 * Make each template tag one unbroken word of the same length, since a site fills tags in before
 * it reads the Markdown: `[a]({{ site.url }}/b)` is a link.
 */
export function maskTags(text: string): string {
  return text.replace(templateTag, (tag) =>
    tag.replace(toHide, (character) => String.fromCharCode(firstMask + hidden.indexOf(character)))
  )
}

export function unmask(text: string): string {
  return text.replace(masks, (mask) => hidden.charAt(mask.charCodeAt(0) - firstMask))
}

/** `unmask` would change a text that has the masks' characters itself. */
export function canMask(text: string): boolean {
  return text.search(masks) < 0
}
