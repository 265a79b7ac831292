import type {ParseOptions} from 'cutdown-parse'
import {documentType, toMicromarkType} from 'cutdown-parse/internal'
import {eventsOf, scanWhole} from 'cutdown-tokenizer/internal'
import type {Chunk, Event, Point, Token, TokenizeContext, TokenType} from 'micromark-util-types'

type Range = Pick<Token, 'start' | 'end'>

/** The codes by which micromark's chunks stand for these characters. */
const codes: Record<string, number> = {'\r': -5, '\n': -4, '\r\n': -3, '\t': -2}

/** Cutdown's events for the source that micromark's `gathered` events cover. */
export function toEvents(
  gathered: readonly Event[],
  host: TokenizeContext,
  options: ParseOptions
): Event[] {
  const source = host.sliceSerialize({start: gathered[0]![1].start, end: gathered.at(-1)![1].end})
  // micromark has skipped the byte order mark.
  const {list, lines, problems} = scanWhole(source, options, false)
  const context = contextFor(source, host)

  function point(offset: number): Point {
    const {line, column} = lines.point(offset)
    return {line, column, offset, _index: 0, _bufferIndex: offset}
  }

  const root: Token = {type: documentType, start: point(0), end: point(source.length)}
  const events: Event[] = [['enter', root, context]]
  const open: Token[] = []
  const names = new Map<string, TokenType>()
  for (const [kind, {type, start, end}] of eventsOf(list)) {
    if (kind === 'enter') {
      if (!names.has(type)) names.set(type, toMicromarkType(type) as TokenType)
      open.push({type: names.get(type)!, start: point(start), end: point(end)})
    }
    events.push([kind, kind === 'enter' ? open.at(-1)! : open.pop()!, context])
  }
  events.push(['exit', root, context])

  root.problems = problems
  // micromark empties its own list of events. Hidden, since it leads back to this token.
  Object.defineProperty(root, '_cutdown', {value: {events: events.slice(), options}})
  return events
}

/** The host's context, but slicing by offset: our points know nothing of micromark's chunks. */
function contextFor(source: string, host: TokenizeContext): TokenizeContext {
  const slice = ({start, end}: Range): string => source.slice(start.offset, end.offset)
  return {
    ...host,
    sliceSerialize: (range, expandTabs) =>
      expandTabs ? slice(range).replaceAll('\t', ' ') : slice(range),
    sliceStream: (range) =>
      Array.from(slice(range).matchAll(/\r\n?|[\n\t]|[^\n\r\t]+/g), ([text]): Chunk =>
        Object.hasOwn(codes, text) ? codes[text]! : text
      )
  }
}
