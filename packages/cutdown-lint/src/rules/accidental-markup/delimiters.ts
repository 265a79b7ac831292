import type {Range, Token, TokenType} from 'cutdown-tokenizer'
import type {Context} from '../../context.ts'
import {offer, quote, type Finding} from '../../finding.ts'
import {escaping} from '../../fixes.ts'
import {hasUnspaced, isLetters} from '../../scripts.ts'

/** A delimiter, and a bounded stretch of the text on each side of it. */
interface Side extends Range {
  before: string
  after: string
}

/** Two delimiters that the parser has paired. */
interface Pair {
  delimiter: string
  opener: Side
  closer: Side
  /** The start of what stands between them. */
  content: string
}

const effects = new Map<TokenType, string>([
  ['emphasis', 'emphasis'],
  ['strong', 'strong text'],
  ['strikethrough', 'struck text'],
  ['doubleQuote', 'a quotation'],
  ['singleQuote', 'a quotation'],
  ['mathInline', 'math']
])
const reach = 100
const urlBehind = /(?:[a-z]:\/\/|\bwww\.)[\w./?=&%#:~+@!$-]*$/i
/** Special names that are also words, and so count only before `codeAhead`. */
const plainName = /^(?:name|all|doc|file|class|module|version|call|new|str|dict|hash|next|bool)$/
const codeAhead = /^ (?:==? |(?:attribute|method|variable)\b)/
const keywords = /^kw(?:args)?\b/
const specialName =
  /^(?:init|main|proto|pycache|tests|mocks|snapshots|fixtures|dirname|filename|future|repr|len|eq|iter|slots|getitem|setitem|getattr|enter|exit|FILE|LINE|DIR|DEV)$/

/**
 * Delimiters that are part of a name, a glob, a URL, a formula or a blank, and pair by accident.
 *
 *     card__title and card__body
 *         ^^^^^^^^^^^^^^^^^^
 */
export function* delimiters(context: Context): Iterable<Finding> {
  for (const {block, tokens} of context.passagesWith(/\*\*|__|~~|""|''|\$\$/g)) {
    const accidents = tokens.flatMap((token) => {
      const pair = effects.has(token.type) ? pairOf(token, block, context) : undefined
      const strays = pair ? straysOf(pair) : []
      return pair && strays.length > 0 ? [{token, delimiter: pair.delimiter, strays}] : []
    })
    if (accidents.length === 0) continue

    // Mending one pair alone could make the others pair anew, so all of them share one change.
    const offsets = new Set<number>()
    for (const stray of accidents.flatMap(({strays}) => strays)) addRun(offsets, stray, context)
    const change = escaping(
      [...offsets].sort((a, b) => a - b),
      block
    )
    let reportedUntil = 0
    for (const {token, delimiter} of accidents) {
      // A long blank is many empty pairs.
      const isMore = token.start <= reportedUntil && reportedUntil > 0
      reportedUntil = token.end
      if (isMore) continue
      yield {
        place: token,
        reason: `The two ${quote(delimiter)} pair up as ${effects.get(token.type) ?? 'markup'}, and do not show`,
        note: `Type ${quote(delimiter.replace(/./g, '\\$&'))} for each, or put code in double backticks.`,
        ...offer(change, false, 'Show the delimiters as text')
      }
    }
  }
}

function pairOf({start, end}: Token, block: Range, {source}: Context): Pair {
  const sideAt = (at: number): Side => ({
    start: at,
    end: at + 2,
    before: source.slice(Math.max(at - reach, block.start), at),
    after: source.slice(at + 2, Math.min(at + 2 + reach, block.end))
  })
  return {
    delimiter: source.slice(start, start + 2),
    opener: sideAt(start),
    closer: sideAt(end - 2),
    content: source.slice(start + 2, Math.min(end - 2, start + 2 + reach))
  }
}

/** The delimiters of a pair that were not meant as markup. One alone may have stolen a real one. */
function straysOf(pair: Pair): Side[] {
  const {opener, closer} = pair
  if (isInNames(pair) || isInFormulas(pair) || isBlank(pair) || isInGlobs(pair)) {
    return [opener, closer]
  }
  // A word of a URL may be emphasized, as in `https://**host**.org`.
  if (pair.delimiter === '**' && isLetters(pair.content)) return []
  const closesInUrl = urlBehind.test(closer.before) && /^[a-z\d/]/i.test(closer.after)
  if (urlBehind.test(opener.before)) {
    return urlBehind.test(closer.before) ? [opener, closer] : [opener]
  }
  if (closesInUrl) return [closer]
  const isBetweenSlashes = ({before, after}: Side): boolean =>
    before.endsWith('/') && after.startsWith('/*')
  // In `5 ** 2 is **big**`, the closer is the opener that was meant.
  if (standsAlone(opener) && startsWord(closer) && closesLater(pair)) return [opener]
  if (pair.delimiter === '**') return [opener, closer].filter(isBetweenSlashes)
  // So it is in `card__title is __bold__`.
  return isInWord(opener) && startsWord(closer) ? [opener] : []
}

/** `card__title and card__body`, `__init__.py`, `__dirname or __filename`, `~~/a or ~~/b` */
function isInNames({delimiter, opener, closer, content}: Pair): boolean {
  if (delimiter === '**') {
    return [content, closer.after].some((text) => keywords.test(text)) && startsWord(closer)
  }
  if (delimiter === '~~') return /^\/.* $/s.test(content) && closer.after.startsWith('/')
  if (delimiter !== '__') return false
  if (isInWord(opener) && isInWord(closer)) {
    const name = `${/[\w./-]*$/.exec(opener.before.slice(-40))?.[0] ?? ''}${content}`
    return !/^\p{L}\p{Ll}*$/u.test(name) || /^\p{Ll}*(?:[_\d]|\.\w)/u.test(closer.after)
  }
  if (/^\w+$/.test(content)) {
    const isInPath = /\w\/$/.test(opener.before) && closer.after.startsWith('/')
    const isMember = /\w\.$/.test(opener.before) && /^[a-z]/.test(content)
    const isCode =
      /^(?:\.py\b|\(\))/.test(closer.after) ||
      (plainName.test(content) && codeAhead.test(closer.after))
    return specialName.test(content) || isInPath || isMember || isCode
  }
  const areBothPrefixes =
    startsWord(opener) && startsWord(closer) && /^\p{Ll}.*[^:] $/u.test(content)
  const isPrefixAndInfix =
    /^\p{Ll}/u.test(content) && isInWord(closer) && /^\w*__/.test(closer.after)
  return areBothPrefixes || isPrefixAndInfix
}

/** `x**2 + y**2`, `a ** b or c ** d`, `f''(x) = g''(x)`, `$$5 or $$10` */
function isInFormulas({delimiter, opener, closer, content}: Pair): boolean {
  if (delimiter === "''" || delimiter === '""') {
    return endsInWord(opener.before) && !/^\p{L}{2}/u.test(content)
  }
  const isBeforeNumbers = /^\d/.test(closer.after) && /^\d.*\p{L}{2} $/su.test(content)
  if (delimiter === '$$' || (delimiter === '~~' && isBeforeNumbers)) return isBeforeNumbers
  if (delimiter !== '**' && delimiter !== '~~') return false
  const isOperator = ({before, after}: Side): boolean =>
    (/[a-z\d)\]]$/i.test(before) && /^(?:-?[a-z\d(])/i.test(after)) ||
    (/(?:\b[a-z]|[\d)]) $/i.test(before) && /^ (?:[a-z]\b|[\d(-])/i.test(after))
  return isOperator(opener) && isOperator(closer) && !isLetters(content)
}

