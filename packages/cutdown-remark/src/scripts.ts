// Chinese and Japanese, with their punctuation and full-width forms. Korean has spaces.
const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\u3000-\u30ff\uff01-\uff9f\uffe0-\uffe6]`
const startsUnspaced = new RegExp(`^${unspaced}`, 'u')
const endsUnspaced = new RegExp(String.raw`${unspaced}\p{Variation_Selector}?$`, 'u')

/** Whether two texts meet in Chinese or Japanese, where a line break is no space. */
export function meetWithoutSpace(before: string, after: string): boolean {
  return startsUnspaced.test(after) && endsUnspaced.test(before.slice(-4))
}
