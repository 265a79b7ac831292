import distance from 'leven'

/** The name that a word is likeliest to be a misspelling of, if any is near enough. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  let best: string | undefined
  let limit = word.length < 4 ? 1 : 2
  for (const name of names) {
    if (Math.abs(name.length - word.length) > limit) continue
    const edits = slipsBetween(word.toLowerCase(), name.toLowerCase())
    if (edits > limit) continue
    best = name
    limit = edits - 1
  }
  return best
}

/** Two neighbouring letters that are swapped are one slip. */
function slipsBetween(word: string, name: string): number {
  let at = 0
  while (at < word.length && word[at] === name[at]) at++
  const swapped = word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2)
  return word !== name && swapped === name ? 1 : distance(word, name)
}
