// These add math and directives to mdast's types.
/// <reference types="mdast-util-directive" />
/// <reference types="mdast-util-math" />
import type {Attribute} from 'cutdown-ast'
import {attributesOn, placed, spanning} from 'cutdown-remark/internal'
import type {
  Data,
  Literal,
  Node,
  Nodes,
  Paragraph,
  Parent,
  PhrasingContent,
  RootContent,
  Text
} from 'mdast'

// What the dialects add to mdast: a node for each part of Cutdown that Markdown lacks.

export interface NamedBlock extends Parent {
  type: 'namedBlock'
  name: string
}

/** `::name`. */
export interface Span extends Node {
  type: 'span'
  name: string
}

/** Text that a class sets off: `mark`, `sup`, `sub` or `ins`. */
export interface Styled extends Parent {
  type: 'styled'
  name: string
}

/** `""text""`. */
export interface Quoted extends Parent {
  type: 'quoted'
}

export interface Variable extends Literal {
  type: 'variable'
}

export interface Comment extends Literal {
  type: 'comment'
}

/** A piece of syntax whose meaning depends on its neighbours. Its dialect's transform removes it. */
export interface Marker extends Parent {
  type: 'marker'
  kind: string
  /** The named groups of the pattern that found it. */
  groups: Partial<Record<string, string>>
}

declare module 'mdast' {
  interface RootContentMap {
    comment: Comment
    marker: Marker
    namedBlock: NamedBlock
    quoted: Quoted
    span: Span
    styled: Styled
    variable: Variable
  }

  interface Data {
    /** The importer puts these on what the node becomes. */
    cutdownAttributes?: Attribute[] | undefined
    /** On a paragraph: it is the title of its named block. */
    isTitle?: boolean | undefined
    /** On a table: its first row is no head. */
    isHeadless?: boolean | undefined
    /** On a comment: it holds MDX's `import` or `export`. */
    isModuleCode?: boolean | undefined
    /** On a comment or code: it is a template tag that nothing has been decided about. */
    isTemplateTag?: boolean | undefined
    /** On a heading: the id that its site gave it. */
    slug?: string | undefined
  }
}

export function text(value: string): Text {
  return {type: 'text', value}
}

export function comment(value: string): Comment {
  return {type: 'comment', value}
}

export function paragraph(children: readonly RootContent[]): Paragraph {
  const position = spanning(children[0]?.position, children.at(-1)?.position)
  return placed({type: 'paragraph', children: children as PhrasingContent[]}, {position})
}

export function namedBlock(
  name: string,
  title: readonly RootContent[],
  body: readonly RootContent[],
  attributes: readonly Attribute[] = []
): NamedBlock {
  const children =
    title.length > 0 ? [{...paragraph(title), data: {isTitle: true}}, ...body] : [...body]
  return withAttributes({type: 'namedBlock', name, children}, attributes)
}

/** A Span with no attributes prints as it was typed, so each gets its name as a class. */
export function span(name: string, attributes: readonly Attribute[] = []): Span {
  return withAttributes({type: 'span', name}, attributes.length > 0 ? attributes : [classes(name)])
}

export function anchor(id: string): Span {
  return span('anchor', [{key: 'id', value: id}])
}

/** What parts two stretches of running text, until they are made paragraphs. */
export function boundary(): Marker {
  return {type: 'marker', kind: 'boundary', groups: {}, children: []}
}

export function classes(...names: string[]): Attribute {
  return {key: 'class', value: names}
}

export function flag(key: string): Attribute {
  return {key, value: ''}
}

export function withAttributes<const Result extends Nodes>(
  node: Result,
  attributes: readonly Attribute[]
): Result {
  if (attributes.length === 0) return node
  const data: Data = {...node.data, cutdownAttributes: attributesOn(node).concat(attributes)}
  return Object.assign(node, {data})
}

export function valueOf(attributes: readonly Attribute[], key: string): string | undefined {
  const value = attributes.findLast((attribute) => attribute.key === key)?.value
  return Array.isArray(value) ? value.join(' ') : value
}

export function without(attributes: readonly Attribute[], ...keys: string[]): Attribute[] {
  return attributes.filter(({key}) => !keys.includes(key))
}

export function idOf(node: Nodes): string | undefined {
  return valueOf(attributesOn(node), 'id')
}

/** The node, if it is a marker of this kind. */
export function asMarker(node: Nodes | undefined, kind: string): Marker | undefined {
  return node?.type === 'marker' && node.kind === kind ? node : undefined
}
