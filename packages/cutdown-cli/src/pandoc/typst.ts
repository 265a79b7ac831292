import type {PandocBlock, PandocDocument, PandocInline} from 'cutdown-pandoc'
import {
  attr,
  layOut,
  longestWord,
  span,
  type Attr,
  type PandocElement
} from 'cutdown-pandoc/internal'
import {rowsOf, surround, visitElements, type Table} from './tree.ts'

/** A line can break between boxes. Zero-width spaces would get into text that is copied. */
const breakLongWords = `#show regex("\\\\w{${longestWord},}"): it => it.text.clusters().map(box).join()`
const languageAliases = new Map([
  ['c++', 'cpp'],
  ['c#', 'cs'],
  ['f#', 'fs']
])

/** Mend what pandoc's Typst writer would print wrongly, or write so that Typst refuses it. */
export function prepareForTypst({blocks, meta}: PandocDocument): void {
  // Sites use this key for the layout of a page, whereas Typst would import it.
  if (!/"@|\.typ"/.test(JSON.stringify(meta.template ?? ''))) delete meta.template

  visitElements(blocks, (element) => {
    if (element.t === 'Table') prepareTable(element)
    // Where the text is the URL, the writer leaves it out. Typst allows that only for the web.
    if (element.t === 'Link' && element.c[2][0].startsWith('#')) {
      element.c[1] = [span(attr(), element.c[1])]
    }
    if (element.t === 'CodeBlock') {
      const [attributes, code] = element.c
      attributes[1] = attributes[1].flatMap(languageOf)
      moveIdOut(element, attributes, 'Div')
      if (/\b\w{70}/.test(code)) surround(element, raw(breakLongWords))
    }
    if (element.t === 'Code' || element.t === 'Image' || element.t === 'Link') {
      moveIdOut(element, element.c[0], 'Span')
    }
  })

  // A note is repeated at each of its marks, with the ids in it.
  const ids = new Set<string>()
  visitElements(blocks, (element) => {
    if (element.t !== 'Div' && element.t !== 'Span') return
    const [attributes] = element.c
    if (ids.has(attributes[0])) attributes[0] = ''
    ids.add(attributes[0])
  })
}

/** Typst would print the rest of a name such as `c++` or `js{1,3}` as a line of the code. */
function languageOf(name: string): string | string[] {
  return languageAliases.get(name.toLowerCase()) ?? /^[a-z][\w-]*/i.exec(name) ?? []
}

/** The writer keeps the id of a Div or Span only, and Typst refuses a link to a missing one. */
function moveIdOut(element: PandocElement, attributes: Attr, t: 'Div' | 'Span'): void {
  const [id] = attributes
  if (id === '') return
  attributes[0] = ''
  Object.assign(element, {t, c: [[id, [], []], [{...element}]]})
}

/** The writer centres every cell, and puts the table into a figure, which has just one page. */
function prepareTable(table: Table): void {
  const rows = rowsOf(table)
  const {scale} = layOut(rows)
  for (const [[id], [cell]] of rows) {
    const anchor: PandocInline = span([id, [], []], [])
    if (id) cell?.[4].push({t: 'Plain', c: [anchor]})
  }
  for (const [alignment] of table.c[2]) {
    if (alignment.t === 'AlignDefault') alignment.t = 'AlignLeft'
  }
  const rules = [
    '#show figure: set block(breakable: true)',
    '#set par(justify: false)',
    '#set table(inset: 0.5em)',
    breakLongWords,
    ...(scale < 1 ? [`#set text(size: ${Math.max(scale, 0.01).toFixed(2)}em)`] : [])
  ]
  surround(table, raw(rules.join('\n')))
}

function raw(code: string): PandocBlock {
  return {t: 'RawBlock', c: ['typst', code]}
}
