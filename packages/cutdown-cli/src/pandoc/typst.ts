import type {PandocDocument, PandocInline} from 'cutdown-pandoc'
import {visitElements, type PandocElement} from './visit.ts'

/**
 * Move each id to an element that keeps it. Pandoc's Typst writer drops the others, and Typst
 * refuses a document with a link to a missing one.
 */
export function prepareForTypst({blocks}: PandocDocument): void {
  visitElements(blocks, (element) => {
    if (element.t === 'CodeBlock') wrap(element, element.c[0], 'Div')
    if (element.t === 'Code' || element.t === 'Image' || element.t === 'Link') {
      wrap(element, element.c[0], 'Span')
    }
    if (element.t !== 'Table') return
    const [, , , [, head], bodies] = element.c
    for (const [[id], [cell]] of head.concat(bodies.flatMap((body) => body[3]))) {
      const anchor: PandocInline = {t: 'Span', c: [[id, [], []], []]}
      if (id) cell?.[4].push({t: 'Plain', c: [anchor]})
    }
  })
}

function wrap(element: PandocElement, attr: [id: string, ...unknown[]], t: 'Div' | 'Span'): void {
  const [id] = attr
  if (id === '') return
  attr[0] = ''
  Object.assign(element, {t, c: [[id, [], []], [{...element}]]})
}
