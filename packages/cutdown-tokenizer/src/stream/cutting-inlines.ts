import {runningText} from '../block/running-text.ts'
import {skipSpaceBack} from '../characters.ts'
import {InlineTokenizer, type ChainRule} from '../inline/scanner.ts'
import type {CuttingTokenizer} from './cutting.ts'

/**
 * What the text after a cut must not start with, since it would lose its tie to the text before:
 * a line ending, an attribute block, or the second half of a surrogate pair.
 */
const tiedToTextBefore = /[\n\r{\udc00-\udfff]/

/**
 * Finds the last place in running text where nothing is open, and no construct so far has looked
 * at the end of the text.
 */
export class CuttingInlines extends InlineTokenizer {
  readonly #blocks: CuttingTokenizer
  readonly #extensionStarts: string
  #mayCut = false
  /** Where the last construct ended. */
  #plainStart = 0
  #cut = 0

  constructor(blocks: CuttingTokenizer, extensionStarts: string) {
    super(blocks.source, blocks.grammar, blocks.output)
    this.#blocks = blocks
    this.#extensionStarts = extensionStarts
  }

  override run(bounds: readonly number[], chainRule: ChainRule, literalUntil?: number): void {
    const type = this.output.open.at(-1)?.type ?? ''
    const isRunningText = chainRule !== 'never' && (type === 'paragraph' || type === 'content')
    this.#mayCut = isRunningText && literalUntil === undefined
    this.#plainStart = this.#cut = bounds[0]!
    super.run(bounds, chainRule, literalUntil)

    const cut = this.#cut
    const lastLine = bounds.at(-2)!
    if (cut === bounds[0]) return
    if (cut >= lastLine && cut < this.#blocks.textIsCertainFrom(lastLine)) return
    this.#blocks.mark(cut, (scanner, line) => {
      // The checkpoint has opened this token again, and `runningText` enters its own.
      scanner.output.exit()
      runningText(scanner, type, line.start)
    })
  }

  protected override step(index: number): number {
    this.#notePlacesUpTo(index)
    // An extension reads the source directly, so how far it looks is unknown.
    if (this.#extensionStarts.includes(this.source.charAt(index))) this.#mayCut = false
    return (this.#plainStart = super.step(index))
  }

  protected override endContent(): void {
    this.#notePlacesUpTo(this.end)
  }

  /** Note the last character of the plain text before `index`, and then `index` itself. */
  #notePlacesUpTo(index: number): void {
    const {source, openers} = this
    if (!this.#mayCut || this.content.reachedEnd) return
    if (openers.spans.length > 0 || openers.brackets.length > 0) return

    let last = skipSpaceBack(source, index, this.#plainStart) - 1
    if (tiedToTextBefore.test(source.charAt(last))) last--
    if (last >= this.#plainStart && /\S/.test(source.charAt(last))) this.#cut = last
    if (index < this.end && !tiedToTextBefore.test(source.charAt(index))) this.#cut = index
  }
}
