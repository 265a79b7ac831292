import type {Token} from 'cutdown-tokenizer'
import type {Context} from '../context.ts'
import {quote, type Finding, type Proposal} from '../finding.ts'
import {replace} from '../fixes.ts'

const variable = /\{\{[ \t]*[\w.-]+[ \t]*\}\}/g

/**
 * A variable in a URL, where it is not filled in.
 *
 *     [get](https://example.org/{{v}}/a)
 *                               ^^^^^
 */
export function* variableInUrl(context: Context): Iterable<Finding> {
  if (!context.allows('variable')) return
  for (const {block, tokens} of context.passagesWith(/\{\{/g)) {
    const links = new Map<number, Token>()
    for (const token of tokens) {
      if (token.type === 'externalLink' || token.type === 'imageInline') links.set(token.end, token)
      if (token.type !== 'destination' || context.source[token.start + 1] !== '(') continue
      const places = Array.from(
        context.slice(token).matchAll(variable),
        ({0: {length}, index}) => ({
          start: token.start + index,
          end: token.start + index + length
        })
      )
      const [place] = places
      if (!place) continue

      const link = links.get(token.end) ?? block
      const encoded = places.map((each) => replace(each, encodeURIComponent(context.slice(each))))
      const suggestions: Proposal[] = [
        {description: 'Keep the braces as part of the URL', change: {edits: encoded, makes: []}}
      ]
      if (link.type === 'externalLink') {
        const edits = [
          replace({start: link.start, end: link.start + 1}, ''),
          replace({start: token.start, end: token.start + 1}, ' ')
        ]
        const change = {edits, makes: [{type: 'variable', ...place}], scope: link}
        suggestions.unshift({description: 'Show the URL as text, where it is filled in', change})
      }
      yield {
        place,
        reason: `${quote(context.slice(place))} is not filled in: a URL holds no variables`,
        note: 'Type the value itself, or set the URL with a plugin.',
        suggestions,
        mutes: {start: link.start, end: link.end, rules: ['broken-link']}
      }
    }
  }
}
