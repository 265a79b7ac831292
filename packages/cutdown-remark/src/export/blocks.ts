import type {FileRef, Meta, NamedBlock, Section} from 'cutdown-ast'
import type {Code, Heading, Link, RootContent} from 'mdast'
import {placed, type Mdast} from '../nodes.ts'
import {alert} from './alerts.ts'
import type {Exporter, Handlers} from './exporter.ts'
import {titleAttribute} from './inlines.ts'
import {listHandlers} from './list.ts'
import {exportMathBlock} from './math.ts'
import {tableHandlers} from './table.ts'

const headingDepths = [1, 2, 3, 4, 5, 6] as const

export const blockHandlers: Handlers = {
  ...listHandlers,
  ...tableHandlers,
  Section: heading,
  Paragraph(node, exporter) {
    const children = exporter.inlines(node)
    return children.length > 0 ? {type: 'paragraph', children} : []
  },
  QuoteBlock: (node, exporter) => ({type: 'blockquote', children: exporter.blocks(node)}),
  NamedBlock: (node, exporter) =>
    (exporter.writesAlerts ? alert(node, exporter) : undefined) ?? directive(node, exporter),
  CodeBlock: ({language, value}) => code(language, value),
  MathBlock: exportMathBlock,
  Meta: meta,
  ThematicBreak: () => ({type: 'thematicBreak'}),
  RefDefinition(node, exporter) {
    const label = exporter.footnoteNames.get(node)!
    if (label !== node.id) {
      const reason = `${exporter.targetName} cannot tell the footnote \`${node.id}\` from a later one of that name`
      exporter.report(node, reason, `It is now called \`${label}\`.`)
    }
    const text = exporter.inlines(node)
    const children =
      text.length > 0 ? [placed({type: 'paragraph' as const, children: text}, node)] : []
    return {type: 'footnoteDefinition', identifier: label.toLowerCase(), label, children}
  },
  FileRef: fileLink,
  FileRefGroup(node, exporter) {
    if (node.group !== 'image') {
      exporter.report(
        node,
        `${exporter.targetName} has no ${node.group} player`,
        'Each file is a link.'
      )
    }
    return node.children.map((file) => {
      const children = exporter
        .all([file])
        .map((made) =>
          node.group === 'image' && made.type === 'link'
            ? placed({type: 'image' as const, url: made.url, title: made.title, alt: ''}, made)
            : made
        )
      return placed({type: 'paragraph', children}, file)
    })
  }
}

export function heading({level, children: [line]}: Section, exporter: Exporter): Heading {
  const depth = headingDepths[level - 1]
  if (!depth) {
    const note = 'It is a heading of level 6.'
    exporter.report(line, `${exporter.targetName} has no heading of level ${level}`, note)
  }
  return placed({type: 'heading', depth: depth ?? 6, children: exporter.inlines(line)}, line)
}

function code(language: string, value: string): Code {
  const [, lang, meta] = /^(\S+)\s*([^]*)$/.exec(language === 'text' ? '' : language.trim()) ?? []
  return {type: 'code', lang: lang ?? null, meta: meta || null, value}
}

export function directive(node: NamedBlock, exporter: Exporter): Mdast<'containerDirective'> {
  const attributes = Object.fromEntries(
    (node.attributes ?? []).map(({key, value}) => [key, [value].flat().join(' ')])
  )
  // A directive's name has no dots, and starts and ends with a letter or a digit.
  const name = /^[a-z\d]([\w-]*[a-z\d])?$/i.test(node.name) ? node.name : 'div'
  if (name !== node.name) {
    attributes.class = `${node.name} ${attributes.class ?? ''}`.trim()
    const note = 'The directive is called `div`, with that name as a class.'
    exporter.report(node, `\`${node.name}\` is not a name for a directive`, note)
  }
  return {type: 'containerDirective', name, attributes, children: exporter.blocks(node)}
}

function meta(node: Meta, exporter: Exporter): RootContent | RootContent[] {
  const value = node.value.replace(/\n$/, '')
  // JSON is YAML too.
  const type = node.format === 'toml' ? 'toml' : 'yaml'
  const closer = type === 'toml' ? /^\+{3}[ \t]*$/m : /^-{3}[ \t]*$/m
  if (node === exporter.firstMeta && !closer.test(value)) {
    exporter.frontMatter = placed({type, value}, node)
    return []
  }
  const reason =
    node === exporter.firstMeta
      ? 'A line of this Meta would close the front matter'
      : `${exporter.targetName} has front matter only for the first page`
  exporter.report(node, reason, 'It is kept as a code block.')
  return code(node.format, value)
}

export function fileLink(node: FileRef): Link {
  const url = node.fragment ? `${node.path}#${node.fragment}` : node.path
  const children = [placed({type: 'text' as const, value: url}, node)]
  return {type: 'link', url, title: titleAttribute(node), children}
}
