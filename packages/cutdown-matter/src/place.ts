import type {Meta} from 'cutdown-ast'
import type {Point, Position} from 'unist'

/**
 * The place in the document of an index into a Meta's value, up to the end of its line.
 *
 * A Meta stands outside every container, so the lines of its value are whole lines of the source.
 */
export function placeOf(
  {position, value}: Meta,
  index: number,
  source: string | undefined
): Position | undefined {
  if (!position) return undefined
  // What is missing at the end of a line, or of the block, is shown on the last character before.
  let at = Math.min(index, value.length - 1)
  while (at > 0 && value[at] === '\n') at--

  const linesBefore = value.slice(0, at).split('\n')
  const line = position.start.line + linesBefore.length
  const lineStart = skipLines(source, position.start.offset, linesBefore.length)
  const point = (column: number): Point =>
    lineStart === undefined
      ? {line, column: column + 1}
      : {line, column: column + 1, offset: lineStart + column}

  const column = linesBefore.at(-1)!.length
  const lineEnd = value.indexOf('\n', at)
  return {start: point(column), end: point(column + Math.max(lineEnd - at, 0))}
}

/** The source's line endings may be longer than the value's, so offsets are counted there. */
function skipLines(
  source: string | undefined,
  from: number | undefined,
  count: number
): number | undefined {
  if (source === undefined || from === undefined) return undefined
  const lineEnding = /\r\n?|\n/g
  lineEnding.lastIndex = from
  for (let line = 0; line < count; line++) if (!lineEnding.test(source)) return undefined
  return lineEnding.lastIndex
}
