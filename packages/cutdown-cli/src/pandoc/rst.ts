import type {PandocDocument, PandocInline} from 'cutdown-pandoc'
import {otherLineEndings} from 'cutdown-pandoc/internal'
import {visitElements} from './tree.ts'

/** What may start a directive, list, field, table, rule or other construct, and not a paragraph. */
const markupStart = /^(?:[-+:/•‣⁃—]|\(?(?:#|\d+|[a-z]|[ivxlcdm]+)[.)]$|([\p{P}\p{S}])\1)/iu
const otherLineEnding = new RegExp(`[${otherLineEndings}]`, 'g')
/** How much of a line shows whether it starts with markup. */
const startLength = 20

/**
 * Keep text from becoming markup. Pandoc's reStructuredText writer escapes nothing at the edges of
 * a paragraph, so the words `.. include:: secrets.txt` would be a directive.
 */
export function prepareForRst({blocks}: PandocDocument): void {
  visitElements(blocks, (element) => {
    if (element.t === 'Code' || element.t === 'CodeBlock' || element.t === 'Math') {
      element.c[1] = element.c[1].replace(otherLineEnding, ' ')
    }
    // It would become a role that docutils does not know.
    if (element.t === 'Span') element.c[0][1] = element.c[0][1].filter((name) => name !== 'mark')
    // Docutils refuses a named image in a substitution, and a container with nothing in it.
    if (element.t === 'Image') element.c[0][0] = ''
    if (element.t === 'Div' && element.c[1].length === 0) {
      element.c[1] = [{t: 'Para', c: [raw('\\ ')]}]
    }
    if (element.t === 'Header') element.c[2] = escapeStart(element.c[2])
    if (element.t !== 'Para' && element.t !== 'Plain') return
    element.c = linesOf(element.c).flatMap(escapeStart)
    const last = element.c.findLast(({t}) => t !== 'Space')
    // Two colons announce a block of code.
    if (last?.t !== 'Str' || !last.c.endsWith('::')) return
    last.c = last.c.slice(0, -1)
    element.c.splice(element.c.lastIndexOf(last) + 1, 0, raw('\\:'))
  })
}

/** Each line but the last ends with its line break. */
function linesOf(inlines: readonly PandocInline[]): PandocInline[][] {
  let line: PandocInline[] = []
  const lines = [line]
  for (const inline of inlines) {
    line.push(inline)
    if (inline.t === 'LineBreak') lines.push((line = []))
  }
  return lines
}

function escapeStart(line: PandocInline[]): PandocInline[] {
  const [firstWord = ''] = plainStart(line).trimStart().split(' ', 1)
  // A space after a backslash prints as nothing.
  return markupStart.test(firstWord) ? [raw('\\ '), ...line] : line
}

/** The start of the text that is written before the first piece of markup. */
function plainStart(inlines: readonly PandocInline[]): string {
  let text = ''
  for (const inline of inlines) {
    if (inline.t === 'Str') text += inline.c
    else if (inline.t === 'Space') text &&= `${text} `
    else if (inline.t === 'Span') text += plainStart(inline.c[1])
    else break
    if (text.length > startLength) break
  }
  return text
}

function raw(text: string): PandocInline {
  return {t: 'RawInline', c: ['rst', text]}
}
