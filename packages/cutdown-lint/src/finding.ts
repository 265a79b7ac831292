import type {Range} from 'cutdown-tokenizer'
import type {Position} from 'unist'
import type {Context} from './context.ts'
import type {Change} from './fixes.ts'

/** A stretch of the source, and the position of the node that it was taken from, if any. */
export interface Place extends Range {
  position?: Position | undefined
}

/** A stretch of the source in which some rules, or else all, say nothing. */
export interface Mute extends Range {
  rules?: readonly string[]
}

/** A suggestion that is not verified yet. */
export interface Proposal {
  description: string
  change: Change
}

/** What a rule has found. */
export interface Finding {
  place: Place
  /** A sentence that says what is wrong. */
  reason: string
  /** A sentence that says what to type instead. */
  note: string
  /** A change that is certain to be what the author meant. */
  fix?: Change | undefined
  /** Changes that may be, the likeliest first. */
  suggestions?: Proposal[] | undefined
  /** The offset that decides whether it is muted, if that is not the start of `place`. */
  at?: number
  /** What is misread because of this fault. Findings there would only echo it, or do harm. */
  mutes?: Mute | undefined
  /** For a link to another file: its URL. Whether it is a fault is settled by `checkLinks`. */
  url?: string
  /** For a key that a Meta lacks: its name. It is no fault if `supplyMetaKeys` says so. */
  missingKey?: string | undefined
}

export type Rule = (context: Context) => Iterable<Finding>

/** A change as a finding's fix if it is safe, and else as its suggestion. */
export function offer(
  change: Change | undefined,
  isSafe: boolean,
  description: string
): Pick<Finding, 'fix' | 'suggestions'> {
  return !change || isSafe ? {fix: change} : {suggestions: [{description, change}]}
}

const longestQuote = 40

/** A piece of the document, fit to stand in a message: short, and on one line. */
export function quote(text: string): string {
  return quoteWhole(text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text)
}

/** The same for what the author must type, which is of no use when it is cut short. */
export function quoteWhole(text: string): string {
  return `\`${text.replace(/[\p{Cc}\p{Cs}]/gu, ' ')}\``
}
