import distance from 'leven'

/** The name that a word is likeliest to be a misspelling of, if any is near enough. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  let best: string | undefined
  let limit = word.length < 4 ? 1 : 2
  for (const name of names) {
    if (Math.abs(name.length - word.length) > limit) continue
    const edits = distance(word.toLowerCase(), name.toLowerCase())
    if (edits > limit) continue
    best = name
    limit = edits - 1
  }
  return best
}
