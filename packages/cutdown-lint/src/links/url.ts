/** The parts of a relative URL, decoded. */
export interface Target {
  /** Empty for a place in the same file. */
  path: string
  fragment: string
}

/** What a URL leads to, unless it has a scheme, a host or a path from the site's root. */
export function relativeTarget(url: string): Target | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(url)) return undefined
  const [, path = '', fragment = ''] = /^([^?#]*)[^#]*#?(.*)/s.exec(url)!
  return {path: decode(path), fragment: decode(fragment)}
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // A `%` that starts no escape is meant as it stands.
    return text
  }
}
