import {characterEntities} from 'character-entities'
import type {Context} from '../../context.ts'
import {offer, quote, type Finding} from '../../finding.ts'
import {replace} from '../../fixes.ts'

const reference = /&(?:([a-z][a-z\d]{1,31})|#(\d{1,7})|#x([\da-f]{1,6}));/gi

/**
 * HTML's way to write a character, which is text.
 *
 *     &copy; 2026
 *     ^^^^^^
 */
export function* characterReferences(context: Context): Iterable<Finding> {
  for (const match of context.prose.matchAll(reference)) {
    const character = characterOf(match)
    if (character === undefined || /[\p{Cc}\p{Cs}]/u.test(character)) continue
    const place = {start: match.index, end: match.index + match[0].length}
    // As it stands, a character of the grammar might be markup.
    const text = character.replace(/[=#*_~`$[\]{}\\|]/, '\\$&')
    const isVisible = /[^\p{Z}\p{C}]/u.test(character)
    yield {
      place,
      reason: `${quote(match[0])} is text: Cutdown has no character references`,
      note: `Type ${isVisible ? quote(text) : 'the character itself'} instead.`,
      ...offer({edits: [replace(place, text)], makes: []}, false, 'Write the character itself')
    }
  }
}

function characterOf([, name, decimal, hexadecimal = '']: RegExpExecArray): string | undefined {
  if (name) return Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined
  const code = decimal ? Number(decimal) : Number.parseInt(hexadecimal, 16)
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined
}
