/** Where a tag of HTML, JSX or Vue ends, and what decides how the lines after it are read. */
export interface Tag {
  name: string
  end: number
  isClosing: boolean
  /** The offsets of the code in braces among its attributes. */
  expressions: Array<[start: number, end: number]>
}

const opening = /<(\/?)([A-Za-z][\w.-]*(?::[A-Za-z]+(?=[\s>]))?(?=[\s/>])|(?=>))/y
/** A blank line would end the Markdown block. */
const space = /[ \t]*(?:\r?\n[ \t]*)?/y
const attribute =
  /[\w:@#$][\w:@#$.[\]-]*(?: ?= ?(?:"[^"]{0,9999}"|'[^']{0,9999}'|(?=\{)|[^\s"'=<>`]+))?/y
const closing = /\/?>/y
const mostAttributes = 100

/** Find the end of the tag at `start`. Its meaning is left to the HTML parser. */
export function scanTag(
  source: string,
  start: number,
  endOfBraces: (start: number) => number | undefined
): Tag | undefined {
  const skip = (pattern: RegExp, from: number): number | undefined => {
    pattern.lastIndex = from
    return pattern.test(source) ? pattern.lastIndex : undefined
  }
  opening.lastIndex = start
  const [typed, slash, name = ''] = opening.exec(source) ?? []
  if (!typed) return undefined

  const expressions: Tag['expressions'] = []
  let at: number | undefined = start + typed.length
  for (let count = 0; at !== undefined && count < mostAttributes; count++) {
    const from: number = skip(space, at) ?? at
    const end = skip(closing, from)
    if (end !== undefined) return {name, end, isClosing: slash === '/', expressions}
    const isCode: boolean = source[from] === '{'
    at = isCode ? endOfBraces(from) : skip(attribute, from)
    if (isCode && at !== undefined) expressions.push([from, at])
  }
  return undefined
}

/** `<Tabs>`, `<tabs.Item>` and `<my-tabs>`, but not the `<BR>` of old HTML. */
export function isComponentName(name: string): boolean {
  return /^[A-Z].*[a-z]|[.:-]/.test(name)
}
