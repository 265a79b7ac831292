// Scripts without spaces between words, with their punctuation and full-width forms. Korean has spaces.
const unspaced =
  /[\u{e0100}-\u{e01ef}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\p{sc=Yi}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Javanese}\p{sc=Balinese}\p{sc=Tai_Tham}\u3000-\u30ff\uff01-\uff9f]/u
const wordEnd = /[\p{L}\p{N}\p{M}_]$/u

/** Whether a text holds a character of a script that puts no spaces between words. */
export function hasUnspaced(text: string): boolean {
  return unspaced.test(text)
}

/** Whether an offset touches the end of a word, in a script where that is remarkable. */
export function followsWord(source: string, offset: number): boolean {
  const last = wordEnd.exec(source.slice(Math.max(offset - 2, 0), offset))
  return last !== null && !hasUnspaced(last[0])
}
