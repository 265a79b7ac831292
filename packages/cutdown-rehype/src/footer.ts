import type {Element, ElementContent} from 'hast'
import {defaultFootnoteBackContent, defaultFootnoteBackLabel} from 'mdast-util-to-hast'
import {append, element, elementFor, text} from './build.ts'
import type {Note} from './footnotes.ts'
import type {State} from './state.ts'

/**
 * The notes at the end, in remark-gfm's markup, unused ones last.
 *
 * The library's footer would fold the case of names, drop unused notes, leave its label's id
 * without the prefix, and overflow the stack on a note with many marks.
 */
export function footer(state: State): Element | undefined {
  const {footnotes, settings} = state
  const {listed, seen} = footnotes
  const paragraphs: Element[] = []

  // A note may hold marks, so the list grows as it is converted.
  const convertListed = (): void => {
    for (let note; (note = listed[paragraphs.length]);) {
      state.page = note.page
      paragraphs.push(elementFor(state, note.definition, 'p', state.all(note.definition)))
    }
  }
  convertListed()
  for (const note of seen) {
    footnotes.list(note)
    convertListed()
  }
  if (listed.length === 0) return undefined

  const items = listed.map((note, index) => item(state, note, index, paragraphs[index]!))
  const labelProperties = settings.footnoteLabelProperties ?? {className: ['sr-only']}
  const label = element(
    settings.footnoteLabelTagName ?? 'h2',
    {...structuredClone(labelProperties), id: footnotes.labelId},
    [text(settings.footnoteLabel ?? 'Footnotes')]
  )
  return element('section', {dataFootnotes: true, className: ['footnotes']}, [
    label,
    text('\n'),
    element('ol', {}, state.wrap(items, true)),
    text('\n')
  ])
}

function item(state: State, note: Note, index: number, paragraph: Element): Element {
  const content = state.settings.footnoteBackContent ?? defaultFootnoteBackContent
  const label = state.settings.footnoteBackLabel ?? defaultFootnoteBackLabel
  // A copy, since these may be the definition's `data.hChildren`.
  const children: ElementContent[] = (paragraph.children = paragraph.children.slice())

  note.markIds.forEach((id, mark) => {
    const shown = typeof content === 'string' ? content : content(index, mark + 1)
    const properties = {
      href: `#${id}`,
      dataFootnoteBackref: '',
      ariaLabel: typeof label === 'string' ? label : label(index, mark + 1),
      className: ['data-footnote-backref']
    }
    const backLink = element(
      'a',
      properties,
      append([], typeof shown === 'string' ? text(shown) : shown)
    )
    children.push(text(' '), backLink)
  })

  const id = state.footnotes.idOf(note)
  const result = element('li', id ? {id} : {}, state.wrap([paragraph], true))
  state.patch(note.definition, result)
  return result
}
