import type {Nodes} from 'mdast'
import {placed} from '../nodes.ts'
import {linkDefinition} from './definitions.ts'
import {textDirective} from './directives.ts'
import type {Importer} from './importer.ts'
import type {InlineBuilder} from './inline-builder.ts'
import {addInlines} from './inlines.ts'

const blockTypes = new Set([
  'blockquote',
  'code',
  'containerDirective',
  'definition',
  'footnoteDefinition',
  'heading',
  'leafDirective',
  'list',
  'math',
  'paragraph',
  'table',
  'tableRow',
  'thematicBreak'
])

export function isBlock(node: Nodes): boolean {
  return blockTypes.has(node.type)
}

/**
 * Add a block where only inline content fits, as in a footnote: on lines of its own, with the
 * marks that a reader needs.
 */
export function addBlockAsLines(node: Nodes, importer: Importer, build: InlineBuilder): void {
  const add = (nodes: readonly Nodes[]): void => addInlines(nodes, importer, build)
  const addMarked = (mark: string, [first, ...rest]: readonly Nodes[]): void => {
    build.separate()
    build.text(mark, {})
    add(first?.type === 'paragraph' ? first.children : first ? [first] : [])
    build.separate()
    add(rest)
  }

  build.separate()
  switch (node.type) {
    case 'list':
      node.children.forEach((item, index) => {
        const marker = node.ordered ? `${(node.start ?? 1) + index}. ` : '- '
        const box = typeof item.checked === 'boolean' ? (item.checked ? '[x] ' : '[ ] ') : ''
        addMarked(marker + box, item.children)
      })
      break
    case 'tableRow':
      node.children.forEach((cell, index) => {
        if (index > 0) build.text(' | ', {})
        add(cell.children)
      })
      break
    case 'code':
      for (const line of node.value.match(/[^\r\n]+/g) ?? []) {
        add([placed({type: 'inlineCode', value: line.replaceAll('\t', '    ')}, node)])
        build.separate()
      }
      break
    case 'math':
      add([placed({type: 'inlineMath', value: `${node.meta ?? ''} ${node.value}`.trim()}, node)])
      break
    case 'containerDirective':
      textDirective(
        {...node, type: 'textDirective', children: [], position: undefined},
        importer,
        build
      )
      add(node.children)
      break
    case 'leafDirective':
      textDirective(node, importer, build)
      break
    case 'definition':
      linkDefinition(node, importer)
      break
    case 'footnoteDefinition':
      importer.strayFootnotes.push(node)
      break
    default:
      if ('children' in node) add(node.children)
  }
  build.separate()
}
