import {printable} from '../terminal.ts'

/** The line where a range starts, cut to what a terminal can show. */
export interface Excerpt {
  before: string
  /** As much of the range as is on that line. */
  marked: string
  after: string
}

const contextLength = 60
const markedLength = 80

/** It looks at a bounded stretch, however long the line is. */
export function excerptOf(source: string, start: number, end: number): Excerpt {
  const above = source.slice(Math.max(start - contextLength - 1, 0), start)
  const lineStart = Math.max(above.lastIndexOf('\n'), above.lastIndexOf('\r')) + 1
  const before = above.slice(lineStart)

  const room = Math.min(end - start, markedLength) + contextLength
  const [rest = ''] = source.slice(start, start + room + 1).split(/[\r\n]/, 1)
  const line = rest.length > room ? `${rest.slice(0, room).replace(/\p{Cs}$/u, '')}…` : rest
  return {
    before: printable(before.length > contextLength ? before.replace(/^./su, '…') : before),
    marked: printable(line.slice(0, end - start)),
    after: printable(line.slice(end - start))
  }
}
