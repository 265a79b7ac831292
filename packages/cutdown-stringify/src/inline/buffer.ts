import type {Node} from 'cutdown-ast'
import type {State} from '../state.ts'
import type {Draft} from './draft.ts'

/**
 * Adds running text to a draft. Spaces, line breaks and the openers of spans are held back until
 * something solid comes, since Cutdown drops spaces at the edge of a line and of a span.
 */
export class InlineBuffer {
  readonly draft: Draft
  readonly state: State
  /** Comments that have no place in the text, and go above it. */
  readonly commentsAbove: string[] = []
  /** Comments that wait for a line ending. Those left at the end go below the text. */
  readonly comments: string[] = []
  /** The attribute block of the node that just ended, if that takes one. It may be empty. */
  #attributeBlock: string | undefined
  #spaces = 0
  /** The Text that has the waiting spaces, unless they have left its span. */
  #spacesOwner: Node | undefined
  #wantsBreak = false
  #avoidsBreak = false
  readonly #openers: string[] = []
  /** How many spans are open in the draft. */
  #depth = 0
  #isAtStart = true
  #isAtLineStart = true

  constructor(draft: Draft, state: State) {
    this.draft = draft
    this.state = state
  }

  /** Add text that has no whitespace but spaces. */
  text(value: string, node: Node): void {
    for (const [part] of value.matchAll(/ +|[^ ]+(?: [^ ]+){0,64}/g)) {
      if (part.startsWith(' ')) {
        this.#spaces += part.length
        if (this.#openers.length === 0) this.#spacesOwner = node
      } else {
        this.#flush()
        this.draft.addPlain(part)
      }
    }
  }

  /** Add markup. With `maySplit`, a line ending may part it from a character directly before. */
  markup(text: string, maySplit: boolean = false): void {
    const touches = !this.#isAtLineStart && this.#spaces === 0
    if (!this.#flush() && touches && maySplit) this.draft.allowLineEnding()
    this.draft.addMarkup(text)
  }

  /** End a node that takes attributes. They wait too: those of the last node go in the chain. */
  attributes(block: string): void {
    this.#attributeBlock = block
  }

  takeAttributes(): string | undefined {
    const block = this.#attributeBlock
    this.#attributeBlock = undefined
    return block
  }

  openSpan(delimiter: string): void {
    this.#openers.push(delimiter)
  }

  closeSpan(delimiter: string): void {
    if (this.#openers.length > 0) this.#flush()
    this.draft.addMarkup(this.takeAttributes() ?? '')
    if (this.#isAtLineStart) this.draft.addLineEnding(this.comments.splice(0))
    this.draft.addMarkup(delimiter)
    this.#isAtLineStart = false
    this.#spacesOwner = undefined
    this.#depth--
  }

  /** Go on on a new line, if that changes nothing. */
  softBreak(comments: readonly string[]): void {
    this.#wantsBreak = true
    for (const comment of comments) this.comments.push(comment)
  }

  /** Let no line end here, unless a comment needs it. */
  avoidBreak(): void {
    this.#avoidsBreak = true
  }

  hardBreak(): void {
    this.#wantsBreak = false
    this.markup('\\')
    // The line ending itself waits, as comments may come before it.
    this.#isAtLineStart = true
  }

  /** Whether the text so far ends in a TextBreak, which needs a line after it. */
  get endsInBreak(): boolean {
    return this.#isAtLineStart && !this.#isAtStart
  }

  /** Whether the text so far ends in spaces of its own. */
  get endsInSpace(): boolean {
    return this.#spacesOwner !== undefined
  }

  /** End the text. Another may follow in the same draft. */
  end(keepsSpaces: boolean = false): void {
    if (keepsSpaces) this.#flush()
    else this.#dropSpaces()
    this.draft.addMarkup(this.takeAttributes() ?? '')
    this.#isAtStart = this.#isAtLineStart = true
  }

  /** Add all that is held back, as something solid comes next. Return whether a line ended. */
  #flush(): boolean {
    const {draft} = this
    const spaces = this.#takeSpaces()
    draft.addMarkup(this.takeAttributes() ?? '')
    draft.addPlain(' '.repeat(spaces))

    // Several spaces at the end of a line would be read as one.
    const canBreak = draft.isMultiline && spaces < 2
    const wantsBreak = this.comments.length > 0 || (this.#wantsBreak && !this.#avoidsBreak)
    const breaks = !this.#isAtStart && (this.#isAtLineStart || (canBreak && wantsBreak))
    if (breaks) draft.addLineEnding(this.comments.splice(0))
    if (this.#isAtStart) for (const each of this.comments.splice(0)) this.commentsAbove.push(each)

    for (const opener of this.#openers) draft.addMarkup(opener)
    this.#depth += this.#openers.splice(0).length
    this.#isAtStart = this.#isAtLineStart = this.#wantsBreak = this.#avoidsBreak = false
    return breaks
  }

  /** How many of the waiting spaces can be written. */
  #takeSpaces(): number {
    if (this.#isAtLineStart) this.#dropSpaces()
    const spaces = this.#spaces
    const spacesOwner = this.#spacesOwner
    this.#spaces = 0
    this.#spacesOwner = undefined
    if (spaces < 2 || this.#depth === 0) return spaces
    if (spacesOwner) {
      this.state.cannotWrite(spacesOwner, 'a run of spaces in a span', 'One space is written.')
    }
    return 1
  }

  #dropSpaces(): void {
    if (this.#spacesOwner) {
      const what = 'a space at the start of a line or the end of a block'
      this.state.cannotWrite(this.#spacesOwner, what, 'It is left out.')
    }
    this.#spaces = 0
    this.#spacesOwner = undefined
  }
}
