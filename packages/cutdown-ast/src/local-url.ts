/** The parts of a URL that leads to a file of the same site. */
export interface LocalUrl {
  /** Decoded. It is empty for a place in the same file, and starts with `/` for the site's root. */
  path: string
  /** The query and the fragment with their signs, as they were written. */
  suffix: string
  /** Decoded, without its `#` and without a text directive such as `:~:text=word`. */
  fragment: string
}

/** A scheme or a host. Browsers read a backslash there as a slash. */
const elsewhere = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i

/** Take a URL apart, unless it has a scheme or a host. */
export function parseLocalUrl(url: string): LocalUrl | undefined {
  if (elsewhere.test(url)) return undefined
  const [path = ''] = url.split(/[?#]/, 1)
  const hash = url.indexOf('#')
  const [fragment = ''] = hash < 0 ? [] : url.slice(hash + 1).split(':~:', 1)
  return {path: decode(path), suffix: url.slice(path.length), fragment: decode(fragment)}
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // A `%` that starts no escape stands for itself.
    return text
  }
}
