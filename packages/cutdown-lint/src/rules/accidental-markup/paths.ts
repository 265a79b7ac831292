import type {Token} from 'cutdown-tokenizer'
import type {Context} from '../../context.ts'
import {offer, quote, type Finding} from '../../finding.ts'
import {insert} from '../../fixes.ts'

const root = String.raw`\b[A-Za-z]:|%\w+%|(?<!\S)(?:\.\.?|~)|\bHK[A-Z_]+|\w\\[\p{L}\p{N}]+`
const folder = String.raw`\\[\p{L}\p{N}_.$()-]+(?: [\p{Lu}(][\p{L}\p{N}_.()-]*)*`
let pathBehind: RegExp | undefined
/** How far back the start of a path is looked for. */
const reach = 120

/**
 * A Windows path in which a backslash is read as an escape or a line break.
 *
 *     C:\Users\_tmp      \\files\share
 *             ^^         ^^
 */
export function* paths(context: Context): Iterable<Finding> {
  for (const {tokens} of context.passagesWith(/\\/g)) {
    for (const token of tokens) {
      if (token.type !== 'escape' && token.type !== 'textBreak') continue
      if (!isInPath(token, context)) continue
      const typed = context.slice(token)
      const backslashes = typed === '\\\\' ? typed : '\\'
      const change = {edits: [insert(token.start, backslashes)], makes: [], scope: token}
      yield {
        place: token,
        reason: `${quote(typed)} is ${token.type === 'escape' ? 'an escape' : 'a line break'}, so this path loses a backslash`,
        note: `Type ${quote(backslashes + typed)}, or put the path in double backticks.`,
        ...offer(change, false, 'Keep the backslash')
      }
    }
  }
}

function isInPath({start, end}: Token, {source}: Context): boolean {
  const typed = source.slice(start, end)
  const before = source.slice(Math.max(start - reach, 0), start)
  if (typed === '\\\\') {
    const hostAhead = /(?:[\p{L}\p{N}][\p{L}\p{N}_.$-]{0,63}|[.?])\\(?![\\\s])/uy
    hostAhead.lastIndex = end
    return /(?:^|[\s("'“*_])$/.test(before.slice(-1)) && hostAhead.test(source)
  }
  // Two escapes in a row keep a delimiter from pairing, and are meant.
  if (source.startsWith(typed, end) || before.endsWith(typed)) return false
  // The rest of a relative path, from its escape on: `dir\*.txt`, `docs\_build\html`.
  const pathAhead = /(?<=[\p{L}\p{N}])\\(?:\*\.[\w*]|[_$~*][\w.-]{0,60}\\[\p{L}\p{N}])/uy
  pathAhead.lastIndex = start
  if (pathAhead.test(source)) return true
  pathBehind ??= new RegExp(`(?:${root})(?:${folder})*$`, 'u')
  return pathBehind.test(before)
}
