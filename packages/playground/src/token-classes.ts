import type {TokenType} from 'cutdown'
import {looks} from 'cutdown-editor/internal'

/** The CSS class for each type of token that has one: see styles/tokens.css. */
export const tokenClasses: ReadonlyMap<TokenType, string> = new Map(
  Array.from(looks, ([type, look]) => [type, `token-${look}`])
)
