import {placed} from 'cutdown-remark/internal'
import {callout, folding} from '../block-forms.ts'
import {asMarker, classes, paragraph, text} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {blockRule, marker} from '../syntax/pattern.ts'
import {replace} from '../tree.ts'

const firstLine =
  /(?<=>[ \t]{0,4})(?<label>\[!(?<type>[\p{L}\p{N}_-]+)(?:\|(?<styles>[^\]\r\n]*))?\](?<fold>[+-])?)(?![([:])[ \t]*(?<content>[^\r\n]*)/duy

/** `> [!NOTE]`: GitHub's alerts, with Obsidian's titles and folding. */
export const callouts: Dialect = {
  syntax: (reading) => [
    blockRule(reading, {first: '[', find: firstLine, interrupts: false, node: marker('callout')})
  ],
  transform(tree) {
    replace(tree, (node, parent) => {
      const stray = asMarker(node, 'callout')
      if (stray && (parent.type !== 'blockquote' || parent.children[0] !== node)) {
        return placed(paragraph([text(`${stray.groups.label} `), ...stray.children]), node)
      }
      if (node.type !== 'blockquote') return undefined
      const [first, ...body] = node.children
      const opener = asMarker(first, 'callout')
      if (!opener) return undefined
      const {type = '', fold, styles} = opener.groups
      const attributes = fold ? folding(fold === '+') : []
      const names = styles?.match(/[^\s|]+/g)
      if (names) attributes.push(classes(...names))
      return placed(callout(type, opener.children, body, attributes), node)
    })
  }
}
