import {skipName, skipSpace} from '../characters.ts'
import * as Code from '../codes.ts'
import {scanAttributeBlock} from '../inline/attribute-block.ts'
import {InlineTokenizer} from '../inline/scanner.ts'
import type {PreviewTokenizer} from './preview.ts'

/**
 * Reads text that can still be added to as if its open spans, code and math will close, and holds
 * back any other construct that is cut short.
 */
export class PreviewInlines extends InlineTokenizer {
  readonly #blocks: PreviewTokenizer
  #isUnfinished = false

  constructor(blocks: PreviewTokenizer) {
    super(blocks.source, blocks.grammar, blocks.output)
    this.#blocks = blocks
  }

  override begin(bounds: readonly number[]): void {
    super.begin(bounds)
    const blocks = this.#blocks
    const type = this.output.open.at(-1)?.type
    const isTitle = this.end < blocks.line.end
    const runsOn = (type === 'paragraph' || type === 'content') && !isTitle
    this.#isUnfinished = runsOn
      ? !blocks.nextLine()
      : skipSpace(this.source, this.end) === this.source.length
    if (this.#isUnfinished)
      blocks.unfinishedFrom = Math.min(blocks.unfinishedFrom, this.content.start)
  }

  /** Code and math close at the end, where half of their closer may already stand. */
  override find(closer: string, from: number): number {
    const index = super.find(closer, from)
    if (index >= 0 || !this.#isUnfinished || (closer !== '``' && closer !== '$$')) return index
    const last = this.end - 1
    return last >= from && this.source[last] === closer[0] ? last : this.end
  }

  protected override step(index: number): number {
    if (!this.#isUnfinished) return super.step(index)
    const {brackets} = this.openers
    const bracket = brackets.at(-1)
    const isBracket = this.code(index) === Code.rightBracket
    this.content.reachedEnd = false
    const next = super.step(index)
    if (isBracket && !bracket) return next
    const heldFrom = this.#isCutShort(index, next) ? index : this.#awaitsAttributes(index, next)
    if (heldFrom === undefined) return next

    // A link without its destination is shown as its text, so its `[` is open again.
    if (isBracket && bracket) brackets.push(bracket)
    this.#blocks.holdFrom(heldFrom)
    return this.end
  }

  protected override endContent(): void {
    if (!this.#isUnfinished) return
    const {openers, end} = this
    for (const {image, marker} of openers.brackets) {
      marker.type = 'marker'
      if (image) this.#blocks.holdFrom(image.marker.start)
    }
    for (let span; (span = openers.spans.at(-1));) openers.close(span, span.type, {start: end, end})
  }

  /** Where to hold back from, if a construct is complete but the attributes after it are not. */
  #awaitsAttributes(start: number, next: number): number | undefined {
    const {content, end} = this
    if (this.output.cursor <= start) return undefined
    const code = this.source.charCodeAt(start)
    // This block is bound to a node, and the rest of its chain is cut short.
    if (code === Code.leftBrace) return content.reachedEnd && next < end ? next : undefined
    if (code !== Code.colon) return undefined

    // A span is empty, so without its attributes it would show as its source.
    const after = content.skipSpace(next)
    if (after >= end) return start
    if (this.code(after) !== Code.leftBrace) return undefined
    return scanAttributeBlock(content, after) < 0 && content.reachedEnd ? start : undefined
  }

  /** Whether the construct that was tried from `start` to `next` needs more text to be decided. */
  #isCutShort(start: number, next: number): boolean {
    const {source, end} = this
    const code = source.charCodeAt(start)
    const isLast = next >= source.length
    // A span's name may go on.
    if (code === Code.colon) return isLast
    if (this.output.cursor > start || !this.grammar.inline[code]) return false
    if (isLast) return true
    if (!this.content.reachedEnd) return false
    if (source.startsWith('{{', start)) return skipName(source, start + 2) >= source.length - 1
    // Half of a delimiter is text once a space follows. These two reach across spaces and lines.
    return start + 1 < end || code === Code.leftBrace || code === Code.backslash
  }
}
