import {report} from 'cutdown-ast/internal'
import {element, text, visitElements, words} from 'cutdown-rehype/internal'
import type {Element} from 'hast'
import {toString} from 'hast-util-to-string'
import type {VFile} from 'vfile'
import type {Snippet} from './snippets.ts'

/** No heading's id has a colon, so a `\label` cannot take one. */
const idPrefix = 'equation:'

/** Write the number of its equation into each `\ref` and `\eqref`. Temml leaves that to a script. */
export function fillReferences(formulas: readonly Snippet[], file: VFile): void {
  const numbers = new Map<string, string>()
  const references: Array<{link: Element; place: Snippet['position']}> = []
  let count = 0

  for (const {code, position, pre} of formulas) {
    visitElements(pre ?? code, (node) => {
      if (hasClass(node, 'tml-ref')) references.push({link: node, place: position})
      if (node.tagName !== 'mtr') return
      const number = numberOf(node, () => ++count)
      if (!node.properties.id) return
      const label = String(node.properties.id)
      node.properties.id = numbers.has(label) ? undefined : idPrefix + label
      if (number && !numbers.has(label)) numbers.set(label, number)
    })
  }

  for (const {link, place} of references) {
    const label = String(link.properties.href).slice(1)
    const number = numbers.get(label)
    const shown = hasClass(link, 'tml-eqref') ? `(${number ?? label})` : (number ?? label)
    link.properties.href = number && `#${idPrefix}${label}`
    link.children = [element('math', {}, [element('mtext', {}, [text(shown)])])]
    if (number) continue
    report(file, {
      code: 'invalid-tex',
      reason: `No numbered equation has the label \`${label}\``,
      note: 'The label is shown in place of a number.',
      place
    })
  }
}

/** What stands in the margin of a row: its `\tag`, or the next number. */
function numberOf(row: Element, next: () => number): string | undefined {
  let number: string | undefined
  visitElements(row, (node) => {
    if (hasClass(node, 'tml-eqn')) number = String(next())
    if (hasClass(node, 'tml-tag')) number = toString(node).replace(/^\((.*)\)$/, '$1')
    return node.tagName === 'mtr' ? 'skip' : undefined
  })
  return number
}

function hasClass({properties}: Element, name: string): boolean {
  return words(properties.className).includes(name)
}
