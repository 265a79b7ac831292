import type {Context} from '../context.ts'
import type {Finding} from '../finding.ts'
import {insert} from '../fixes.ts'
import type {Passage} from '../passages.ts'
import {followsWord} from '../scripts.ts'

/**
 * Code in single backticks, which are text.
 *
 *     run `make test` first
 *         ^^^^^^^^^^^
 */
export function* markdownCode(context: Context): Iterable<Finding> {
  const hasBacktick = context.nodes.some((node) => node.type === 'Text' && node.value.includes('`'))
  if (!hasBacktick || !context.allows('codeInline')) return
  for (const passage of context.passages) yield* inPassage(passage, context)
}

function* inPassage({tokens}: Passage, context: Context): Iterable<Finding> {
  const {source} = context
  let opener: number | undefined
  // Two backticks that never close would close at the first that we add.
  let canFix = true

  for (const token of tokens) {
    if (token.type === 'codeInline') opener = undefined
    // Markdown's code has no escapes, so `C:\dir\` ends at this backtick.
    const mayClose = token.type === 'escape' && opener !== undefined
    if (token.type !== 'text' && !mayClose) continue

    for (const {0: run, index} of context.slice(token).matchAll(/`+/g)) {
      const at = token.start + index
      if (run.length > 1 || source[at - 1] === '`' || source[at + 1] === '`') {
        opener = undefined
        canFix = false
      } else if (opener !== undefined && closes(source, at)) {
        const place = {start: opener, end: at + 1}
        yield {
          place,
          reason: 'Single backticks are text, so this does not show as code',
          note: 'Type two backticks on each side: ``code``.',
          fix: canFix
            ? {
                edits: [insert(opener, '`'), insert(at, '`')],
                makes: [{type: 'codeInline', ...place}]
              }
            : undefined,
          mutes: place
        }
        opener = undefined
      } else {
        opener = opens(source, at) ? at : undefined
      }
    }
  }
}

// These leave alone a backtick that stands for an apostrophe, for an opening quote, or for itself.

function opens(source: string, at: number): boolean {
  return /\S/.test(source.charAt(at + 1)) && !followsWord(source, at)
}

function closes(source: string, at: number): boolean {
  return /\S/.test(source.charAt(at - 1))
}
