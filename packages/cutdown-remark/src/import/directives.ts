import type {Attribute, BlockContent, NamedBlock} from 'cutdown-ast'
import type {Nodes} from 'mdast'
import {showAttributes} from '../attributes.ts'
import type {Mdast} from '../nodes.ts'
import {nestSections} from './flow.ts'
import {isName, type Importer} from './importer.ts'
import type {InlineBuilder} from './inline-builder.ts'

type OneLineDirective = Mdast<'leafDirective' | 'textDirective'>
type Directive = OneLineDirective | Mdast<'containerDirective'>

/** `:::name[label]{attributes}`. The label is the first paragraph, in both languages. */
export function namedBlock(
  node: Directive,
  content: readonly Nodes[],
  importer: Importer
): NamedBlock {
  const name = Array.from(node.name || '-', (char) => (isName(char) ? char : '-')).join('')
  const children = nestSections(importer.blocks(content))
  const result: NamedBlock = {type: 'NamedBlock', name, children}
  const attributes = attributesOf(node)
  if (name !== node.name) {
    attributes.push({key: 'data-name', value: node.name})
    const note = `The block is called \`${name}\`, with its name in the attribute \`data-name\`.`
    importer.report(node, `\`${node.name}\` is not a name in Cutdown`, note)
  }
  if (attributes.length > 0) result.attributes = attributes
  return result
}

/** `::name[label]{attributes}`. With only a name it is as likely to be prose, such as `::1`. */
export function leafDirective(node: Mdast<'leafDirective'>, importer: Importer): BlockContent[] {
  if (isBare(node)) return [{type: 'Paragraph', children: importer.inlines([node], 'line')}]
  importer.report(node, 'Cutdown has no leaf directives', 'It is a named block.')
  return [namedBlock(node, node.children, importer)]
}

/** `:name[label]{attributes}` stays as typed: remark-directive also finds one in `12:30`. */
export function textDirective(
  node: OneLineDirective,
  importer: Importer,
  build: InlineBuilder
): void {
  const marker = node.type === 'textDirective' ? ':' : '::'
  build.text(marker + node.name, node)
  if (node.children.length > 0) {
    build.text('[', {})
    importer.addInlines(node.children, build)
    build.text(']', node)
  }
  build.text(tailOf(node, marker, importer), node)
  if (!isBare(node)) {
    importer.report(node, 'Cutdown has no text directives', 'It is kept as text, as it was typed.')
  }
}

function isBare(node: Directive): boolean {
  return node.children.length === 0 && attributesOf(node).length === 0
}

/** What follows the name and the label. The source has it whole, repeated keys included. */
function tailOf(node: OneLineDirective, marker: string, importer: Importer): string {
  const {start, end} = node.position ?? {}
  const head = marker + node.name
  // Between lines the source would hold the marks of quotes.
  const source = start?.line === end?.line ? importer.slice(start?.offset, end?.offset) : undefined
  const labelEnd = node.children.at(-1)?.position?.end.offset
  if (source?.startsWith(head)) {
    if (node.children.length === 0) return source.slice(head.length)
    if (labelEnd) return source.slice(source.indexOf(']', labelEnd - start!.offset!) + 1)
  }
  const attributes = attributesOf(node)
  return attributes.length > 0 ? showAttributes(attributes) : ''
}

function attributesOf(node: Directive): Attribute[] {
  const attributes: Attribute[] = []
  for (const [key, value] of Object.entries(node.attributes ?? {})) {
    if (typeof value !== 'string') continue
    const words = key === 'class' ? value.match(/[^ \t\r\n]+/g) : undefined
    if (words !== null) attributes.push({key, value: words ?? value.replace(/\r\n|[\t\r\n]/g, ' ')})
  }
  return attributes
}
