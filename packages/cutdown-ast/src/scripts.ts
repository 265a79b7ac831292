/**
 * The source of a character class: Chinese and Japanese, with their punctuation and full-width
 * forms. Unlike Korean, they put no spaces between words.
 */
export const chineseOrJapanese: string =
  '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Bopomofo}\\u3000-\\u30ff\\uff01-\\uff9f\\uffe0-\\uffe6]'
