import type {ParseOptions} from 'cutdown-parse'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects, Extension, State} from 'micromark-util-types'
import {toEvents} from './events.ts'

/**
 * The micromark extension that reads a document as Cutdown, in place of Markdown.
 *
 * micromark's state machine only gathers the source. The tokens that then take its place come
 * from the same grammar as `tokenize`'s.
 */
export function cutdownSyntax(options?: ParseOptions | null): Extension {
  return {
    // These are tried before any other flow.
    disable: {null: ['blockQuote', 'list', 'codeIndented']},
    flowInitial: {
      null: [
        {
          name: 'cutdown',
          concrete: true,
          tokenize: gatherLines,
          // Not `resolve`, which would miss the blank lines that micromark takes at the top.
          resolveAll: (events, context) => toEvents(events, context, options ?? {})
        }
      ]
    }
  }
}

/** Take the rest of the document, with a token for each line and each line ending. */
function gatherLines(effects: Effects, ok: State): State {
  return lineStart

  function lineStart(code: Code): State | undefined {
    if (code === null) return ok(code)
    if (!markdownLineEnding(code)) {
      effects.enter('data')
      return inLine(code)
    }
    effects.enter('lineEnding')
    effects.consume(code)
    effects.exit('lineEnding')
    return lineStart
  }

  function inLine(code: Code): State | undefined {
    if (code === null || markdownLineEnding(code)) {
      effects.exit('data')
      return lineStart(code)
    }
    effects.consume(code)
    return inLine
  }
}
