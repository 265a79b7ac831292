import type {RefDefinition} from 'cutdown-ast'
import type {Definition, FootnoteDefinition} from 'mdast'
import {labelOf, type Importer} from './importer.ts'

/** A definition lives on in its links. One that has none becomes a comment. */
export function linkDefinition(node: Definition, importer: Importer): void {
  if (importer.isUsed(node)) return
  const label = `[${labelOf(node)}]`
  importer.addComment(`${label}: ${node.url}${node.title ? ` "${node.title}"` : ''}`)
  const reason = `No link uses this definition of \`${label}\`, and Cutdown has no link definitions`
  importer.report(node, reason, 'It is kept as a comment.', 'unused-definition')
}

/** A footnote, whose blocks become the lines of one text. */
export function footnote(node: FootnoteDefinition, importer: Importer): RefDefinition {
  const id = importer.footnoteName(node)
  if (id !== labelOf(node)) {
    const reason = `The footnote name \`${labelOf(node)}\` is taken, or is not a name in Cutdown`
    importer.report(node, reason, `The footnote is now called \`${id}\`.`)
  }
  if (node.children.some((child, index) => index > 0 || child.type !== 'paragraph')) {
    const note = 'Its blocks are kept as lines of that text.'
    importer.report(node, 'A footnote in Cutdown is one running text', note)
  }
  return {type: 'RefDefinition', id, children: importer.inlines(node.children, 'lines')}
}
