import type {Range, TokenType} from 'cutdown-tokenizer'
import type {Context} from '../../context.ts'
import {offer, quote, type Finding, type Proposal} from '../../finding.ts'
import {insert, replace, type Change} from '../../fixes.ts'
import {spellAttributes} from './spell-attributes.ts'

/** A tag as it was typed, and the one that closes it within the same passage. */
interface Tag extends Range {
  name: string
  typed: string
  closer?: Range
}

const tagPattern = /<(\/?)([a-z][\w-]*)(?:\s[^<>\0]*)?\/?>/gi
const autolink = /<((?:https?|ftp|mailto):[^\s<>\0]+|[\w.+-]+@[\w-]+(?:\.[\w-]+)+)>/g
const voidNames = new Set(['br', 'hr', 'img', 'wbr'])
/** Elements that are HTML for certain if their tag starts a line, even when nothing closes it. */
const blockNames = new Set(['blockquote', 'center', 'details', 'div', 'li', 'p', 'table', 'ul'])
const equivalents = new Map<string, [delimiter: string, type: TokenType, attributes?: string]>([
  ['b', ['__', 'strong']],
  ['strong', ['__', 'strong']],
  ['i', ['**', 'emphasis']],
  ['em', ['**', 'emphasis']],
  ['s', ['~~', 'strikethrough']],
  ['del', ['~~', 'strikethrough']],
  ['q', ['""', 'doubleQuote']],
  ['code', ['``', 'codeInline']],
  ['tt', ['``', 'codeInline']],
  ['kbd', ['``', 'codeInline', '{.kbd}']],
  ['mark', ['__', 'strong', '{.mark}']],
  ['ins', ['**', 'emphasis', '{.ins}']],
  ['sub', ['**', 'emphasis', '{.sub}']],
  ['sup', ['**', 'emphasis', '{.sup}']]
])

/**
 * An HTML tag, which is text. One that nothing closes is more likely a placeholder or a type.
 *
 *     one<br>two      <b>bold</b>
 *        ^^^^         ^^^
 */
export function* htmlTags(context: Context): Iterable<Finding> {
  for (const tag of tagsOf(context)) {
    const {start, end, name, typed, closer} = tag
    const [delimiter, , attributes = ''] = equivalents.get(name) ?? []
    const advice =
      name === 'br'
        ? '`\\` at the end of the line'
        : delimiter && `${delimiter}text${delimiter}${attributes}`
    yield {
      place: {start, end},
      reason: `${quote(typed)} is text: Cutdown has no HTML`,
      note: advice
        ? `Type ${advice} instead.`
        : 'Type the Cutdown for it, such as `:::name` for a block, or put it in double backticks.',
      suggestions: [...translationsOf(tag, context), asCode(closer ? [tag, closer] : [tag])],
      mutes: {start, end}
    }
  }
}

function tagsOf(context: Context): Tag[] {
  const {prose} = context
  const matches = [...prose.matchAll(tagPattern)]
  const closed = new Set(matches.flatMap(([, slash, name]) => (slash ? name : [])))
  const tags: Tag[] = []
  const open = new Map<string, Tag[]>()

  for (const {
    0: {length},
    1: slash,
    2: given = '',
    index: start
  } of matches) {
    const name = given.toLowerCase()
    const end = start + length
    const tag = {start, end, name, typed: context.slice({start, end})}
    const opener = slash ? open.get(name)?.pop() : undefined
    if (opener && context.passageAt(opener.start) === context.passageAt(start)) {
      opener.closer = {start, end}
    } else if (closed.has(given) || isSurelyHtml(tag, context)) {
      tags.push(tag)
      if (!slash)
        open
          .set(name, open.get(name) ?? [])
          .get(name)
          ?.push(tag)
    }
  }
  return tags
}

