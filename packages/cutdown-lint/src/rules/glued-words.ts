import type {Token} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'
import type {Context} from '../context.ts'
import {quote, type Finding} from '../finding.ts'
import {insert} from '../fixes.ts'
import type {Passage} from '../passages.ts'
import {hasUnspaced} from '../scripts.ts'

const bareLineEnding = /[^ \t\r\n][\r\n]/
/** French and Italian join such a word to the next: `l'école`. */
const elision = /(?:^|\s)(?:[cdjlmnst]|qu|[dn]ell|[ds][au]ll)['’]$/i

/** How much of each line is looked at and quoted. */
const reach = 24

/**
 * A line break that joins two words.
 *
 *     the quick⏎brown fox
 *         ^^^^^
 */
export function* gluedWords(context: Context): Iterable<Finding> {
  for (const passage of context.passages) {
    if (bareLineEnding.test(context.slice(passage.block))) yield* inPassage(passage, context)
  }
}

function* inPassage({tokens}: Passage, context: Context): Iterable<Finding> {
  let above: Token | undefined
  let lineEnd: number | undefined
  let skipUntil = 0

  for (const [index, token] of tokens.entries()) {
    const {type} = token
    if (token.start < skipUntil) continue
    if (type === 'lineEnding') {
      lineEnd ??= token.start
    } else if (type === 'joiningSpace' || type === 'textBreak') {
      above = undefined
    } else if (type === 'attributes' || type === 'blockAttributes') {
      // Spaces before an attribute block are dropped, so adding one would mend nothing.
      lineEnd = undefined
    } else if (isShown(token, tokens[index + 1])) {
      if (above && lineEnd !== undefined && joinsWords(above, token, context)) {
        yield finding(above, token, lineEnd, context)
      }
      if (isWord(token)) skipUntil = token.end
      above = token
      lineEnd = undefined
    }
  }
}

/** Whether a token counts as one word, whatever is in it. */
function isWord({type}: Token): boolean {
  return type === 'mathInline' || type === 'variable' || type === 'span'
}

/** Whether the reader sees the token's own characters. */
function isShown(token: Token, next: Token | undefined): boolean {
  if (isWord(token)) return true
  const holdsOthers = next !== undefined && next.start < token.end
  return !holdsOthers && !isGap(token) && token.type !== 'marker' && token.type !== 'destination'
}

function joinsWords(above: Token, below: Token, context: Context): boolean {
  const before = tail(above, context)
  const after = head(below, context)
  if (/\s$/.test(before) || /^\s/.test(after)) return false
  // Two characters on each side, since quotes, dots and digits belong to every script.
  if (hasUnspaced(before.slice(-2) + after.slice(0, 2))) return false
  // A line break is the documented way to keep `](` from making a link.
  if (before.endsWith(']') && /^[([]/.test(after)) return false
  if (elision.test(before)) return false
  const isOneCode = above.type === 'literal' && below.type === 'literal'
  // In code, a break may split a name, or keep two backticks from closing it.
  if (isOneCode && (!/[\p{L}\p{N}]$/u.test(before) || after.startsWith('`'))) return false
  // A hyphen, a slash or an opening bracket holds on to the next word, unless it stands alone.
  const wordEnd =
    /(?:[\p{L}\p{N}\p{M}\p{Pe}\p{Pf}\p{So}\p{Term}…%"'`“]|[\p{L}\p{N}][*_+#]+| [-–—&=+/]+)$/u
  const wordStart =
    /^(?:[\p{L}\p{N}\p{Ps}\p{Pi}\p{Sc}\p{So}`¿¡]|[-"'*_@#<.~]{1,2}[\p{L}\p{N}]|[–—&] )/u
  const isWhole = (token: Token): boolean =>
    isWord(token) || (token.type === 'literal' && !isOneCode)
  return (isWhole(above) || wordEnd.test(before)) && (isWhole(below) || wordStart.test(after))
}

function tail({start, end}: Token, {source}: Context): string {
  return source.slice(Math.max(start, end - reach), end)
}

function head({type, start, end}: Token, {source}: Context): string {
  // An escape is only the first character of its word.
  if (type === 'escape') return source.slice(start + 1, start + reach)
  return source.slice(start, Math.min(end, start + reach))
}

function finding(above: Token, below: Token, lineEnd: number, context: Context): Finding {
  const before = tail(above, context).split(/[ \t]/).at(-1)!
  const after = head(below, context).split(/[ \t\r\n]/)[0]!
  return {
    place: {start: above.end - before.length, end: lineEnd},
    reason: `The line break joins two words into ${quote(before + after)}`,
    note: 'Type a space at the end of the line: in Cutdown, a line break adds none.',
    fix: {edits: [insert(lineEnd, ' ')], makes: []},
    at: lineEnd
  }
}
