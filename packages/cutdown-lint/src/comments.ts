import type {Range} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'
import type {Mute} from './finding.ts'
import type {SourceText} from './source-text.ts'

const directive = /^#[ \t]*lint ignore(?![^ \t])/

/** What the `# lint ignore` comments of a document say. */
export interface Directives {
  mutes: Mute[]
  /** Where they name a rule. */
  names: Range[]
}

export function isDirective(comment: string): boolean {
  return directive.test(comment)
}

/** Each such comment holds up to the end of the next block, or for all the text that it is in. */
export function readDirectives(text: SourceText): Directives {
  const result: Directives = {mutes: [], names: []}
  if (!text.source.includes('lint ignore')) return result
  const {passages} = text
  let waiting: Range[] = []
  let next = 0

  for (const token of text.tokens) {
    if (token.type === 'comment' && isDirective(text.slice(token))) {
      while (next < passages.length && passages[next]!.block.end <= token.start) next++
      const around = passages[next]?.block
      if (around && around.start < token.start) read(token, around)
      else waiting.push(token)
    } else if (waiting.length > 0 && !isGap(token)) {
      for (const comment of waiting) read(comment, {start: comment.start, end: token.end})
      waiting = []
    }
  }
  for (const comment of waiting) read(comment, {start: comment.start, end: Infinity})
  return result

  function read(comment: Range, {start, end}: Range): void {
    const list = text.slice(comment).replace(directive, '')
    const names = [...list.matchAll(/[^\s,]+/g)]
    if (names.length === 0) result.mutes.push({start, end})
    for (const {0: name, index} of names) {
      const offset = comment.end - list.length + index
      result.mutes.push({start, end, rules: [name]})
      result.names.push({start: offset, end: offset + name.length})
    }
  }
}
