import type {BuiltInTokenType, TokenType} from 'cutdown'

/** The tokens of each look. Tokens nest, and so do their classes: see styles/tokens.css. */
const looks: Record<string, BuiltInTokenType[]> = {
  heading: ['heading'],
  emphasis: ['emphasis'],
  strong: ['strong'],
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

/** The CSS class for each type of token that has one. */
export const tokenClasses: ReadonlyMap<TokenType, string> = new Map(
  Object.entries(looks).flatMap(([look, types]) => types.map((type) => [type, `token-${look}`]))
)
