import {Search} from 'cutdown-tokenizer/internal'
import type {Position} from 'unist'

const ampersand = 38
const lessThan = 60
const specialInAttribute = /[\0"&'`]/
const everySpecialInAttribute = /[\0"&'`]/g

/** Text as hast-util-to-html writes it. Two searches for a character beat one regular expression. */
export function escapeText(value: string): string {
  if (isShortAndPlain(value)) return value
  if (value.includes('&')) value = value.replaceAll('&', '&#x26;')
  return value.includes('<') ? value.replaceAll('<', '&#x3C;') : value
}

/**
 * Make a test of whether a stretch of a source has nothing that `escapeText` would change. For
 * stretches that come in order, it searches the source once, which beats a search of each text.
 */
export function createPlainTest(source: string): (position: Position | undefined) => boolean {
  const search = new Search(source)
  // The last stretch that was found plain. Most blocks lie in it, and are spared even `Search`.
  let plainStart = 0
  let plainEnd = 0

  return (position) => {
    const start = position?.start.offset
    const end = position?.end.offset
    if (start === undefined || end === undefined) return false
    if (start < plainStart || start >= plainEnd) {
      plainStart = start
      plainEnd = Math.min(search.next('&', start), search.next('<', start))
    }
    return end <= plainEnd
  }
}

/** A search calls into C++, which costs more than reading a few characters here. */
function isShortAndPlain(value: string): boolean {
  if (value.length > 8) return false
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index)
    if (code === ampersand || code === lessThan) return false
  }
  return true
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
