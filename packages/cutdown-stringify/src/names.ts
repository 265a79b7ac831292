import type {Node} from 'cutdown-ast'
import type {State} from './state.ts'

/** A name as Cutdown can spell it. Names that differ outside ASCII still differ afterwards. */
export function toName(name: string, node: Node, state: State): string {
  const spelt = name.replace(/[^\w.-]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0
    return code < 128 ? '-' : `u${code.toString(16)}`
  })
  if (spelt !== name || name === '') {
    const what = 'a name that is not made of ASCII letters, digits, `.`, `_` and `-`'
    state.cannotWrite(node, what, `It is written as \`${spelt || '-'}\`.`)
  }
  return spelt || '-'
}

/** Percent-encode ASCII characters. */
export function percentEncode(characters: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase()
  return Array.from(characters, (character) => `%${hex(character).padStart(2, '0')}`).join('')
}

/** Text as the parser reads it outside a fence, where only the space is left of all whitespace. */
export function toOneLine(text: string, node: Node, state: State): string {
  const line = text.replace(/\r\n|[\t\n\r]/g, ' ').replaceAll('\0', '\uFFFD')
  if (line !== text) {
    const note = 'A tab or line ending is written as a space, and U+0000 as U+FFFD.'
    state.cannotWrite(node, 'a tab, a line ending or U+0000 outside a fence', note)
  }
  return line
}

/** Whether an index lies between the two halves of a surrogate pair. */
export function isInCodePoint(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff
}
