import type {Node} from 'cutdown-ast'
import {Lines} from '../lines.ts'
import type {ParsedNode} from '../parsed.ts'
import {align, indexFinder, type Alignment, type Change} from './align.ts'
import type {Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import {
  continuation,
  extentOf,
  writeAnew,
  type Container,
  type OldPatchable,
  type Patchable
} from './patchable.ts'

/** Line up the blocks of a container with those that it had. */
export function alignBlocks(
  olds: readonly OldPatchable[],
  blocks: readonly Patchable[],
  diff: TreeDiff,
  mustMove?: ReadonlySet<Patchable>
): Alignment<OldPatchable, Patchable> {
  const indexOf = indexFinder(olds.map(({node}) => node))
  // Bare text has no node of its own, so it is paired in order.
  const bareTexts = olds.filter(({isBare}) => isBare).reverse()
  return align(olds, blocks, (block) => {
    const index = block.isBare ? bareTexts.pop()?.index : indexOf(diff.originalOf(block.node))
    if (index === undefined || mustMove?.has(block)) return undefined
    return olds[index]?.isBare === block.isBare ? index : undefined
  })
}

/** Tests whether a node is among those that stay. Only comments ask, so it is prepared on first use. */
export function stayingTest({kept}: Alignment<OldPatchable, Patchable>): (node: Node) => boolean {
  let staying: Set<Node> | undefined
  return (node) => (staying ??= new Set(kept.map(([, block]) => block.node))).has(node)
}

/** A container whose blocks have changed. */
export interface ChangedContainer {
  container: Container
  /** Where the line starts on which the container's content can. */
  start: number
  /** Whether a node stays in its place, and with it its comments. */
  isStaying: (node: Node) => boolean
  /** The source of a block that has moved here, if it can be used. */
  sourceOf: (block: Patchable, old: ParsedNode) => string | undefined
}

/** The edit that takes blocks out and puts others in, or nothing if that takes more than lines. */
export function patchChange(
  change: Change<OldPatchable, Patchable>,
  changed: ChangedContainer,
  diff: TreeDiff
): Edit | undefined {
  const {original, trivia} = diff
  const {source, lineEnding} = original
  const {container, isStaying} = changed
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

  const topLine = top ? Math.max(original.startWithComments(top), changed.start) : changed.start
  const start = above ? original.endBelow(above) : topLine
  let end = last ? original.linesOf(last).end : start

  const orphans = new Lines()
  orphans.enter(container.rest, container.rest)
  orphans.comments(trivia.commentsFor({start, end}, isStaying))
  let text = orphans.list.concat(linesOf(change.added, changed, diff)).join(lineEnding)

  const blank = container.hasBlankLines ? lineEnding + container.rest.trimEnd() : ''
  const gap = below ? original.tokensIn({start: end, end: original.linesOf(below).start}) : []
  const lacksBlank = below !== undefined && !gap.some(({type}) => type === 'lineEndingBlank')

  if (above && text) text = blank + lineEnding + text
  if (!above && !last) text += (below ? blank : '') + lineEnding
  else if (lacksBlank && (above || text)) text += blank
  if (!above && !text) {
    // The blank lines after the blocks go with them.
    const next = below && Math.min(original.startWithComments(below), firstCommentLine(end, below))
    end = next ?? (source.startsWith(lineEnding, end) ? end + lineEnding.length : end)
  }
  return {start, end, text}

  function firstCommentLine(from: number, node: ParsedNode): number {
    const [comment] = trivia.commentsIn({start: from, end: original.linesOf(node).start})
    return comment ? original.lines.start(original.lines.lineOf(comment.start)) : Infinity
  }
}

/** The lines of some blocks: from the source for those that have only moved. */
function linesOf(
  blocks: readonly Patchable[],
  changed: ChangedContainer,
  diff: TreeDiff
): string[] {
  const {stateWithTrivia: state, trivia} = diff
  const {container} = changed
  const lines: string[] = []
  let fresh: Patchable[] = []

  function add(more: readonly string[]): void {
    if (lines.length > 0 && more.length > 0 && container.hasBlankLines)
      lines.push(container.rest.trimEnd())
    for (const line of more) lines.push(line)
  }

  for (const block of blocks) {
    const old = block.isBare ? undefined : diff.originalOf(block.node)
    const text = old && changed.sourceOf(block, old)
    if (!old || text === undefined) {
      fresh.push(block)
      continue
    }
    add(writeAnew(fresh, container, state))
    fresh = []
    const moved = new Lines()
    const {before, after} = trivia.outside(block.node, old)
    moved.enter(container.rest, container.rest)
    moved.comments(before)
    moved.list.push(text)
    moved.comments(after)
    add(moved.list)
  }
  add(writeAnew(fresh, container, state))
  return lines
}
