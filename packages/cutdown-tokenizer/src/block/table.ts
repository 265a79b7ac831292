import {skip, skipSpace, skipSpaceBack} from '../characters.ts'
import * as Code from '../codes.ts'
import type {BlockConstruct, Line} from '../construct.ts'
import {verbatimEnd} from '../inline/verbatim.ts'
import type {BlockTokenizer} from './scanner.ts'

const alignment = /:-+:?|-+[:,.]?/y

/**
 * A run of lines that start with a pipe. The second may set the alignments.
 *
 *     | Fruit | Price |
 *     |:------|------:|
 *     ^
 */
export const table: BlockConstruct<BlockTokenizer> = {
  name: 'table',
  firstCharacters: '|',
  tokenize(scanner, first) {
    scanner.enter('table', first.start)
    finishTable(scanner, first, 1)
    return true
  }
}

/** Emit the rest of the table that is entered. `first` is its line number `count`, from 1. */
export function finishTable(scanner: BlockTokenizer, first: Line, count: number): void {
  let line: Line | undefined = first
  for (; line && scanner.source.charCodeAt(line.start) === Code.pipe; count++) {
    scanner.advance(line)
    row(scanner, line, count === 2)
    line = scanner.peek()
  }
  scanner.exit()
}

function row(scanner: BlockTokenizer, line: Line, mayBeDelimiter: boolean): void {
  const {source} = scanner
  scanner.output.gap(line.start)
  const {edges, attributes} = split(scanner, line)
  const isDelimiter = mayBeDelimiter && holdsAlignments(source, edges)

  scanner.enter(isDelimiter ? 'delimiterRow' : 'row', line.start)
  for (let index = 1; index < edges.length; index++) {
    const pipe = edges[index - 1]!
    const start = skipSpace(source, pipe + 1)
    const end = skipSpaceBack(source, edges[index]!, start)
    scanner.enter('cell', pipe)
    scanner.token('marker', pipe, pipe + 1)
    if (isDelimiter) scanner.token('alignment', start, end)
    else scanner.inline(start, end)
    scanner.exit(edges[index])
  }
  const last = edges.at(-1)!
  if (last < line.end) scanner.token('marker', last, last + 1)
  scanner.attributes(attributes, line.end)
  scanner.attributeLines()
  scanner.exit()
}

/**
 * Where a line's pipes stand, with its end in place of a missing last one, and where its
 * attributes start.
 */
function split(scanner: BlockTokenizer, line: Line): {edges: number[]; attributes: number} {
  const {source, inlines, grammar} = scanner
  const edges: number[] = []
  inlines.begin([line.start, line.end])

  for (let index = line.start; index < line.end; index++) {
    const code = source.charCodeAt(index)
    if (code === Code.pipe) {
      edges.push(index)
      const next = skipSpace(source, index + 1, line.end)
      if (next === line.end || scanner.isAttributes(next, line.end)) {
        return {edges, attributes: next}
      }
    } else if (code === Code.backslash) {
      index++
    } else if (
      (code === Code.backtick || code === Code.dollar) &&
      inlines.code(index + 1) === code
    ) {
      const isCode = code === Code.backtick
      if (!grammar.allows(isCode ? 'codeInline' : 'mathInline')) continue
      index = Math.max(verbatimEnd(inlines, isCode ? '``' : '$$', index) - 1, index + 1)
    }
  }
  edges.push(line.end)
  return {edges, attributes: line.end}
}

function holdsAlignments(source: string, edges: readonly number[]): boolean {
  for (let index = 1; index < edges.length; index++) {
    const start = skipSpace(source, edges[index - 1]! + 1)
    const end = skip(alignment, source, start)
    if (end === start || skipSpace(source, end) < edges[index]!) return false
  }
  return edges.length > 1
}
