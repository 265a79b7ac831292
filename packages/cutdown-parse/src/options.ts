import type {BlockContent, FileRefGroup, InlineContent} from 'cutdown-ast'
import type {Limits, Range, SyntaxExtension, Token, TokenType} from 'cutdown-tokenizer'
import type {VFile} from 'vfile'

/** What a token handler works with. It reads its token's children once, from first to last. */
export interface TreeBuilder {
  /** The next token directly in `parent`. Attribute blocks are taken care of, and never show. */
  next(parent: Token): Token | undefined
  /** A stretch of the source, with each tab read as a space. */
  slice(range: Range): string
  /** The text in a token: markers left out, escapes resolved, lines joined. */
  text(token: Token): string
  /** The rest of a token as inline nodes, or as much as stands before a token of type `until`. */
  inlines(token: Token, until?: TokenType): InlineContent[]
  /** The rest of a token as blocks. */
  blocks(token: Token): BlockContent[]
}

/** Makes the node for a token. The builder adds its position and its attributes. */
export type TokenHandler<Builder = TreeBuilder> = (
  token: Token,
  build: Builder
) => BlockContent | InlineContent

/** What an extension adds to the parser: constructs, and the nodes for their tokens. */
export interface ParseExtension extends SyntaxExtension {
  /** Handlers by token type. */
  fromTokens?: Readonly<Record<string, TokenHandler>> | null | undefined
}

/** File extensions, without the dot, for each kind of media. */
export type FileGroups = {[Group in FileRefGroup['group']]?: readonly string[] | null | undefined}

/** The parser's options that also work as unified settings. */
export interface ParseSettings extends Limits {
  /** Make the parser's messages errors. Parsing still goes on. Default: `false`. */
  strict?: boolean | null | undefined
  /** Lists of file extensions, each in place of the default for its group. */
  fileGroups?: FileGroups | null | undefined
}

/** Options of `cutdownParse`. */
export interface ParseOptions extends ParseSettings {
  /** Extensions, after those that plugins have added. */
  extensions?: readonly ParseExtension[] | null | undefined
}

/** Options of `fromCutdown`, `fromTokens` and `toSpecResult`. */
export interface FromCutdownOptions extends ParseOptions {
  /** The file that takes the messages, and `data.cutdown`. */
  file?: VFile | null | undefined
}
