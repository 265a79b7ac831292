import {isGap} from 'cutdown-tokenizer/internal'
import type {Context} from '../context.ts'
import {isSameTree} from '../compare.ts'
import {lineEnding} from '../notes.ts'
import {standalone, type Lines} from '../lines.ts'
import {Formatter, type Source} from './formatter.ts'
import type {Branch} from './tokens.ts'

/** Top-level blocks whose meaning does not depend on those around them, and the gap above. */
interface Run {
  gap: Branch[]
  blocks: Branch[]
}

/**
 * Format a document one run of blocks at a time, and leave as typed each run that would change its
 * meaning. In a few odd places whitespace decides what a block is: `-{a}` is no list.
 */
export function formatByRuns(
  tokens: readonly Branch[],
  source: Source,
  context: Context,
  width: number | undefined
): Lines {
  const formatter = new Formatter(source, context, width)
  for (const [index, {gap, blocks}] of runsOf(tokens, source).entries()) {
    for (const token of gap) formatter.takeGap(token)
    formatter.endGap(index === 0 ? 'first' : 'always', blocks.length === 0)
    if (blocks.length > 0) for (const line of safeLines(blocks)) formatter.lines.add(line)
  }
  return formatter.lines

  /** The lines of a run: filled, else only laid out, else as typed. */
  function safeLines(blocks: readonly Branch[]): string[] {
    const {lines, text} = source
    const lineAt = (offset: number): number => lines.point(offset).line - 1
    const typed = text.slice(
      lines.start(lineAt(blocks[0]!.start)),
      lines.end(lineAt(blocks.at(-1)!.end))
    )
    const tree = context.parse(standalone(typed))
    for (const attempt of new Set([width, undefined])) {
      const result = new Formatter(source, context, attempt).document(blocks)
      if (isSameTree(context.parse(`\n${result.join('\n')}`), tree)) return result.list
    }
    return typed.split(lineEnding)
  }
}

/** The last run has no blocks. */
function runsOf(tokens: readonly Branch[], {grouped}: Source): Run[] {
  const runs: Run[] = []
  let gap: Branch[] = []
  for (const token of tokens) {
    if (isGap(token)) {
      gap.push(token)
      continue
    }
    const above = runs.at(-1)?.blocks ?? []
    const isTied = token.type === 'list' ? above.at(-1)?.type === 'list' : grouped.has(token.start)
    if (isTied) for (const each of gap.concat(token)) above.push(each)
    else runs.push({gap, blocks: [token]})
    gap = []
  }
  return runs.concat({gap, blocks: []})
}
