export type * from './construct.ts'
export type {Limits} from './limits.ts'
export type {
  BuiltInTokenType,
  Problem,
  Range,
  Token,
  TokenEvent,
  Tokens,
  TokenType
} from './token.ts'
export {tokenize, type TokenizeOptions} from './tokenize.ts'
