import type {Token} from 'cutdown-tokenizer'
import type {Context} from '../../context.ts'
import {offer, quote, quoteWhole, type Finding} from '../../finding.ts'
import {escaping} from '../../fixes.ts'
import {followsWord} from '../../scripts.ts'

const subscripts = /^\[([^\s[\]]*)\]\[([\w.-]*)\]$/

/**
 * Names from a program that are read as a span or a link.
 *
 *     std::vector      a[0][1]
 *        ^^^^^^^^       ^^^^^^
 */
export function* names(context: Context): Iterable<Finding> {
  for (const {tokens} of context.passagesWith(/::|\]\[/g)) {
    // Who gives a span or a link attributes means it.
    const given = new Set(tokens.filter(({type}) => type === 'attributes').map(({start}) => start))
    for (const token of tokens) {
      if (given.has(token.end)) continue
      if (token.type === 'span') yield* scopedName(token, context)
      if (token.type === 'pageLink') yield* subscript(token, context)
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
    note: `Type ${quoteWhole(`\\${typed}`)}, or put the whole name in double backticks.`,
    fix: escaping([span.start], span)
  }
}

function* subscript(link: Token, context: Context): Iterable<Finding> {
  // A longer link is no subscript, and links nest.
  if (link.end - link.start > 80) return
  const [, first, second] = subscripts.exec(context.slice(link)) ?? []
  if (first === undefined || second === undefined) return
  const isNumbers = /^\d+$/.test(first) && /^\d+$/.test(second)
  if (!isNumbers && !followsWord(context.source, link.start)) return
  const change = escaping([link.end - second.length - 2, link.end - 1], link)
  // Part of a word can be a link too, as in `Haupt[bahnhof][main-station]`.
  const mayBeMeant = /[a-z]{2}-[a-z]{2}/.test(second) || /^[^\d\s]{5,}$/.test(first)
  yield {
    place: link,
    reason: `${quote(context.slice(link))} is read as a link to the page ${quote(second)}`,
    note: `Type ${quoteWhole(`[${first}]\\[${second}\\]`)}, or put it in double backticks.`,
    ...offer(change, !mayBeMeant, 'Show the brackets as text'),
    mutes: {start: link.start, end: link.end, rules: ['broken-link']}
  }
}
