import type {BuiltInTokenType, TokenType} from 'cutdown-tokenizer'

/** How an editor shows a token. Tokens nest, and so do their looks. */
export type Look =
  | 'attributes'
  | 'bullet'
  | 'comment'
  | 'dropped'
  | 'emphasis'
  | 'heading'
  | 'literal'
  | 'marker'
  | 'name'
  | 'space'
  | 'strikethrough'
  | 'strong'
  | 'target'

const tokenTypes: Record<Look, BuiltInTokenType[]> = {
  heading: ['heading'],
  emphasis: ['emphasis'],
  strong: ['strong'],
  strikethrough: ['strikethrough'],
  dropped: ['dropped'],
  comment: ['comment'],
  marker: ['marker', 'alignment', 'escape', 'textBreak'],
  bullet: ['bulletMarker', 'numberMarker', 'checkedMarker', 'uncheckedMarker', 'quoteMarker'],
  literal: ['literal'],
  name: ['name', 'info'],
  target: ['destination', 'filePath', 'fileQuery', 'fileFragment'],
  attributes: ['attributes', 'blockAttributes'],
  space: ['joiningSpace']
}

/** The look of each type of token that has one. */
export const looks: ReadonlyMap<TokenType, Look> = new Map(
  Object.entries(tokenTypes).flatMap(([look, types]) => types.map((type) => [type, look as Look]))
)