/** `"" or ""`, `Name: ______`, `from __ to __`, `$$ or $$` */
function isBlank({delimiter, opener, closer, content}: Pair): boolean {
  const character = delimiter.charAt(0)
  if (content === '') return true
  if (character === '_' && content.startsWith('_')) return /^_+(?:$|[\s,.;:/)-])/.test(content)
  if (character === '"' && content.startsWith('"')) return closer.after.startsWith('"')
  if (character === '*' || character === '~') return false
  if (character === '_' && closer.after.startsWith('_')) return standsAlone(opener)
  if (character === '$' && !/^(?:[\s,.;]+\p{Ll}{2,})+[\s,]+$/u.test(content)) return false
  return standsAlone(opener) && standsAlone(closer) && opener.before + closer.after !== ''
}

/** Two globs with a double star in each. */
function isInGlobs({delimiter, opener, closer, content}: Pair): boolean {
  const isGlob = ({before, after}: Side): boolean =>
    (before.endsWith('/') && /^(?:$|[\s/,;)"']|\.(?:\w|\s|$))/.test(after)) ||
    (/(?:^|[\s!("'])$/.test(before.slice(-1)) && after.startsWith('/'))
  // A path in emphasis is the root, or has more than one name in it, as in `**/usr/bin/**`.
  const isPath = /^(?:(?:\/[\w.-]+){2,})?\/$/.test(content) && !opener.before.endsWith('/')
  return delimiter === '**' && isGlob(opener) && isGlob(closer) && !isPath
}

function standsAlone({before, after}: Side): boolean {
  return /(?:^|[\s=([{:,])$/.test(before.slice(-1)) && /^(?:$|[\s)\]}>,.;:?!/])/.test(after)
}

/** Whether the next delimiter after a pair stands at the end of a word. */
function closesLater({delimiter, closer}: Pair): boolean {
  const index = closer.after.indexOf(delimiter)
  return index > 0 && /\S/.test(closer.after.charAt(index - 1))
}

function endsInWord(text: string): boolean {
  const last = /[\p{L}\p{N}]$/u.exec(text.slice(-2))?.[0]
  return last !== undefined && !hasUnspaced(last)
}

function isInWord({before, after}: Side): boolean {
  return /[a-z\d]$/i.test(before) && /^[a-z\d]/i.test(after)
}

function startsWord({before, after}: Side): boolean {
  return /(?:^|[\s(])$/.test(before.slice(-1)) && /^\p{L}/u.test(after)
}

/** Add the offsets of a delimiter, and of the same characters that follow it. */
function addRun(offsets: Set<number>, {start}: Range, {source}: Context): void {
  for (let at = start; source[at] === source[start] && !offsets.has(at); at++) offsets.add(at)
}
