const specialInAttribute = /[\0"&'`]/
const everySpecialInAttribute = /[\0"&'`]/g

/** Text as hast-util-to-html writes it. Two searches for a character beat one regular expression. */
export function escapeText(value: string): string {
  if (value === '\n') return value
  if (value.includes('&')) value = value.replaceAll('&', '&#x26;')
  return value.includes('<') ? value.replaceAll('<', '&#x3C;') : value
}

/** The value of an attribute as hast-util-to-html writes it between double quotes. */
export function escapeAttribute(value: string): string {
  // Few values have anything to escape, and a test is far cheaper than `replace`.
  return specialInAttribute.test(value)
    ? value.replace(everySpecialInAttribute, toReference)
    : value
}

function toReference(character: string): string {
  return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`
}
