import {placed, pushAll} from 'cutdown-remark/internal'
import type {FootnoteDefinition} from 'mdast'
import {asMarker, paragraph} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {inlineRule, marker} from '../syntax/pattern.ts'
import {replace, visit} from '../tree.ts'

/** The note has a space in it and no link follows, unlike `^[a-z]+` and `^[1](#a)`. */
const inlineNote =
  /\^\[(?=[^\]\r\n]{0,999} )(?<content>(?:[^[\]\r\n]|\[{1,2}[^[\]\r\n]*\]{1,2}){1,2000})\](?![([*+{$])/dy

/** `^[A footnote in its place.]`, as in Obsidian and Pandoc. */
export const inlineNotes: Dialect = {
  syntax: (reading) => [
    inlineRule(reading, {first: '^', find: inlineNote, node: marker('inlineNote')})
  ],
  transform(tree) {
    const taken = new Set<string>()
    visit(tree, (node) => {
      if (node.type === 'footnoteDefinition') taken.add(node.identifier.toLowerCase())
    })
    const notes: FootnoteDefinition[] = []
    let count = 0
    replace(tree, (node) => {
      const note = asMarker(node, 'inlineNote')
      if (!note) return undefined
      let identifier: string
      do identifier = `note-${++count}`
      while (taken.has(identifier))
      notes.push(
        placed({type: 'footnoteDefinition', identifier, children: [paragraph(note.children)]}, node)
      )
      return placed({type: 'footnoteReference', identifier}, node)
    })
    pushAll(tree.children, notes)
  }
}
