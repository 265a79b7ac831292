/**
 * The built-in types of token. An extension may use any other string for its own.
 */
export type BuiltInTokenType =
  // Between and within all others.
  | 'byteOrderMark'
  | 'comment'
  | 'lineEnding'
  | 'lineEndingBlank'
  | 'marker'
  | 'quoteMarker'
  | 'whitespace'
  // Characters that reach the tree.
  | 'escape'
  | 'joiningSpace'
  | 'literal'
  | 'name'
  | 'text'
  // Blocks.
  | 'codeBlock'
  | 'fileRef'
  | 'heading'
  | 'imageBlock'
  | 'list'
  | 'mathBlock'
  | 'meta'
  | 'metaText'
  | 'namedBlock'
  | 'paragraph'
  | 'quoteBlock'
  | 'refDefinition'
  | 'table'
  | 'thematicBreak'
  // Parts of blocks.
  | 'alignment'
  | 'bulletMarker'
  | 'cell'
  | 'checkedMarker'
  | 'content'
  | 'delimiterRow'
  | 'dropped'
  | 'fileFragment'
  | 'filePath'
  | 'fileQuery'
  | 'info'
  | 'listItem'
  | 'numberMarker'
  | 'row'
  | 'uncheckedMarker'
  // Inline content.
  | 'citeLink'
  | 'codeInline'
  | 'destination'
  | 'doubleQuote'
  | 'emphasis'
  | 'externalLink'
  | 'imageInline'
  | 'mathInline'
  | 'pageLink'
  | 'refLink'
  | 'singleQuote'
  | 'span'
  | 'strikethrough'
  | 'strong'
  | 'tagLink'
  | 'textBreak'
  | 'variable'
  // Attributes.
  | 'attribute'
  | 'attributeClass'
  | 'attributeId'
  | 'attributeKey'
  | 'attributeValue'
  | 'attributes'
  | 'blockAttributes'

/** The type of a token: a built-in one, or an extension's. */
export type TokenType = BuiltInTokenType | (string & {})

/** A stretch of the source, in UTF-16 offsets with the end exclusive. */
export interface Range {
  start: number
  end: number
}

/** A stretch of the source with a meaning. It is never empty. */
export interface Token extends Range {
  type: TokenType
}

/** A fault in the source. Its range covers what the author must change. */
export interface Problem extends Range {
  code: string
  /** A sentence that says what is wrong. */
  reason: string
  /** A sentence that says how the parser went on. */
  recovery: string
}

/** The start or the end of a token. */
export type TokenEvent = [kind: 'enter' | 'exit', token: Token]

/** A tokenized source. Iterate over it for balanced enter and exit events. */
export interface Tokens extends Iterable<TokenEvent> {
  source: string
  /**
   * Every token, in the order of entering. A token holds those after it that start before its end.
   * The tokens that hold none cover the source exactly.
   */
  list: Token[]
  problems: Problem[]
}

export function toTokens(source: string, list: Token[], problems: Problem[]): Tokens {
  return {source, list, problems, [Symbol.iterator]: () => eventsOf(list)}
}

/** The events that a list of tokens stands for. */
export function* eventsOf(list: readonly Token[]): Generator<TokenEvent> {
  const open: Token[] = []
  for (const token of list) {
    while (open.length > 0 && open.at(-1)!.end <= token.start) yield ['exit', open.pop()!]
    open.push(token)
    yield ['enter', token]
  }
  while (open.length > 0) yield ['exit', open.pop()!]
}

/** Whether a token only stands between content. */
export function isGap({type}: Token): boolean {
  switch (type) {
    case 'lineEnding':
    case 'lineEndingBlank':
    case 'whitespace':
    case 'quoteMarker':
    case 'comment':
    case 'byteOrderMark':
      return true
    default:
      return false
  }
}
