/**
 * A function that finds the next match of a global pattern. It remembers its last answer, so many
 * openers with no closer cost one search in all.
 */
export function searcher(
  source: string,
  pattern: RegExp
): (from: number) => RegExpExecArray | null {
  let searchedFrom = Infinity
  let found: RegExpExecArray | null = null
  return (from) => {
    if (from < searchedFrom || (found && found.index < from)) {
      searchedFrom = pattern.lastIndex = from
      found = pattern.exec(source)
    }
    return found
  }
}

/** A rule's `find` for all from an opener to the next closer, of which the second is global. */
export function between(
  source: string,
  opener: RegExp,
  closer: RegExp
): (start: number) => {end: number; groups: Record<string, string>} | undefined {
  const nextCloser = searcher(source, closer)
  return (start) => {
    opener.lastIndex = start
    const opening = opener.exec(source)
    const closing = opening && nextCloser(opener.lastIndex)
    return closing
      ? {end: closing.index + closing[0].length, groups: {...opening.groups}}
      : undefined
  }
}
