import type {Problem, TokenType} from './token.ts'

/** What an extension adds to the grammar, or takes from it. */
export interface SyntaxExtension {
  /** How the extension appears in the profile. */
  name: string
  /** Blocks, tried before the built-in ones. */
  block?: readonly BlockConstruct[] | null | undefined
  /** Inline constructs, tried before the built-in ones. */
  inline?: readonly InlineConstruct[] | null | undefined
  /** Names of constructs to turn off. What they would have taken is read as text. */
  disable?: readonly string[] | null | undefined
}

/** What block and inline constructs share. */
export interface Construct {
  /** The name by which `disable` turns it off. */
  name: string
  /** The characters that it can start with. It is tried nowhere else, and `\` escapes them. */
  firstCharacters: string
}

/** A kind of block. */
export interface BlockConstruct<Host = BlockScanner> extends Construct {
  /** Emit the block that starts on `line` and return `true`, or emit nothing and return `false`. */
  tokenize(scanner: Host, line: Line): boolean
}

/** A kind of inline content. */
export interface InlineConstruct<Host = InlineScanner> extends Construct {
  /**
   * Emit what starts at `start` and return where reading goes on, or emit nothing and return
   * `undefined`. Characters that are passed over without a token are text.
   */
  tokenize(scanner: Host, start: number): number | undefined
}

/** A line of the source, less the marks of the quotes around it. All but `index` are offsets. */
export interface Line {
  /** Which line it is, from 0. */
  readonly index: number
  /** How many of the open quotes it carries the mark of. */
  readonly depth: number
  /** Where its indentation starts. */
  readonly margin: number
  /** Its first character that is not whitespace. On a blank line, this equals `end`. */
  readonly start: number
  /** The end of its last character that is not whitespace. */
  readonly end: number
  /** Where its line ending starts, or the source ends. */
  readonly lineEnd: number
}

/** How a construct emits tokens. They go out in source order, and empty ones are left out. */
export interface Scanner {
  /** The whole document. All offsets point into it. */
  readonly source: string
  /** Start a token that holds others. */
  enter(type: TokenType, start: number): void
  /** End the token that was entered last: at `end`, or else where its last token ends. */
  exit(end?: number): void
  /** Emit a token that holds no others. The tree builder passes over the type `marker`. */
  token(type: TokenType, start: number, end: number): void
  /** Report a fault. */
  report(problem: Problem): void
}

/** A container that lasts until its closing line. */
export interface Fence {
  /** The whole text of the line that closes it. */
  closer: string
  /** What to report if no such line comes. */
  unclosed: Problem
}

/** What a block construct works with. Whitespace and line endings get their tokens unasked. */
export interface BlockScanner extends Scanner {
  /** Emit a part of the current line as inline content. */
  inline(start: number, end: number): void
  /** Emit inline content from `start` to where a paragraph would end, as a token of `type`. */
  text(type: TokenType, start: number): void
  /** Where the attribute blocks that end this part of a line start: `end` if there are none. */
  findAttributes(start: number, end: number): number
  /** Emit the attribute blocks that `findAttributes` found. They go to the block's node. */
  attributes(start: number, end: number): void
  /** Take the lines of only attributes directly below the current one. */
  attributeLines(): void
  /** The next line that is no comment, unless the container ends before it. */
  peek(): Line | undefined
  /** Make a line that `peek` gave the current one. */
  advance(line: Line): void
  /**
   * Take the next line as literal content of the block that began on `opener`, unless the
   * document or a quote ends. Its `margin` is past the container's indentation.
   */
  takeRawLine(opener: Line): Line | undefined
  /** Leave the token that was entered last open as a container of the blocks that follow. */
  openContainer(fence: Fence): void
}

/** What an inline construct works with. */
export interface InlineScanner extends Scanner {
  /** Where the inline content ends. */
  readonly end: number
  /** The UTF-16 unit at an offset, or -1 from `end` on. */
  code(index: number): number
  /** Where `closer` next stands in the content, or -1. Repeating a failed search costs nothing. */
  find(closer: string, from: number): number
  /** Close the open span of this type, or else open one. What never closes is text. */
  delimiter(type: TokenType, start: number, end: number): void
  /** Let an attribute block bind to the token that just ended. */
  acceptAttributes(): void
}
