import {isSpace, skipSpace, skipSpaceBack} from '../characters.ts'
import * as Code from '../codes.ts'
import type {Line} from '../construct.ts'
import type {LineTable} from '../line-table.ts'

/** Read a line, taking off the marks of as many open quotes as it carries. */
export function readLine(
  source: string,
  lines: LineTable,
  index: number,
  quoteIndents: readonly number[]
): Line {
  let margin = lines.start(index)
  let start = skipSpace(source, margin)
  let depth = 0
  while (
    depth < quoteIndents.length &&
    source.charCodeAt(start) === Code.greaterThan &&
    start - margin >= quoteIndents[depth]!
  ) {
    margin = afterQuoteMark(source, start)
    start = skipSpace(source, margin)
    depth++
  }
  const lineEnd = lines.end(index)
  return {index, depth, margin, start, end: skipSpaceBack(source, lineEnd, start), lineEnd}
}

/** What is left of a line after a new quote's mark at `mark`. */
export function lineInQuote(source: string, line: Line, mark: number): Line {
  const {index, depth, lineEnd} = line
  const margin = afterQuoteMark(source, mark)
  const start = skipSpace(source, margin)
  return {index, depth: depth + 1, margin, start, end: Math.max(line.end, start), lineEnd}
}

/** A line that has lost up to `size` of its indentation. */
export function outdent(line: Line, size: number): Line {
  if (size === 0) return line
  const {index, depth, start, end, lineEnd} = line
  return {index, depth, margin: Math.min(line.margin + size, start), start, end, lineEnd}
}

export function isBlank(line: Line): boolean {
  return line.start === line.end
}

/** Whether a line holds just `text`, whitespace aside. */
export function holdsOnly(source: string, line: Line, text: string): boolean {
  return line.end - line.start === text.length && source.startsWith(text, line.start)
}

/** One space after the mark belongs to it. */
function afterQuoteMark(source: string, mark: number): number {
  return isSpace(source.charCodeAt(mark + 1)) ? mark + 2 : mark + 1
}
