import type {ListItem, Nodes, Parents} from 'mdast'
import {placed} from '../nodes.ts'
import {linkDefinition} from './definitions.ts'
import {textDirective} from './directives.ts'
import type {Importer, InlineHandlers} from './importer.ts'
import type {InlineBuilder} from './inline-builder.ts'

type Handler<Type> = (node: Type, importer: Importer, build: InlineBuilder) => void

/** A block's content, set off from what is around it. */
export const childrenAsLines: Handler<Parents> = onOwnLines((node, importer, build) =>
  importer.addInlines(node.children, build)
)

/**
 * Blocks where only inline content fits, as in a footnote: on lines of their own, with the marks
 * that a reader needs.
 */
export const blocksAsLines: InlineHandlers = {
  blockquote: childrenAsLines,
  heading: childrenAsLines,
  paragraph: childrenAsLines,
  table: childrenAsLines,
  thematicBreak: (_, __, build) => build.separate(),
  list: onOwnLines((node, importer, build) => {
    node.children.forEach((item, index) => {
      addItem(item, node.ordered ? `${(node.start ?? 1) + index}. ` : '- ', importer, build)
    })
  }),
  tableRow: onOwnLines((node, importer, build) => {
    node.children.forEach((cell, index) => {
      if (index > 0) build.text(' | ', {})
      importer.addInlines(cell.children, build)
    })
  }),
  code: onOwnLines((node, importer, build) => {
    for (const line of node.value.match(/[^\r\n]+/g) ?? []) {
      const value = line.replaceAll('\t', '    ')
      importer.addInlines([placed({type: 'inlineCode', value}, node)], build)
      build.separate()
    }
  }),
  math: onOwnLines((node, importer, build) => {
    const value = `${node.meta ?? ''} ${node.value}`.trim()
    importer.addInlines([placed({type: 'inlineMath', value}, node)], build)
  }),
  containerDirective: onOwnLines((node, importer, build) => {
    textDirective(
      {...node, type: 'textDirective', children: [], position: undefined},
      importer,
      build
    )
    importer.addInlines(node.children, build)
  }),
  leafDirective: onOwnLines(textDirective),
  definition: onOwnLines(linkDefinition),
  footnoteDefinition: onOwnLines((node, importer) => void importer.strayFootnotes.push(node))
}

function onOwnLines<Type extends Nodes>(add: Handler<Type>): Handler<Type> {
  return (node, importer, build) => {
    build.separate()
    add(node, importer, build)
    build.separate()
  }
}

function addItem(item: ListItem, marker: string, importer: Importer, build: InlineBuilder): void {
  const box = typeof item.checked === 'boolean' ? (item.checked ? '[x] ' : '[ ] ') : ''
  const [first, ...rest] = item.children
  build.separate()
  build.text(marker + box, {})
  importer.addInlines(first?.type === 'paragraph' ? first.children : first ? [first] : [], build)
  build.separate()
  importer.addInlines(rest, build)
}
