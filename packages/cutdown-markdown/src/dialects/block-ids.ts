import type {Nodes, RootContent} from 'mdast'
import {anchor, asMarker, idOf, paragraph, withAttributes} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {blockRule, inlineRule, marker} from '../syntax/pattern.ts'
import {rewrite} from '../tree.ts'

/** Obsidian's `^id` at the end of a paragraph, or on a line below another block. */
export const blockIds: Dialect = {
  syntax: (reading) => [
    blockRule(reading, {
      first: '^',
      find: /\^(?<id>[A-Za-z\d][A-Za-z\d-]*)[ \t]*/y,
      node: marker('blockIdLine')
    }),
    inlineRule(reading, {
      first: '^',
      // Not the version in `needs ^18`, nor the key in `press ^C`.
      find: /(?<=[ \t]|\]\])\^(?!\d{1,5}[ \t]*$)(?<id>[A-Za-z\d][A-Za-z\d-]+)(?=[ \t]*$)/my,
      node: marker('blockId')
    })
  ],
  transform(tree) {
    rewrite(tree, (children, parent) => {
      const result: RootContent[] = []
      for (const node of children) {
        const inline = asMarker(node, 'blockId')?.groups.id
        const line = asMarker(node, 'blockIdLine')?.groups.id
        if (inline) {
          if (parent.type !== 'paragraph' || !giveId(parent, inline)) result.push(anchor(inline))
        } else if (line) {
          if (!giveId(result.at(-1), line)) result.push(paragraph([anchor(line)]))
        } else {
          result.push(node)
        }
      }
      return result
    })
  }
}

const takesId = new Set(['blockquote', 'code', 'list', 'math', 'namedBlock', 'paragraph', 'table'])

function giveId(node: Nodes | undefined, id: string): boolean {
  if (!node || !takesId.has(node.type) || idOf(node)) return false
  withAttributes(node, [{key: 'id', value: id}])
  return true
}
