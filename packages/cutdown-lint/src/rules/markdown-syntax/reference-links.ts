import type {Range} from 'cutdown-tokenizer'
import type {Context} from '../../context.ts'
import {offer, quote, type Finding} from '../../finding.ts'
import {insert, replace} from '../../fixes.ts'

const label = String.raw`\[([^[\]\0\r\n]{1,200})\]`
const labelOfDefinition = new RegExp(`${label}:`, 'g')
/** The rest of a definition's line: a URL, and perhaps a title. */
const target = /^[ \t]*<?([^\s<>]+)>?(?:[ \t]+["'(].*)?$/
/** What follows a speaker's name or a label, as in `[Ada]: Yes` and `[Update]: done.` */
const spokenWord = /^(?:\p{Lu}\p{L}*|[\p{L}\p{N}]*\p{Term}+|\p{Lo}.*)$/u
const use = new RegExp(String.raw`${label}(\[\])?(?![(:[])`, 'g')

/**
 * Markdown's reference links. The definition is text, and a use is text or a link to a page.
 *
 *     see [the tides][noaa]⏎⏎[noaa]: https://example.org
 *                    ^^^^^^  ^^^^^^^^^^^^^^^^^^^^^^^^^^^
 */
export function* referenceLinks(context: Context): Iterable<Finding> {
  const {prose, lines} = context
  if (!prose.includes(']:')) return
  const urls = new Map<string, string>()
  const keyOf = (range: Range): string => context.slice(range).toLowerCase()

  for (const {0: typed, index: start} of prose.matchAll(labelOfDefinition)) {
    const line = context.lineIndex(start)
    if (start - lines.start(line) > 3 || /[^\s\0]/.test(prose.slice(lines.start(line), start)))
      continue
    const place = {start, end: lines.end(line)}
    const rest = context.slice({start: start + typed.length, end: place.end}).trimEnd()
    const url = rest.length < 2000 ? target.exec(rest)?.[1] : undefined
    if (!url || typed.startsWith('[^') || spokenWord.test(url)) continue
    urls.set(keyOf({start: start + 1, end: start + typed.length - 2}), url)
    const change = {edits: [insert(start, '# ')], makes: undefined, scope: place, mayHide: true}
    yield {
      place,
      reason: 'Cutdown has no reference links, so this definition shows as text',
      note: 'Type the URL in each link, as in `[text](url)`, and remove this line.',
      ...offer(change, false, 'Make it a comment'),
      mutes: {
        start: Math.max(lines.start(line) - 2, 0),
        end: place.end + 1,
        rules: ['glued-words']
      },
      at: start
    }
  }
  if (urls.size === 0) return
  /** Where each link to a page starts, by its end. */
  const pageLinks = new Map(
    context.tokens.filter(({type}) => type === 'pageLink').map(({start, end}) => [end, start])
  )

  for (const {0: typed, 1: name = '', index: start} of prose.matchAll(use)) {
    const nameEnd = start + 1 + name.length
    const url = urls.get(keyOf({start: start + 1, end: nameEnd}))
    if (!url) continue
    const end = start + typed.length
    // In `[text][name]` the name goes, and in `[name]` it is the text.
    const textEnd = prose[start - 1] === ']' ? start - 1 : nameEnd
    const destination = {start: textEnd, end}
    const change = {
      edits: [replace(destination, `](${url})`)],
      makes: [{type: 'destination', ...destination}],
      scope: context.passageAt(start)?.block
    }
    yield {
      place: {start, end},
      reason: `Cutdown has no reference links, so this does not lead to ${quote(url)}`,
      note: 'Type the URL in the link, as in `[text](url)`.',
      ...offer(change, false, 'Write the URL in the link'),
      mutes: {start: pageLinks.get(end) ?? start, end, rules: ['broken-link']}
    }
  }
}
