import type {Nodes} from 'cutdown-ast'
import type {Range, Token, TokenType} from 'cutdown-tokenizer'
import type {Context} from '../context.ts'
import {offer, type Finding} from '../finding.ts'
import {insert, replace, type Change, type Edit} from '../fixes.ts'
import type {Passage} from '../passages.ts'
import {followsWord} from '../scripts.ts'

/** Tokens in which a backtick opens nothing. */
const sealedTypes = new Set<TokenType>([
  'attributes',
  'blockAttributes',
  'codeInline',
  'comment',
  'destination',
  'escape',
  'mathInline'
])
/** What may have paired with something outside the backticks. */
const pairing = /([*_~"'$])\1|[[\]{}]/
const placeholderAhead = /[ \t]*(?=\{[\w \t-]{0,80}\})/y

/**
 * Code in single backticks, which are text.
 *
 *     run `make test` first
 *         ^^^^^^^^^^^
 */
export function* markdownCode(context: Context): Iterable<Finding> {
  if (!context.allows('codeInline')) return

  // A pattern that starts with a character is searched for faster than one that starts by looking back.
  const passages = [...context.passagesWith(/`(?<!``)(?!`)/g)]
  // An extension may have made the backticks markup.
  const isTextWithBacktick = (node: Nodes): boolean =>
    node.type === 'Text' && node.value.includes('`')
  if (passages.length === 0 || !context.nodes.some(isTextWithBacktick)) return

  for (const passage of passages) {
    // Mending one of these alone would make the others pair anew, so they share a change.
    const shared = {edits: [] as Edit[], makes: [] as Token[], scope: passage.block}
    for (const place of spansOf(passage, context)) {
      const isSafe = !endsInApostrophe(place, context)
      const isShared = isSafe && pairing.test(context.slice(place))
      const change = isShared ? shared : {edits: [], makes: []}
      addCode(change, place, passage, context)
      yield {
        place,
        reason: 'Single backticks are text, so this does not show as code',
        note: 'Type two backticks on each side: ``code``.',
        ...offer(change, isSafe, 'Make it code'),
        mutes: place
      }
    }
  }
}

/** Whether several words end within a word, as in "the `90s and rock`n roll". */
function endsInApostrophe(span: Range, context: Context): boolean {
  const around = context.source.slice(span.end - 2, span.end + 1)
  return /^[a-z]`[a-z]$/.test(around) && context.slice(span).includes(' ')
}

function addCode({edits, makes}: Change, span: Range, {block}: Passage, context: Context): void {
  makes?.push({type: 'codeInline', ...span})
  edits.push(insert(span.start, '`'))
  // Code in a Markdown table escapes its bars. Ours would show the backslash.
  for (const {index} of block.type === 'cell' ? context.slice(span).matchAll(/\\\|/g) : []) {
    edits.push(replace({start: span.start + index, end: span.start + index + 1}, ''))
  }
  edits.push(insert(span.end - 1, '`'))
  // Braces are text after text, but after code they would be its attributes.
  placeholderAhead.lastIndex = span.end
  if (placeholderAhead.test(context.source)) {
    const start = placeholderAhead.lastIndex
    edits.push(insert(start, '\\'))
    makes?.push({type: 'escape', start, end: start + 1})
  }
}

/** Pair the backticks as Markdown does, where code comes before all other markup. */
function* spansOf({block, tokens}: Passage, context: Context): Iterable<Range> {
  const {source} = context
  const sealed = tokens.filter(({type}) => sealedTypes.has(type))
  let next = 0
  let opener: number | undefined

  for (const {0: run, index} of context.slice(block).matchAll(/`+/g)) {
    const at = block.start + index
    while ((sealed[next]?.end ?? Infinity) <= at) next++
    const around = (sealed[next]?.start ?? Infinity) <= at ? sealed[next] : undefined
    if (around?.type === 'comment') continue

    if (run.length > 1 || around?.type === 'codeInline') {
      opener = undefined
    } else if (opener !== undefined && closes(source, at)) {
      yield {start: opener, end: at + 1}
      opener = undefined
      // What began within the code, as the math in `$$` and `$$` does, is not really there.
      if (around) next++
    } else if (!around) {
      opener = opens(source, at) ? at : undefined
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
