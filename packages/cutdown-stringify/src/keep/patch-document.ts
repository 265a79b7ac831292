import type {Document, Node} from 'cutdown-ast'
import {topLevel} from '../block/place.ts'
import {areSameTrees, isSameTree} from '../compare.ts'
import {childrenOf, type Context} from '../context.ts'
import {standalone} from '../lines.ts'
import {writeDocument} from '../to-cutdown.ts'
import {applyEdits, type Edit} from './edits.ts'
import type {History} from './history.ts'
import {Grain, isUnchanged, patchLines} from './patch-block.ts'
import {alignUnits, patchChange} from './patch-sequence.ts'
import {extentOf, unitsOf, type Site, type Unit} from './units.ts'

/**
 * The source of a changed tree, with as little written anew as possible.
 *
 * No edit is trusted. Each patched block, and then the whole, is parsed and held against the tree;
 * if it differs, more around the change is written anew, and in the end everything.
 */
export function patchDocument(history: History): string {
  const {original, context, tree} = history
  const byteOrderMark = original.source.slice(0, original.lines.start(0))
  const fresh = writeDocument(tree, context)
  const isRight = checker(fresh, context, (parsed) => isSameTree(parsed, tree))

  for (const isCautious of [false, true]) {
    const text = patchTopLevel(history, isCautious)
    if (text !== undefined && isRight(text)) return text
  }
  const start = fresh.startsWith('\uFEFF') ? '' : byteOrderMark
  return start + fresh.replaceAll('\n', original.lineEnding)
}

/** With `isCautious`, the blocks next to an insertion or a removal are written anew as well. */
function patchTopLevel(history: History, isCautious: boolean): string | undefined {
  const {original, context, tree} = history
  const olds = unitsOf(original.tree, context)
  const units = unitsOf(tree, context)
  const byNode = new Map<Node | undefined, Unit>(olds.map((old) => [old.node, old]))
  const place = {...topLevel, isLast: false}
  const site: Site = {parent: tree, place, first: '', rest: '', hasBlankLines: true}
  const {kept, changes} = alignUnits(
    olds,
    units,
    history,
    isCautious ? atRisk(olds, units, history) : undefined
  )

  const edits: Edit[] = []
  for (const [old, unit] of kept) {
    if (isUnchanged(old, unit, history)) continue
    const text = patchUnit(old, unit, site, history)
    if (text === undefined) return undefined
    edits.push({...original.linesOf(extentOf(old)), text})
  }

  const staying = new Set(kept.map(([, {node}]) => node)).add(tree)
  const sourceOf = (unit: Unit): string | undefined => {
    const old = isCautious || unit.isBare ? undefined : byNode.get(history.originalOf(unit.node))
    return old && patchUnit(old, unit, site, history)
  }
  const start = olds.length > 0 ? original.lines.start(0) : original.source.length
  for (const change of changes) {
    const edit = patchChange(change, {site, start, staying, sourceOf}, history)
    if (!edit) return undefined
    edits.push(edit)
  }
  return applyEdits(original.source, {start: 0, end: original.source.length}, edits)
}

/** The lines of a top-level unit, patched at the finest grain that parses to it. */
function patchUnit(old: Unit, unit: Unit, site: Site, history: History): string | undefined {
  const {context} = history
  const patch = (grain: number): string | undefined => patchLines(old, unit, site, history, grain)
  const fresh = patch(Grain.all)
  if (fresh === undefined || isUnchanged(old, unit, history)) return fresh

  const {node} = unit
  const meant = node.type === 'Section' ? {...node, children: childrenOf(node).slice(0, 1)} : node
  const isRight = checker(standalone(fresh), context, (tree) =>
    areSameTrees(tree.children.flatMap(childrenOf), [meant])
  )
  for (const grain of [Grain.inline, Grain.wary, Grain.leaf, Grain.container]) {
    const text = patch(grain)
    if (text !== undefined && isRight(standalone(text))) return text
  }
  return fresh
}

/**
 * A test of whether some text can stand for `fresh`: it has the same comments, and says what is
 * meant or, where Cutdown cannot say that, the same as `fresh`.
 */
function checker(
  fresh: string,
  context: Context,
  isMeant: (tree: Document) => boolean
): (text: string) => boolean {
  const commentsOf = (text: string): string =>
    context
      .tokenize(text)
      .list.flatMap(({type, start, end}) => (type === 'comment' ? text.slice(start, end) : []))
      .sort()
      .join('\n')
  return (text) => {
    if (text === fresh) return true
    const tree = context.parse(text)
    if (!isMeant(tree) && !isSameTree(tree, context.parse(fresh))) return false
    return commentsOf(text) === commentsOf(fresh)
  }
}

/** The units that touch a change, and the lists that touch those: one may run into the other. */
function atRisk(olds: readonly Unit[], units: readonly Unit[], history: History): Set<Unit> {
  const {kept} = alignUnits(olds, units, history)
  const quiet = kept.filter(([old, unit]) => isUnchanged(old, unit, history))
  const oldIndexes = new Map(quiet.map(([old, unit]) => [unit.index, old.index]))
  oldIndexes.set(-1, -1).set(units.length, olds.length)
  const hasSameNeighbour = (index: number, step: number): boolean =>
    oldIndexes.get(index + step) === oldIndexes.get(index)! + step

  const risky = new Set(
    units.filter(({index}) => !hasSameNeighbour(index, -1) || !hasSameNeighbour(index, 1))
  )
  // A set is iterated over as it grows.
  for (const {index, node} of risky) {
    for (const next of node.type === 'List' ? [units[index - 1], units[index + 1]] : []) {
      if (next?.node.type === 'List') risky.add(next)
    }
  }
  return risky
}
