// micromark's token types share one namespace, in which `paragraph` and `text` are Markdown's.
const prefix = 'cutdown'

/** The type of the token around all others in micromark's events. */
export const documentType = 'cutdownDocument'

/** What a type of token is called in micromark: `heading` is `cutdownHeading`. */
export function toMicromarkType(type: string): string {
  return prefix + type.charAt(0).toUpperCase() + type.slice(1)
}

/** The reverse of `toMicromarkType`, or `undefined` for a token that is not Cutdown's. */
export function fromMicromarkType(type: string): string | undefined {
  if (!type.startsWith(prefix)) return undefined
  return type.charAt(prefix.length).toLowerCase() + type.slice(prefix.length + 1)
}
