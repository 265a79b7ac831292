import type {BlockContent, Cell, CodeBlock, Row, Table} from 'cutdown-ast'
import {markLanguage} from 'cutdown-ast/internal'
import type * as Md from 'mdast'
import {placed, type Mdast} from '../nodes.ts'
import {madeFrom} from './carry.ts'
import {leafDirective, namedBlock} from './directives.ts'
import {nestSections} from './flow.ts'
import {footnote, linkDefinition} from './definitions.ts'
import {htmlBlock} from './html.ts'
import type {BlockHandlers, Importer} from './importer.ts'
import {lists} from './list.ts'

// mdast's types do not know remark-frontmatter's `toml`.
const frontMatterHandlers = {yaml: frontMatter, toml: frontMatter}

export const blockHandlers: BlockHandlers = {
  ...frontMatterHandlers,
  paragraph,
  heading(node, importer) {
    const children = importer.inlines(node.children, 'line')
    const heading = placed({type: 'Heading' as const, children}, node)
    return [{type: 'Section', level: node.depth, children: [heading]}]
  },
  blockquote: (node, importer) => [
    {type: 'QuoteBlock', children: nestSections(importer.blocks(node.children))}
  ],
  list: lists,
  code(node) {
    const block = codeBlock([node.lang, node.meta].filter(Boolean).join(' '), node.value)
    return [node.lang ? markLanguage(block) : block]
  },
  math: (node, importer) => [mathBlock(node, importer)],
  table: (node, importer) => [table(node, importer)],
  thematicBreak: () => [{type: 'ThematicBreak'}],
  html(node, importer) {
    const html = htmlBlock(node, importer)
    return html ? [codeBlock('html', html)] : []
  },
  definition(node, importer) {
    linkDefinition(node, importer)
    return []
  },
  footnoteDefinition: (node, importer) => [footnote(node, importer)],
  containerDirective: (node, importer) => [namedBlock(node, node.children, importer)],
  leafDirective
}

function paragraph(node: Md.Paragraph, importer: Importer): BlockContent[] {
  const children = importer.inlines(node.children, 'lines')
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
      const children = importer.inlines(cell.children, 'line')
      return placed({type: 'Cell', row: Math.max(index - 1, 0), column, children}, cell)
    })
    return madeFrom<Row>({type: 'Row', ...(index === 0 && {head: true}), children: cells}, row)
  })
  const align = Array.from({length: width}, (_, column) => node.align?.[column] ?? 'left')
  return {type: 'Table', kind: 'gfm', align, children}
}

function frontMatter(
  node: Md.Literal & {type: 'yaml' | 'toml'},
  importer: Importer,
  isTopLevel: boolean
): BlockContent[] {
  const {type, value} = node
  if (isTopLevel) return [{type: 'Meta', format: type, value: value && `${withLineFeeds(value)}\n`}]
  importer.report(node, 'Cutdown has no front matter in a container', 'It is a code block.')
  return [codeBlock(type, value)]
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}
