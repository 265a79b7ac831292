import type {Node} from 'cutdown-ast'
import {Lines} from '../lines.ts'
import {align, type Alignment, type Change} from './align.ts'
import type {Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import {continuation, extentOf, writeAnew, type Container, type Patchable} from './patchable.ts'

/** Line up the units of a container with those that it had. */
export function alignBlocks(
  olds: readonly Patchable[],
  blocks: readonly Patchable[],
  diff: TreeDiff,
  mustMove?: ReadonlySet<Patchable>
): Alignment<Patchable> {
  const byNode = new Map<Node | undefined, Patchable>(olds.map((old) => [old.node, old]))
  // Bare text has no node of its own, so runs of it are paired in order.
  const bareTexts = olds.filter(({isBare}) => isBare).reverse()
  return align(olds, blocks, (block) => {
    const old = block.isBare ? bareTexts.pop() : byNode.get(diff.originalOf(block.node))
    return old?.isBare === block.isBare && !mustMove?.has(block) ? old : undefined
  })
}

/** A container whose units have changed. */
export interface ChangedContainer {
  container: Container
  /** Where the line starts on which the container's content can. */
  start: number
  /** The nodes that stay in their place, and with them their comments. */
  staying: ReadonlySet<Node | undefined>
  /** The source of a unit that has moved here, if it can be used. */
  sourceOf(block: Patchable): string | undefined
}

/** The edit that takes units out and puts others in, or nothing if that takes more than lines. */
export function patchChange(
  change: Change<Patchable>,
  changed: ChangedContainer,
  diff: TreeDiff
): Edit | undefined {
  const {original, trivia} = diff
  const {source, lineEnding} = original
  const {container, staying} = changed
  const [above, below, first, last] = [
    change.above,
    change.below,
    change.removed[0],
    change.removed.at(-1)
  ].map((block) => block && extentOf(block))
  const top = first ?? below
  const prefix = top ? original.prefixOf(top) : ''
  // That line also holds the marker of an item, or the name of a block.
  if (prefix !== continuation(prefix)) return undefined

  const topLine = top ? Math.max(original.leadOf(top), changed.start) : changed.start
  const start = above ? original.endBelow(above) : topLine
  let end = last ? original.linesOf(last).end : start

  const orphans = new Lines()
  orphans.enter(container.rest, container.rest)
  const comments = trivia.commentsIn({start, end}).filter(({anchor}) => staying.has(anchor))
  orphans.comments(comments.map(({comment}) => comment!))
  let text = orphans.list.concat(linesOf(change.added, changed, diff)).join(lineEnding)

  const blank = container.hasBlankLines ? lineEnding + container.rest.trimEnd() : ''
  const gap = below ? original.tokensIn({start: end, end: original.linesOf(below).start}) : []
  const lacksBlank = below !== undefined && !gap.some(({type}) => type === 'lineEndingBlank')

  if (above && text) text = blank + lineEnding + text
  if (!above && !last) text += (below ? blank : '') + lineEnding
  else if (lacksBlank && (above || text)) text += blank
  if (!above && !text) {
    // The blank lines after the units go with them.
    const next = below && Math.min(original.leadOf(below), firstCommentLine(end, below))
    end = next ?? (source.startsWith(lineEnding, end) ? end + lineEnding.length : end)
  }
  return {start, end, text}

  function firstCommentLine(from: number, node: Node): number {
    const [comment] = trivia.commentsIn({start: from, end: original.linesOf(node).start})
    return comment ? original.lines.start(original.lines.point(comment.offset).line - 1) : Infinity
  }
}

/** The lines of some units: from the source for those that have only moved. */
function linesOf(
  blocks: readonly Patchable[],
  changed: ChangedContainer,
  {state, trivia}: TreeDiff
): string[] {
  const {container} = changed
  const lines: string[] = []
  let fresh: Patchable[] = []

  function add(more: readonly string[]): void {
    if (lines.length > 0 && more.length > 0 && container.hasBlankLines)
      lines.push(container.rest.trimEnd())
    for (const line of more) lines.push(line)
  }

  for (const block of blocks) {
    const text = changed.sourceOf(block)
    if (text === undefined) {
      fresh.push(block)
      continue
    }
    add(writeAnew(fresh, container, state))
    fresh = []
    const moved = new Lines()
    const {before, after} = trivia.outside(block.node)
    moved.enter(container.rest, container.rest)
    moved.comments(before)
    moved.list.push(text)
    moved.comments(after)
    add(moved.list)
  }
  add(writeAnew(fresh, container, state))
  return lines
}
