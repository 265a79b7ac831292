const usualKey = /^(?:title|date|author|tags|layout|description|slug|permalink)$/i

/** The key that a line of YAML, TOML or JSON starts with. */
export function keyOf(line: string): string | undefined {
  return /^(?:[{\s]*")?([\p{L}\p{N}_.-]+)"?[ \t]*[:=]/u.exec(line)?.[1]
}

/** Whether a key is one that the data of a page often has, and an example or a notice seldom. */
export function isUsualKey(key: string | undefined): boolean {
  return usualKey.test(key ?? '')
}
