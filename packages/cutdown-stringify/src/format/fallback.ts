import {isGap} from 'cutdown-tokenizer/internal'
import type {State} from '../state.ts'
import {isSameTree} from '../compare.ts'
import {lineEnding} from '../trivia.ts'
import {standalone, type Lines} from '../lines.ts'
import {Formatter, type Source} from './formatter.ts'
import type {TokenTree} from './tokens.ts'

/** Top-level blocks whose meaning does not depend on those around them, and the gap above. */
interface BlockGroup {
  gap: TokenTree[]
  blocks: TokenTree[]
}

/**
 * Format a document one group of blocks at a time, and leave as typed each group that would change its
 * meaning. In a few odd places whitespace decides what a block is: `-{a}` is no list.
 */
export function formatEachGroup(
  tokens: readonly TokenTree[],
  source: Source,
  state: State,
  width: number | undefined
): Lines {
  const formatter = new Formatter(source, state, width)
  for (const [index, {gap, blocks}] of groupsOf(tokens, source).entries()) {
    for (const token of gap) formatter.takeGap(token)
    formatter.endGap(index === 0 ? 'first' : 'always', blocks.length === 0)
    for (const line of safeLines(blocks)) formatter.lines.add(line)
  }
  return formatter.lines

  /** The lines of a group: filled, else only laid out, else as typed. */
  function safeLines(blocks: readonly TokenTree[]): string[] {
    const {lines, text} = source
    const [first, last] = [blocks[0], blocks.at(-1)]
    if (!first || !last) return []
    const typed = text.slice(
      lines.start(lines.lineOf(first.start)),
      lines.end(lines.lineOf(last.end))
    )
    const tree = state.parse(standalone(typed))
    for (const attempt of new Set([width, undefined])) {
      const result = new Formatter(source, state, attempt).document(blocks)
      if (isSameTree(state.parse(`\n${result.join('\n')}`), tree)) return result.list
    }
    return typed.split(lineEnding)
  }
}

/** The last group has no blocks. */
function groupsOf(tokens: readonly TokenTree[], {grouped}: Source): BlockGroup[] {
  const groups: BlockGroup[] = []
  let gap: TokenTree[] = []
  for (const token of tokens) {
    if (isGap(token)) {
      gap.push(token)
      continue
    }
    const above = groups.at(-1)?.blocks ?? []
    const isTied = token.type === 'list' ? above.at(-1)?.type === 'list' : grouped.has(token.start)
    if (isTied) for (const each of gap.concat(token)) above.push(each)
    else groups.push({gap, blocks: [token]})
    gap = []
  }
  return groups.concat({gap, blocks: []})
}
