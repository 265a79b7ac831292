import type {Node} from 'cutdown-ast'
import {Lines} from '../lines.ts'
import {align, type Alignment, type Change} from './align.ts'
import type {Edit} from './edits.ts'
import type {History} from './history.ts'
import {continuation, extentOf, writeUnits, type Site, type Unit} from './units.ts'

/** Line up the units of a container with those that it had. */
export function alignUnits(
  olds: readonly Unit[],
  units: readonly Unit[],
  history: History,
  mustMove?: ReadonlySet<Unit>
): Alignment<Unit> {
  const byNode = new Map<Node | undefined, Unit>(olds.map((old) => [old.node, old]))
  // Bare text has no node of its own, so runs of it are paired in order.
  const runs = olds.filter(({isBare}) => isBare).reverse()
  return align(olds, units, (unit) => {
    const old = unit.isBare ? runs.pop() : byNode.get(history.originalOf(unit.node))
    return old?.isBare === unit.isBare && !mustMove?.has(unit) ? old : undefined
  })
}

/** A container whose units have changed. */
export interface Sequence {
  site: Site
  /** Where the line starts on which the container's content can. */
  start: number
  /** The nodes that stay in their place, and with them their comments. */
  staying: ReadonlySet<Node | undefined>
  /** The source of a unit that has moved here, if it can be used. */
  sourceOf(unit: Unit): string | undefined
}

/** The edit that takes units out and puts others in, or nothing if that takes more than lines. */
export function patchChange(
  change: Change<Unit>,
  sequence: Sequence,
  history: History
): Edit | undefined {
  const {original, notes} = history
  const {source, lineEnding} = original
  const {site, staying} = sequence
  const [above, below, first, last] = [
    change.above,
    change.below,
    change.removed[0],
    change.removed.at(-1)
  ].map((unit) => unit && extentOf(unit))
  const top = first ?? below
  const prefix = top ? original.prefixOf(top) : ''
  // That line also holds the marker of an item, or the name of a block.
  if (prefix !== continuation(prefix)) return undefined

  const topLine = top ? Math.max(original.leadOf(top), sequence.start) : sequence.start
  const start = above ? original.endBelow(above) : topLine
  let end = last ? original.linesOf(last).end : start

  const orphans = new Lines()
  orphans.enter(site.rest, site.rest)
  const comments = notes.commentsIn({start, end}).filter(({anchor}) => staying.has(anchor))
  orphans.comments(comments.map(({comment}) => comment!))
  let text = orphans.list.concat(linesOf(change.added, sequence, history)).join(lineEnding)

  const blank = site.hasBlankLines ? lineEnding + site.rest.trimEnd() : ''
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
    const [comment] = notes.commentsIn({start: from, end: original.linesOf(node).start})
    return comment ? original.lines.start(original.lines.point(comment.offset).line - 1) : Infinity
  }
}

/** The lines of some units: from the source for those that have only moved. */
function linesOf(units: readonly Unit[], sequence: Sequence, {context, notes}: History): string[] {
  const {site} = sequence
  const lines: string[] = []
  let fresh: Unit[] = []

  function add(more: readonly string[]): void {
    if (lines.length > 0 && more.length > 0 && site.hasBlankLines) lines.push(site.rest.trimEnd())
    for (const line of more) lines.push(line)
  }

  for (const unit of units) {
    const text = sequence.sourceOf(unit)
    if (text === undefined) {
      fresh.push(unit)
      continue
    }
    add(writeUnits(fresh, site, context))
    fresh = []
    const moved = new Lines()
    const {before, after} = notes.outside(unit.node)
    moved.enter(site.rest, site.rest)
    moved.comments(before)
    moved.list.push(text)
    moved.comments(after)
    add(moved.list)
  }
  add(writeUnits(fresh, site, context))
  return lines
}
