import {placed} from 'cutdown-remark/internal'
import type {RootContent} from 'mdast'
import {term} from '../block-forms.ts'
import {asMarker, namedBlock} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {indentedRule} from '../syntax/indented.ts'
import {marker} from '../syntax/pattern.ts'
import {rewrite} from '../tree.ts'

/** Below a line of text, with at most one blank line between. */
const colon = /(?<=\S[ \t]{0,9}(?:\r?\n[ \t>]{0,99}){1,2}):(?: {1,3}|\t)(?=\S)/y

/** A term above `: Its definition`, as in kramdown, Python-Markdown and Pandoc. */
export const definitionLists: Dialect = {
  syntax: (reading) => [
    indentedRule(reading, {first: ':', find: colon, node: marker('definition')})
  ],
  transform(tree) {
    rewrite(tree, (children) =>
      children.map((node, index): RootContent => {
        const definition = asMarker(node, 'definition')
        if (definition) return placed(namedBlock('definition', [], definition.children), node)
        const isTerm = node.type === 'paragraph' && asMarker(children[index + 1], 'definition')
        return isTerm ? term(node.children) : node
      })
    )
  }
}
