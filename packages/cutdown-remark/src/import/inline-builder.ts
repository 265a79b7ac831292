import type {
  Emphasis,
  InlineContent,
  Link,
  QuoteInline,
  Strikethrough,
  Strong,
  Text
} from 'cutdown-ast'
import type {Node} from 'unist'
import {extend, placed, pushAll} from '../nodes.ts'
import {meetWithoutSpace} from '../scripts.ts'

export type Styled = Emphasis | QuoteInline | Strikethrough | Strong
type Place = Pick<Node, 'position'>

/** Whether a text may go on over several lines, or is held to one, as a heading is. */
export type Extent = 'line' | 'lines'

/** All whitespace but a single space between two words, which needs no thought. */
const gaps = /([ \t\r\n]{2,}|[\t\r\n]|^ | $)/
const lineEnding = /[\r\n]/

/**
 * Builds inline nodes as the parser would give them. Whitespace waits until something visible
 * follows, and so does the start of a span. So no space stands at the edge of a block or a span,
 * and a soft break sees the characters on both its sides, whatever nodes they are in.
 */
export class InlineBuilder {
  readonly nodes: InlineContent[] = []
  readonly takesBreaks: boolean
  /** The open spans and links that are in the tree, from the outermost in. */
  readonly #open: Array<Styled | Link> = []
  #waitingSpans: Styled[] = []
  #gap = ''
  #gapPlace: Place = {}
  #hardBreaks: InlineContent[] = []
  /** The last visible text, if there has been any. */
  #before: string | undefined
  /** Whether a line ended where there was no Text to note it on. */
  #owesLineBreak = false

  constructor(extent: Extent) {
    this.takesBreaks = extent === 'lines'
  }

  text(value: string, place: Place): void {
    value.split(gaps).forEach((part, index) => {
      if (index % 2 === 1) {
        this.#gap = !this.#gap ? part : lineEnding.test(this.#gap + part) ? '\n' : ' '
        this.#gapPlace = place
      } else if (part) {
        this.#settle(part)
        this.#write(part, place)
      }
    })
  }

  /** Add a node that holds no more to be built. `text` is what it shows. */
  leaf(node: InlineContent, text: string): void {
    this.#settle(text)
    this.#owesLineBreak = false
    this.#siblings().push(node)
  }

  hardBreak(place: Place): void {
    this.#hardBreaks.push(placed({type: 'TextBreak'}, place))
  }

  /** Set what follows off from what there is: on a line of its own where it can be. */
  separate(): void {
    if (!this.takesBreaks) this.text(' ', {})
    else if (this.#before !== undefined && this.#hardBreaks.length === 0) this.hardBreak({})
  }

  isIn(type: Styled['type']): boolean {
    return [...this.#open, ...this.#waitingSpans].some((node) => node.type === type)
  }

  /** Add a span around what `fill` adds, unless that is nothing. */
  span(node: Styled, fill: () => void): void {
    this.#waitingSpans.push(node)
    fill()
    if (!this.#waitingSpans.pop()) this.#open.pop()
  }

  /** Add a link around what `fill` adds. Spaces at its edges stay inside. */
  link(node: Link, text: string, fill: () => void): void {
    this.leaf(node, text)
    this.#open.push(node)
    fill()
    this.#settleGap('')
    this.#open.pop()
  }

  /** Put what has waited into the tree, now that `next` follows. */
  #settle(next: string): void {
    this.#settleGap(next)
    for (const span of this.#waitingSpans) {
      this.#siblings().push(span)
      this.#open.push(span)
    }
    this.#waitingSpans = []
    this.#before = next
  }

  #settleGap(next: string): void {
    const gap = this.#gap
    const before = this.#before
    this.#gap = ''
    if (this.#hardBreaks.length > 0) return pushAll(this.#siblings(), this.#hardBreaks.splice(0))
    if (!gap || before === undefined) return

    if (lineEnding.test(gap)) {
      if (!meetWithoutSpace(before, next)) this.#write(' ', this.#gapPlace)
      if (this.takesBreaks) this.#breakLine()
    } else {
      const collapses = this.#open.some((node) => node.type !== 'Link')
      this.#write(collapses ? ' ' : ' '.repeat(gap.length), this.#gapPlace)
    }
  }

  #breakLine(): void {
    const last = this.#siblings().at(-1)
    this.#owesLineBreak = last?.type !== 'Text'
    if (last?.type === 'Text') ((last.data ??= {}).lineBreaks ??= []).push(last.value.length)
  }

  #write(value: string, place: Place): void {
    const siblings = this.#siblings()
    if (siblings.at(-1)?.type !== 'Text') siblings.push({type: 'Text', value: ''})
    if (this.#owesLineBreak) this.#breakLine()
    const text = siblings.at(-1) as Text
    text.value += value
    extend(text, place.position && {...place.position})
  }

  #siblings(): InlineContent[] {
    return this.#open.at(-1)?.children ?? this.nodes
  }
}
