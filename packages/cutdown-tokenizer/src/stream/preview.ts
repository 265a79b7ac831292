import {meta} from '../block/fence.ts'
import {skip} from '../characters.ts'
import type {Line} from '../construct.ts'
import {isGap, type Problem, type Token, type TokenType} from '../token.ts'
import type {TokenizeOptions} from '../tokenize.ts'
import {PreviewInlines} from './preview-inlines.ts'
import {TailTokenizer, tokensBefore, type Tail, type TailScan} from './tail.ts'

/** The tokens of a tail to which more will be added: without what may turn out to be a marker. */
export function scanForPreview(tail: Tail, options: TokenizeOptions): TailScan {
  const scanner = new PreviewTokenizer(tail, options)
  const {source, lines, list} = scanner.scan()
  const shown = tokensBefore(list, scanner.heldFrom)
  const end = endOfContent(shown, scanner.unfinishedFrom)
  return {source, lines, list: end === undefined ? shown : tokensBefore(shown, end)}
}

/** What a last line holds, after its quote marks, while it cannot be shown yet. */
const unfinishedMarkers = [
  // A heading's, a break's or an item's, and an item with no text.
  /=+[ \t]*|--?|\d{1,9}\.?|(?:-|\d{1,9}\.)[ \t][> \t]*|-[ \t]\[[ \txX]?\]?[ \t]*/,
  // A fence's opening line: its language may be cut short.
  /``?|```[^`]*|~~?|~~~[^~]*|\$\$?|\$\$\$[^$]*/,
  // A named block's opening or closing line, until it has a title: attributes may yet follow.
  /::?|:::[\w.-]*(?:[ \t]*\{[^]*|[ \t]*)/,
  // A definition's.
  /\[(?:\^[\w.-]*\]?)?/,
  // A file line: half a path must not be fetched.
  /\/[^ \t]*(?:[ \t]+(?:\{[^]*)?)?/,
  // A table's rule.
  /\|[-|:,. \t]*/
]

let unfinishedLine: RegExp | undefined

/** A tokenizer that leaves out the last line while it holds only half a marker. */
export class PreviewTokenizer extends TailTokenizer {
  override readonly inlines: PreviewInlines = new PreviewInlines(this)
  /** Everything from here on is held back. */
  heldFrom: number = this.source.length
  /** Where the text starts that can still be added to. */
  unfinishedFrom: number = this.source.length
  /** The index of the last line, if it is held back. */
  #heldLine = -1

  override scan(): TailScan {
    const {source, lines} = this
    const last = Math.max(lines.count - 1, 0)
    if (lines.end(last) === source.length) this.unfinishedFrom = lines.start(last)
    // Half a surrogate pair.
    if (/[\ud800-\udbff]/.test(source.slice(-1))) this.heldFrom--
    return super.scan()
  }

  holdFrom(offset: number): void {
    this.heldFrom = Math.min(this.heldFrom, offset)
  }

  override nextLine(): Line | undefined {
    const line = super.nextLine()
    if (!line || this.isComplete(line)) return line
    unfinishedLine ??= new RegExp(
      `[> \\t]*(?:${unfinishedMarkers.map(({source}) => source).join('|')})?$`,
      'y'
    )
    const start = this.lines.start(line.index)
    const isHeld = line.index === this.#heldLine || skip(unfinishedLine, this.source, start) > start
    return isHeld ? this.#hold(line) : line
  }

  override takeRawLine(opener: Line): Line | undefined {
    const above = this.line
    const line = super.takeRawLine(opener)
    const next = line ?? this.pending
    if (!next || this.isComplete(next)) return line
    const {marker} = this.rawFence ?? meta.kind
    if (!marker.startsWith(this.source.slice(next.start, next.end))) return line
    this.advance(above)
    return this.#hold(next)
  }

  /** Half of a Meta's data would be reported as invalid, so it waits for its closing line. */
  override report(problem: Problem): void {
    if (problem.code === 'CDN-0002' && !this.containers.isNested) this.holdFrom(problem.start)
  }

  #hold(line: Line): undefined {
    this.#heldLine = line.index
    this.holdFrom(this.lines.start(line.index))
    return undefined
  }
}

/** Tokens that show nothing of their own. */
// prettier-ignore
const wrappers: readonly TokenType[] = [
  'bulletMarker', 'cell', 'checkedMarker', 'codeInline', 'content', 'doubleQuote', 'emphasis',
  'heading', 'list', 'listItem', 'mathInline', 'numberMarker', 'paragraph', 'quoteBlock', 'row',
  'singleQuote', 'strikethrough', 'strong', 'table', 'uncheckedMarker'
]

/** Where the content ends, if unfinished wrappers with nothing in them follow it. */
function endOfContent(list: readonly Token[], unfinishedFrom: number): number | undefined {
  let end: number | undefined
  for (let index = list.length - 1; index >= 0; index--) {
    const token = list[index]!
    if (wrappers.includes(token.type) && token.end > unfinishedFrom) end = token.start
    else if (isGap(token) && token.end === end) end = token.start
    else if (!isGap(token) && token.type !== 'marker') break
  }
  return end
}
