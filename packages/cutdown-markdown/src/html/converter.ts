import type {Attribute} from 'cutdown-ast'
import {placed} from 'cutdown-remark/internal'
import type {RootContent} from 'mdast'
import type {Node} from 'unist'
import {comment, text} from '../nodes.ts'
import {excerpt, type Reading} from '../reading.ts'
import {templateTag} from '../template-tags/mask.ts'
import {asBlocks, asInlines, isBlank} from '../tree.ts'
import {attributesOf} from './attributes.ts'
import {blockNames} from './names.ts'
import {
  componentPrefix,
  placeholderMark,
  type Element,
  type HtmlNode,
  type HtmlSource
} from './parse.ts'

/** Makes the nodes for an element: blocks, inline nodes, or both. */
export type ElementHandler = (element: Element, converter: Converter) => RootContent | RootContent[]

/** Elements in which text on lines of its own is meant as Markdown. */
export const markdownHolders: ReadonlySet<string> = new Set([
  'article',
  'aside',
  'center',
  'details',
  'div',
  'figure',
  'section'
])
/** What a site replaces even in HTML, and else each character that Markdown might read. */
const replaced = new RegExp(String.raw`${templateTag.source}|:[a-z\d_+-]{1,80}:`)
const replacedOrSign = new RegExp(`(${replaced.source})|[!-/:-@[-\`{-~]`, 'g')

/** Turns parsed HTML into the nodes that the importer knows. */
export class Converter {
  readonly reading: Reading
  readonly source: HtmlSource
  /** Whether blocks fit where the HTML stands. */
  readonly takesBlocks: boolean
  readonly #handlerOf: (name: string) => ElementHandler
  /** The parser repeats an element that was left open, with the same list of attributes. */
  readonly #seen = new Set<Element['attrs']>()
  readonly #neighbours = new Map<HtmlNode, Array<HtmlNode | undefined>>()

  constructor(
    reading: Reading,
    source: HtmlSource,
    takesBlocks: boolean,
    handlerOf: (name: string) => ElementHandler
  ) {
    this.reading = reading
    this.source = source
    this.takesBlocks = takesBlocks
    this.#handlerOf = handlerOf
  }

  all(nodes: readonly HtmlNode[]): RootContent[] {
    return nodes.flatMap((node) =>
      this.#one(node).map((made) =>
        made.type === 'marker' ? made : placed(made, this.placeOf(node))
      )
    )
  }

  blocks(element: Element): RootContent[] {
    return asBlocks(this.all(element.childNodes))
  }

  inlines(element: Element): RootContent[] {
    return asInlines(this.all(element.childNodes))
  }

  attributes(element: Element): Attribute[] {
    const attributes = attributesOf(element, this.source, this.reading)
    if (this.#seen.has(element.attrs))
      return attributes.filter(({key}) => key !== 'id' && key !== 'name')
    this.#seen.add(element.attrs)
    return attributes
  }

  /** The siblings before and after an element, whitespace aside. */
  neighboursOf(element: Element): Array<HtmlNode | undefined> {
    if (!this.#neighbours.has(element)) {
      const shown = (element.parentNode?.childNodes ?? []).filter((node) => {
        const markdown = this.source.nodeOf(node)
        return markdown ? !isBlank(markdown) : !('value' in node) || /\S/.test(node.value)
      })
      shown.forEach((node, index) =>
        this.#neighbours.set(node, [shown[index - 1], shown[index + 1]])
      )
    }
    return this.#neighbours.get(element) ?? []
  }

  placeOf({sourceCodeLocation: range}: HtmlNode): Pick<Node, 'position'> {
    return {position: range ? this.source.positionOf(range) : undefined}
  }

  /** A node's source, as a comment. */
  asComment(node: HtmlNode): RootContent {
    const range = node.sourceCodeLocation
    if (!range) return comment('')
    // The parser gives an element that is never closed no end.
    const last = 'childNodes' in node ? node.childNodes.at(-1)?.sourceCodeLocation : undefined
    const endOffset = Math.max(range.endOffset, last?.endOffset ?? 0)
    return comment(this.source.takeSource({...range, endOffset}))
  }

  #one(node: HtmlNode): RootContent[] {
    if ('tagName' in node) return [this.#handlerOf(node.tagName)(node, this)].flat()
    if ('value' in node) return this.#text(node, this.source.restore(node.value))
    if (!('data' in node) || !node.sourceCodeLocation) return []
    const markdown = this.source.take(node)
    if (markdown) return [markdown]
    const typed = this.source.takeSource(node.sourceCodeLocation)
    if (node.data !== placeholderMark) return [comment(typed.replace(/^<!--(?:-?>$)?|-->$/g, ''))]
    const note = 'A browser would hide it. It is kept as code.'
    this.reading.report(
      'not-in-cutdown',
      this.placeOf(node),
      `${excerpt(typed)} is never closed, so it is taken for a placeholder`,
      note
    )
    return [{type: 'inlineCode', value: typed}]
  }

  #text(node: HtmlNode, value: string): RootContent[] {
    const typed = node.sourceCodeLocation ? this.source.slice(node.sourceCodeLocation) : ''
    if (!/\S/.test(value)) return [text(value.replace(/[ \t]+/g, ' '))]
    const place = this.placeOf(node)
    const isRaw = this.reading.isRaw(place.position?.start.offset ?? -1)
    const isMarkdown = !isRaw && holdsMarkdown(node, typed) && !/<[a-z/!]/i.test(typed)
    if (!isMarkdown && (isRaw || !replaced.test(value)))
      return [text(value.replace(/[ \t]+/g, ' '))]

    const markdown = isMarkdown
      ? dedent(typed)
      : value
          .replace(/^[ \t]+/gm, '')
          .replace(replacedOrSign, (all, kept?: string) => kept ?? `\\${all}`)
    const blocks = this.reading.readPart(markdown, place)
    const [first] = blocks
    const nodes =
      blocks.length === 1 && first?.type === 'paragraph' && !first.data ? first.children : blocks
    return [
      text(/^\s/.test(value) ? ' ' : ''),
      ...nodes,
      text(/\s$/.test(value.slice(-1)) ? ' ' : '')
    ]
  }
}

function holdsMarkdown({parentNode: parent}: HtmlNode, typed: string): boolean {
  if (!parent || !('tagName' in parent)) return /^[ \t]*\r?\n/.test(typed)
  const flag = parent.attrs.find(({name}) => name === 'markdown')
  if (flag) return flag.value !== '0'
  // To kramdown and Python-Markdown, an inline element is part of the Markdown around it.
  if (!blockNames.has(parent.tagName) && hasMarkdownFlag(parent.parentNode)) return true
  return (
    parent.tagName.startsWith(componentPrefix) ||
    (markdownHolders.has(parent.tagName) && /^[ \t]*\r?\n/.test(typed))
  )
}

function hasMarkdownFlag(node: HtmlNode['parentNode']): boolean {
  return (
    !!node &&
    'attrs' in node &&
    node.attrs.some(({name, value}) => name === 'markdown' && value !== '0')
  )
}

/** Shift all lines left by as much as the first one with text is indented. */
function dedent(typed: string): string {
  const start = typed.search(/\S/)
  const size = start - typed.lastIndexOf('\n', start) - 1
  return typed.replace(/^[ \t]+/gm, (indent) => indent.slice(size))
}

/** The child elements that have one of some names. */
export function childElements(element: Element, ...names: string[]): Element[] {
  return element.childNodes.filter(
    (child): child is Element => 'tagName' in child && names.includes(child.tagName)
  )
}
