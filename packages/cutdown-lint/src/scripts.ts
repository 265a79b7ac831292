import {chineseOrJapanese} from 'cutdown-ast/internal'

// Ideographic variation selectors, and the other scripts without spaces between words.
const others = String.raw`[\u{e0100}-\u{e01ef}\p{sc=Yi}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Javanese}\p{sc=Balinese}\p{sc=Tai_Tham}]`
/** Made when it is first used: a pattern with Unicode properties slows the command's start. */
let unspaced: RegExp | undefined

/** Whether a text holds a character of a script that puts no spaces between words. */
export function hasUnspaced(text: string): boolean {
  if (isAscii(text)) return false
  unspaced ??= new RegExp(`${chineseOrJapanese}|${others}`, 'u')
  return unspaced.test(text)
}

/** Whether an offset touches the end of a word, in a script where that is remarkable. */
export function followsWord(source: string, offset: number): boolean {
  // One underscore may end a name. Two, or one after a space, open strong text or emphasis.
  const last = /[\p{L}\p{N}\p{M}]_?$/u.exec(source.slice(Math.max(offset - 3, 0), offset))
  return last !== null && !hasUnspaced(last[0])
}

export function hasLetterOrNumber(text: string): boolean {
  return (isAscii(text) ? /[a-z\d]/i : /[\p{L}\p{N}]/u).test(text)
}

/** Whether a text is letters and nothing else. */
export function isLetters(text: string): boolean {
  return (isAscii(text) ? /^[a-z]+$/i : /^\p{L}+$/u).test(text)
}

/** Most texts are, and need no pattern with Unicode properties, which takes a millisecond to compile. */
function isAscii(text: string): boolean {
  return !/[^\0-\x7F]/.test(text)
}
