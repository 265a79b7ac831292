/** A URL that names a file of the site. */
export interface LocalUrl {
  /** Decoded. */
  path: string
  /** The query and the fragment, as they were. */
  suffix: string
}

/** Take a URL apart, unless it has a scheme or a host, or no path. */
export function parseLocalUrl(url: unknown): LocalUrl | undefined {
  if (typeof url !== 'string' || url.startsWith('//') || URL.canParse(url)) return undefined
  const [path = ''] = url.split(/[?#]/, 1)
  return path ? {path: decode(path), suffix: url.slice(path.length)} : undefined
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    // Not UTF-8, so the percent signs are part of the name.
    return path
  }
}
