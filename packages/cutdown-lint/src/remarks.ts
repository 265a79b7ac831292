import type {Range} from 'cutdown-tokenizer'
import type {Passage} from './passages.ts'
import type {SourceText} from './source-text.ts'

const label =
  /^(?:TODO|FIXME|NOTE|XXX|HACK|DRAFT|WIP|SPDX-|Copyright\b|\(c\)|©|-\*-|vim?:|[A-Z]{2,}:)/
const labelInAnyCase =
  /^(?:todo|fixme|(?:note|draft|source|status|author|owner):)|\bdo(?: not|n['’]t) (?:edit|publish)/i

/** Whether a comment's text starts as notes to oneself do, and titles or prose do not. */
export function isRemark(text: string): boolean {
  return label.test(text) || labelInAnyCase.test(text)
}

/** A line of running text that ends directly above a comment. */
export interface TextAbove extends Range {
  text: string
  passage: Passage
}

/** The text that a comment's line would go on with, if it were no comment. */
export function textAbove(comment: Range, text: SourceText): TextAbove | undefined {
  const index = text.lineIndex(comment.start) - 1
  const line = text.line(index)
  if (/^\s*(?:#|$)/.test(line)) return undefined
  const start = text.lines.start(index)
  const passage = text.passageAt(start + line.trimEnd().length - 1)
  const type = passage?.block.type
  if (!passage || (type !== 'paragraph' && type !== 'content')) return undefined
  return {start, end: start + line.length, text: line, passage}
}