function isSurelyHtml({start, name, typed}: Tag, context: Context): boolean {
  if (voidNames.has(name) || /\/>$|\w=["']/.test(typed)) return true
  return blockNames.has(name) && context.lines.point(start).column === 1
}

function translationsOf(tag: Tag, context: Context): Proposal[] {
  const {start, end, name, typed, closer} = tag
  const proposal = (description: string, change: Change): Proposal[] => [{description, change}]
  if (name === 'br') {
    const endsLine = /^[ \t]*[\r\n]/.test(context.source.slice(end, end + 9))
    const edits = [replace(tag, endsLine ? '\\' : `\\${context.lineEndingAt(start)}`)]
    return [
      ...proposal('Make it a line break', {edits, makes: [{type: 'textBreak', start, end}]}),
      ...proposal('Replace it with a space', {edits: [replace(tag, ' ')], makes: []})
    ]
  }
  const valueOf = (key: string): string | undefined =>
    new RegExp(`\\s${key}=(["'])(.*?)\\1`, 'i').exec(typed)?.[2]
  const [src, href] = [valueOf('src'), valueOf('href')]
  if (name === 'img' && src) {
    const edits = [replace(tag, `![${valueOf('alt') ?? ''}](${src})`)]
    return proposal('Make it an image', {edits, makes: undefined})
  }
  if (!closer) return []
  const around = (type: TokenType, before: string, after: string): Change => ({
    edits: [replace(tag, before), replace(closer, after)],
    makes: [{type, start, end: closer.end}]
  })
  if (name === 'a' && href)
    return proposal('Make it a link', around('externalLink', '[', `](${href})`))
  const [delimiter, type, attributes] = equivalents.get(name) ?? []
  if (!delimiter || !type) return []
  const change = around(type, delimiter, delimiter)
  if (attributes) {
    const spelt = spellAttributes(attributes, closer.end, context)
    if (!spelt) return []
    change.edits.push(insert(closer.end, spelt))
    change.mayHide = true
  }
  return proposal(`Write it with ${delimiter}`, change)
}

function asCode(tags: readonly Range[]): Proposal {
  const change = {
    edits: tags.flatMap(({start, end}) => [insert(start, '``'), insert(end, '``')]),
    makes: tags.map(({start, end}) => ({type: 'codeInline', start, end}))
  }
  return {description: 'Show it as code', change}
}

/**
 * An HTML comment, which readers see.
 *
 *     <!-- check this -->
 *     ^^^^
 */
export function* htmlComments(context: Context): Iterable<Finding> {
  const {prose, source, lines} = context
  for (let start = 0; (start = prose.indexOf('<!--', start)) >= 0;) {
    const end = source.indexOf('-->', start + 4) + 3
    if (end < 3) return
    const [first, last] = [context.lineIndex(start), context.lineIndex(end)]
    const hasOwnLines =
      /^[ \t]*$/.test(source.slice(Math.max(lines.start(first), start - 40), start)) &&
      /^[ \t]*$/.test(source.slice(end, Math.min(lines.end(last), end + 40)))
    const starts = Array.from({length: last - first}, (_, index) => lines.start(first + index + 1))
    const edits = hasOwnLines
      ? [start, ...starts].map((at) => insert(at, '# '))
      : [replace({start, end}, '')]
    const change = {edits, makes: undefined, scope: {start, end}, mayHide: true}
    yield {
      place: {start, end: Math.min(end, lines.end(first))},
      reason: 'An HTML comment is text, so readers see it',
      note: 'Type a comment on a line of its own, starting with `#`.',
      ...offer(change, false, hasOwnLines ? 'Make it a comment' : 'Remove the comment'),
      mutes: {start, end}
    }
    start = end
  }
}

/**
 * A URL or an address in angle brackets, which is text.
 *
 *     <https://example.org>
 *     ^^^^^^^^^^^^^^^^^^^^^
 */
export function* autolinks(context: Context): Iterable<Finding> {
  const {prose} = context
  for (const {
    0: {length},
    index: start
  } of prose.matchAll(autolink)) {
    const place = {start, end: start + length}
    const target = context.slice(place).slice(1, -1)
    const isAddress = !target.includes(':')
    // "Ada Byron <ada@example.org>" is how plain text names a person.
    if (isAddress && /\p{Lu}\S* $/u.test(prose.slice(Math.max(start - 40, 0), start))) continue
    if (prose.startsWith('](', start - 2)) continue
    const text = target.replace(/([*_~"'$:])\1|[[\]{]/g, (run) => run.replace(/./g, '\\$&'))
    const edits = [replace(place, `[${text}](${isAddress ? 'mailto:' : ''}${target})`)]
    yield {
      place,
      reason: 'Angle brackets are text, so this is not a link',
      note: 'Type `[text](url)`.',
      ...offer({edits, makes: [{type: 'externalLink', ...place}]}, false, 'Make it a link'),
      mutes: place
    }
  }
}
