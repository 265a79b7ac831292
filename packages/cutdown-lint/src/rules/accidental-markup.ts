import type {Token} from 'cutdown-tokenizer'
import type {Context} from '../context.ts'
import {quote, type Finding} from '../finding.ts'
import {insert} from '../fixes.ts'
import type {Passage} from '../passages.ts'
import {followsWord} from '../scripts.ts'

const subscripts = /^\[([^\s[\]]*)\]\[([\w.-]*)\]$/
const onlyWords = /^\{[\w \t-]*\}$/
const endsSentence = /[\p{STerm}…]["'”’)]?$/u

/**
 * Text that happens to be markup, and so loses characters.
 *
 *     std::vector      a[0][1]      it prints {name}
 *        ^^^^^^^^       ^^^^^^                ^^^^^^
 */
export function* accidentalMarkup(context: Context): Iterable<Finding> {
  if (!context.allows('escape')) return
  for (const passage of context.passages) {
    const {tokens} = passage
    // Who gives a span or a link attributes means it.
    const given = new Set(tokens.filter(({type}) => type === 'attributes').map(({start}) => start))
    for (const token of tokens) {
      if (given.has(token.end)) continue
      if (token.type === 'span') yield* scopedName(token, context)
      if (token.type === 'pageLink') yield* subscript(token, context)
    }
    yield* closingBraces(passage, context)
  }
  yield* numberSigns(context)
}

/** A wrapped sentence whose next line starts with a number sign, as in `see issue ⏎#12`. */
function* numberSigns(context: Context): Iterable<Finding> {
  for (const token of context.tokens) {
    if (token.type !== 'comment' || !/^#\d/.test(context.slice(token))) continue
    const above = context.line(context.lineIndex(token.start) - 1)
    if (!/\S[ \t]$/.test(above) || above.trimStart().startsWith('#')) continue
    yield {
      place: token,
      reason: 'A line that starts with `#` is a comment, so this part of the text does not show',
      note: 'Type `\\#`.',
      fix: {edits: [insert(token.start, '\\')], makes: [], scope: token}
    }
  }
}

function* scopedName(span: Token, context: Context): Iterable<Finding> {
  const {source} = context
  const followsTemplate = source[span.start - 1] === '>' && followsWord(source, span.start - 1)
  if (!followsWord(source, span.start) && !followsTemplate) return
  const typed = context.slice(span)
  yield {
    place: span,
    reason: `${quote(typed)} is read as a span`,
    note: `Type ${quote(`\\${typed}`)}, or put the whole name in double backticks.`,
    fix: {edits: [insert(span.start, '\\')], makes: [], scope: span}
  }
}

function* subscript(link: Token, context: Context): Iterable<Finding> {
  const {source} = context
  // A longer link is no subscript, and links nest.
  if (link.end - link.start > 80) return
  const [, first, second] = subscripts.exec(context.slice(link)) ?? []
  if (first === undefined || second === undefined) return
  const isNumbers = /^\d+$/.test(first) && /^\d+$/.test(second)
  if (!isNumbers && !followsWord(source, link.start)) return
  yield {
    place: link,
    reason: `${quote(context.slice(link))} is read as a link to the page ${quote(second)}`,
    note: `Type ${quote(`[${first}]\\[${second}\\]`)}, or put it in double backticks.`,
    fix: {
      edits: [insert(link.end - second.length - 2, '\\'), insert(link.end - 1, '\\')],
      makes: [],
      scope: link
    },
    mutes: {start: link.start, end: link.end, rule: 'broken-link'}
  }
}

/** Braces of bare words, where the sentence before them is not finished. */
function* closingBraces({block, tokens}: Passage, context: Context): Iterable<Finding> {
  const chainStart = tokens.findIndex(({type}) => type === 'blockAttributes')
  if (chainStart < 0) return
  const text = tokens.slice(0, chainStart).findLast(({type}) => type !== 'whitespace')
  const chain = tokens.slice(chainStart).filter(({type}) => type !== 'whitespace')
  const braces = chain.at(-1)!
  if (text?.type !== 'text' && text?.type !== 'escape') return
  if (!chain.every((token) => onlyWords.test(context.slice(token)))) return
  // A heading is no sentence, so there the braces have to touch the text.
  if (
    block.type === 'heading' ? text.end < chain[0]!.start : endsSentence.test(context.slice(text))
  )
    return

  const typed = context.slice(braces)
  yield {
    place: braces,
    reason: `${quote(typed)} is read as attributes, and does not show`,
    note: `Type ${quote(`\\${typed}`)}.`,
    fix: {edits: [insert(braces.start, '\\')], makes: [], scope: braces}
  }
}
