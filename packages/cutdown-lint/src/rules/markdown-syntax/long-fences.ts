import type {Range} from 'cutdown-tokenizer'
import {Closers} from '../../closers.ts'
import type {Context} from '../../context.ts'
import type {Finding} from '../../finding.ts'
import type {Edit} from '../../fixes.ts'
import {linesOf} from '../../text-lines.ts'

const opener = /^`{4,}(?=[^`]*$)/
/** Five backticks are also inline code that holds one. */
const codeOfOneBacktick = 5

/**
 * A fence of more than three backticks.
 *
 *     ````js
 *     ^^^^
 */
export function* longFences(context: Context): Iterable<Finding> {
  if (!context.source.includes('````') || !context.allows('codeBlock')) return
  const closers = new Closers(context)
  let fenceEnd = 0

  for (const passage of context.passages) {
    for (const line of linesOf(passage, context)) {
      const marker = line.start < fenceEnd ? undefined : opener.exec(line.text)?.[0]
      if (!marker) continue
      const closer = closers.after(line, marker)
      if (!closer && marker.length === codeOfOneBacktick) continue

      const place = {start: line.start, end: line.start + marker.length}
      fenceEnd = closer?.end ?? passage.block.end
      const isCertain = closer && !context.source.slice(line.end, closer.start).includes('```')
      yield {
        place,
        reason: 'A fence has exactly three backticks, so this does not start a code block',
        note: 'Type three backticks above and below the code. It cannot hold a line of just three.',
        fix: isCertain
          ? {
              edits: [shorten(place), shorten(closer)],
              makes: [{type: 'codeBlock', start: place.start, end: closer.end}]
            }
          : undefined,
        mutes: {start: line.start, end: fenceEnd + 1}
      }
    }
  }
}

function shorten({start, end}: Range): Edit {
  return {start, end: end - 3, text: ''}
}
