import type {NamedBlock} from 'cutdown-ast'
import {calloutNames, titleOf} from 'cutdown-ast/internal'
import type {Blockquote, Html, PhrasingContent} from 'mdast'
import type {Exporter} from './exporter.ts'

/** GitHub's alert for each colour of callout. A quotation needs none. */
const alertTypes: Readonly<Record<string, string>> = {
  note: 'NOTE',
  tip: 'TIP',
  important: 'IMPORTANT',
  warning: 'WARNING',
  danger: 'CAUTION'
}

/** A callout as a quote that starts with `[!NOTE]` or the like. Nothing for any other block. */
export function alert(node: NamedBlock, exporter: Exporter): Blockquote | undefined {
  const [colour] = Object.entries(calloutNames).find(([, all]) => all.includes(node.name)) ?? []
  if (colour === undefined) return undefined

  const children = exporter.blocks(node)
  // GitHub has no titles, so ours becomes a first line in bold.
  const title = titleOf(node) && children.find((child) => child.type === 'paragraph')
  if (title) title.children = [{type: 'strong', children: exporter.tidy(unbold(title.children))}]

  const type = alertTypes[colour]
  if (type) {
    // In a text node, remark-stringify would escape the bracket.
    const marker: Html = {type: 'html', value: `[!${type}]`}
    const [first] = children
    if (first?.type === 'paragraph') first.children.unshift(marker, {type: 'text', value: '\n'})
    else children.unshift({type: 'paragraph', children: [marker]})
  }
  return {type: 'blockquote', children}
}

function unbold(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => (node.type === 'strong' ? node.children : [node]))
}
