import * as Code from './codes.ts'

/** Whitespace in Cutdown is the space and the tab, and nothing else. */
export function isSpace(code: number): boolean {
  return code === Code.space || code === Code.tab
}

export function isLineEnding(code: number): boolean {
  return code === Code.lineFeed || code === Code.carriageReturn
}

/** Where the whitespace from `index` on ends, at `ceiling` or before. */
export function skipSpace(source: string, index: number, ceiling: number = source.length): number {
  while (index < ceiling && isSpace(source.charCodeAt(index))) index++
  return index
}

/** Where the whitespace before `index` starts, at `floor` or later. */
export function skipSpaceBack(source: string, index: number, floor: number): number {
  while (index > floor && isSpace(source.charCodeAt(index - 1))) index--
  return index
}

/** Where the run of the character at `index` ends. */
export function skipRun(source: string, index: number): number {
  const code = source.charCodeAt(index)
  while (index < source.length && source.charCodeAt(index) === code) index++
  return index
}

/** Where the match of a sticky pattern at `index` ends: `index` itself if there is none. */
export function skip(pattern: RegExp, source: string, index: number): number {
  pattern.lastIndex = index
  return pattern.test(source) ? pattern.lastIndex : index
}

const name = /[\w.-]+/y

/** Where the name at `index` ends. */
export function skipName(source: string, index: number): number {
  return skip(name, source, index)
}
