import type {BlockContent, Cell, CodeBlock, Row, Table} from 'cutdown-ast'
import type * as Md from 'mdast'
import {placed, valueOf, type Mdast} from '../nodes.ts'
import {leafDirective, namedBlock} from './directives.ts'
import {blocks, nestSections} from './flow.ts'
import {footnote, linkDefinition} from './definitions.ts'
import {htmlBlock} from './html.ts'
import type {Importer} from './importer.ts'
import {inlines} from './inlines.ts'
import {lists} from './list.ts'

/** The blocks for one node: mostly one. */
export function block(node: Md.Nodes, importer: Importer, isTopLevel: boolean): BlockContent[] {
  switch (node.type) {
    case 'paragraph':
      return paragraph(node, importer)
    case 'heading': {
      const children = inlines(node.children, importer, 'line')
      const heading = placed({type: 'Heading' as const, children}, node)
      return [{type: 'Section', level: node.depth, children: [heading]}]
    }
    case 'blockquote':
      return [{type: 'QuoteBlock', children: nestSections(blocks(node.children, importer))}]
    case 'list':
      return lists(node, importer)
    case 'code':
      return [codeBlock([node.lang, node.meta].filter(Boolean).join(' '), node.value)]
    case 'math':
      return [mathBlock(node, importer)]
    case 'table':
      return [table(node, importer)]
    case 'thematicBreak':
      return [{type: 'ThematicBreak'}]
    case 'html': {
      const html = htmlBlock(node, importer)
      return html ? [codeBlock('html', html)] : []
    }
    case 'definition':
      linkDefinition(node, importer)
      return []
    case 'footnoteDefinition':
      return [footnote(node, importer)]
    case 'containerDirective':
      return [namedBlock(node, node.children, importer)]
    case 'leafDirective':
      return leafDirective(node, importer)
    default:
      return otherBlock(node, importer, isTopLevel)
  }
}

function paragraph(node: Md.Paragraph, importer: Importer): BlockContent[] {
  const children = inlines(node.children, importer, 'lines')
  const [first] = children
  if (first?.type === 'ImageInline' && children.length === 1)
    return [{...first, type: 'ImageBlock'}]
  return first ? [{type: 'Paragraph', children}] : []
}

function codeBlock(language: string, value: string): CodeBlock {
  return {
    type: 'CodeBlock',
    language: language.replace(/[\t\n\r]/g, ' ').trim() || 'text',
    value: withLineFeeds(value)
  }
}

function mathBlock(node: Mdast<'math'>, importer: Importer): BlockContent {
  if (node.meta) {
    importer.report(node, 'Cutdown has no text beside a math fence', 'It starts the formula.')
  }
  const value = [node.meta, node.value].filter(Boolean).join('\n')
  return {type: 'MathBlock', value: withLineFeeds(value)}
}

function table(node: Md.Table, importer: Importer): Table {
  const columns = node.align?.length ?? node.children[0]?.children.length ?? 0
  let width = columns
  const children = node.children.map((row, index): Row => {
    width = Math.max(width, row.children.length)
    const excess = row.children[columns]
    if (excess) {
      const reason = 'The row has more cells than the head, and Markdown hides those'
      importer.report(excess, reason, 'They are kept, and Cutdown shows them.')
    }
    const cells = row.children.map((cell, column): Cell => {
      const children = inlines(cell.children, importer, 'line')
      return placed({type: 'Cell', row: Math.max(index - 1, 0), column, children}, cell)
    })
    return placed({type: 'Row', ...(index === 0 && {head: true}), children: cells}, row)
  })
  const align = Array.from({length: width}, (_, column) => node.align?.[column] ?? 'left')
  return {type: 'Table', kind: 'gfm', align, children}
}

function otherBlock(node: Md.Nodes, importer: Importer, isTopLevel: boolean): BlockContent[] {
  // mdast's types do not know remark-frontmatter's `toml`.
  const type: string = node.type
  const value = valueOf(node)
  if (type === 'yaml' || type === 'toml') {
    if (isTopLevel)
      return [{type: 'Meta', format: type, value: value && `${withLineFeeds(value)}\n`}]
    importer.report(node, 'Cutdown has no front matter in a container', 'It is a code block.')
    return [codeBlock(type, value)]
  }
  importer.reportUnknown(node)
  if ('children' in node) return blocks(node.children, importer)
  return value ? [codeBlock('', value)] : []
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}
