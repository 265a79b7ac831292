/** A rule of a TextMate grammar. Its expressions are Oniguruma's, and see one line at a time. */
export interface Rule {
  name?: string
  contentName?: string
  include?: string
  match?: string
  begin?: string
  end?: string
  while?: string
  captures?: Captures
  beginCaptures?: Captures
  endCaptures?: Captures
  whileCaptures?: Captures
  patterns?: Rule[]
}

type Captures = Record<string, Rule>

/** What the groups of an expression are, from the first: each is a scope or a rule. */
export function groups(...list: Array<string | Rule>): Captures {
  return Object.fromEntries(
    list.map((each, index) => [index + 1, typeof each === 'string' ? {name: scope(each)} : each])
  )
}

export function scope(name: string): string {
  return `${name}.cutdown`
}

/** A rule that stands for these rules of the repository. */
export function include(...names: string[]): {patterns: Rule[]} {
  return {patterns: names.map((name) => ({include: `#${name}`}))}
}

/** The start of a line, or of what its quote marks leave of it. */
export const lineStart: string = String.raw`(?:^|\G)`
export const name = '[A-Za-z0-9._-]+'
