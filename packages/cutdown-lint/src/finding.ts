import type {Range} from 'cutdown-tokenizer'
import type {Position} from 'unist'
import type {Context} from './context.ts'
import type {Edit} from './fixes.ts'
import type {RuleName} from './options.ts'

/** A stretch of the source, and the position of the node that it was taken from, if any. */
export interface Place extends Range {
  position?: Position | undefined
}

/** A stretch of the source in which one rule, or else every rule, says nothing. */
export interface Mute extends Range {
  rule?: RuleName
}

/** What a rule has found. */
export interface Finding {
  place: Place
  /** A sentence that says what is wrong. */
  reason: string
  /** A sentence that says what to type instead. */
  note: string
  /** In source order. */
  fix?: Edit[] | undefined
  /** What is misread because of this fault. Findings there would only echo it, or do harm. */
  mutes?: Mute | undefined
  /** For a link to another file: its URL. Whether it is a fault is settled by `checkLinks`. */
  url?: string
}

export type Rule = (context: Context) => Iterable<Finding>

const longestQuote = 40

/** A piece of the document, fit to stand in a message: short, and on one line. */
export function quote(text: string): string {
  const shown = text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text
  return `\`${shown.replace(/[\p{Cc}\p{Cs}]/gu, ' ')}\``
}
