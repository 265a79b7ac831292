import type {PandocDocument, PandocInline} from 'cutdown-pandoc'
import {visitElements} from './visit.ts'

/** What may start a directive, list, field, table, rule or other construct, and not a paragraph. */
const markupStart = /^(?:[-+:/•‣⁃—]|\(?(?:#|\d+|[a-z]|[ivxlcdm]+)[.)]$|([\p{P}\p{S}])\1)/iu

/**
 * Keep text from becoming markup. Pandoc's reStructuredText writer escapes nothing at the edges of
 * a paragraph, so the words `.. include:: secrets.txt` would be a directive.
 */
export function prepareForRst({blocks}: PandocDocument): void {
  visitElements(blocks, (element) => {
    if (element.t === 'Header') escapeStart(element.c[2])
    if (element.t !== 'Para' && element.t !== 'Plain') return
    escapeStart(element.c)
    const last = element.c.findLast(({t}) => t !== 'Space')
    // Two colons announce a block of code.
    if (last?.t !== 'Str' || !last.c.endsWith('::')) return
    last.c = last.c.slice(0, -1)
    element.c.splice(element.c.lastIndexOf(last) + 1, 0, raw('\\:'))
  })
}

function escapeStart(inlines: PandocInline[]): void {
  const start = /^\s*(\S{0,20})/.exec(plainStart(inlines))?.[1] ?? ''
  // A space after a backslash prints as nothing.
  if (markupStart.test(start)) inlines.unshift(raw('\\ '))
}

/** The text that is written before the first piece of markup. */
function plainStart(inlines: readonly PandocInline[]): string {
  let text = ''
  for (const inline of inlines) {
    if (inline.t === 'Str') text += inline.c
    else if (inline.t === 'Space') text += ' '
    else if (inline.t === 'Span') text += plainStart(inline.c[1])
    else break
    if (/\S\s/.test(text)) break
  }
  return text
}

function raw(text: string): PandocInline {
  return {t: 'RawInline', c: ['rst', text]}
}
