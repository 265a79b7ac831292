import type {ParseOptions} from 'cutdown-parse'
import type {BuiltInTokenType, Problem} from 'cutdown-tokenizer'
import type {Event} from 'micromark-util-types'

/** Cutdown's types of token, by the names that they have in micromark. */
export type CutdownTokenTypeMap = {
  [
    Type in BuiltInTokenType | 'document' as `cutdown${Capitalize<Type>}`
  ]: `cutdown${Capitalize<Type>}`
}

/** What `cutdownHtml` needs of the parse, since a handler sees just one token. */
interface Handover {
  events: Event[]
  options: ParseOptions
}

declare module 'micromark-util-types' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges by extending
  interface TokenTypeMap extends CutdownTokenTypeMap {}

  interface Token {
    /** On `cutdownDocument`: the faults that the grammar found. */
    problems?: Problem[] | undefined
    /** On `cutdownDocument`; not public. */
    _cutdown?: Handover | undefined
  }
}
