import type {Document, Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {topLevel} from '../block/nesting.ts'
import {areSameTrees, isSameTree} from '../compare.ts'
import type {State} from '../state.ts'
import {standalone} from '../lines.ts'
import {writeDocument} from '../to-cutdown.ts'
import {applyEdits, type Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import {RewriteScope, isUnchanged, patchLines} from './patch-block.ts'
import {alignBlocks, patchChange} from './patch-children.ts'
import {extentOf, patchablesOf, type Container, type Patchable} from './patchable.ts'

/**
 * The source of a changed tree, with as little written anew as possible.
 *
 * No edit is trusted. Each patched block, and then the whole, is parsed and held against the tree;
 * if it differs, more around the change is written anew, and in the end everything.
 */
export function patchDocument(diff: TreeDiff): string {
  const {original, state, tree} = diff
  const byteOrderMark = original.source.slice(0, original.lines.start(0))
  const fresh = writeDocument(tree, state)
  const isCorrect = checker(fresh, state, (parsed) => isSameTree(parsed, tree))

  for (const isCautious of [false, true]) {
    const text = patchTopLevel(diff, isCautious)
    if (text !== undefined && isCorrect(text)) return text
  }
  const start = fresh.startsWith('\uFEFF') ? '' : byteOrderMark
  return start + fresh.replaceAll('\n', original.lineEnding)
}

/** With `isCautious`, the blocks next to an insertion or a removal are written anew as well. */
function patchTopLevel(diff: TreeDiff, isCautious: boolean): string | undefined {
  const {original, state, tree} = diff
  const olds = patchablesOf(original.tree, state)
  const blocks = patchablesOf(tree, state)
  const byNode = new Map<Node | undefined, Patchable>(olds.map((old) => [old.node, old]))
  const nesting = {...topLevel, isLast: false}
  const container: Container = {parent: tree, nesting, first: '', rest: '', hasBlankLines: true}
  const {kept, changes} = alignBlocks(
    olds,
    blocks,
    diff,
    isCautious ? atRisk(olds, blocks, diff) : undefined
  )

  const edits: Edit[] = []
  for (const [old, block] of kept) {
    if (isUnchanged(old, block, diff)) continue
    const text = patchTopLevelBlock(old, block, container, diff)
    if (text === undefined) return undefined
    edits.push({...original.linesOf(extentOf(old)), text})
  }

  const staying = new Set(kept.map(([, {node}]) => node)).add(tree)
  const sourceOf = (block: Patchable): string | undefined => {
    const old = isCautious || block.isBare ? undefined : byNode.get(diff.originalOf(block.node))
    return old && patchTopLevelBlock(old, block, container, diff)
  }
  const start = olds.length > 0 ? original.lines.start(0) : original.source.length
  for (const change of changes) {
    const edit = patchChange(change, {container, start, staying, sourceOf}, diff)
    if (!edit) return undefined
    edits.push(edit)
  }
  return applyEdits(original.source, {start: 0, end: original.source.length}, edits)
}

/** The lines of a top-level unit, patched at the finest grain that parses to it. */
function patchTopLevelBlock(
  old: Patchable,
  block: Patchable,
  container: Container,
  diff: TreeDiff
): string | undefined {
  const {state} = diff
  const patch = (scope: number): string | undefined =>
    patchLines(old, block, container, diff, scope)
  const fresh = patch(RewriteScope.all)
  if (fresh === undefined || isUnchanged(old, block, diff)) return fresh

  const {node} = block
  const meant = node.type === 'Section' ? {...node, children: childrenOf(node).slice(0, 1)} : node
  const isCorrect = checker(standalone(fresh), state, (tree) =>
    areSameTrees(tree.children.flatMap(childrenOf), [meant])
  )
  for (const scope of [
    RewriteScope.inline,
    RewriteScope.wary,
    RewriteScope.leaf,
    RewriteScope.container
  ]) {
    const text = patch(scope)
    if (text !== undefined && isCorrect(standalone(text))) return text
  }
  return fresh
}

/**
 * A test of whether some text can stand for `fresh`: it has the same comments, and says what is
 * meant or, where Cutdown cannot say that, the same as `fresh`.
 */
function checker(
  fresh: string,
  state: State,
  isMeant: (tree: Document) => boolean
): (text: string) => boolean {
  const commentsOf = (text: string): string =>
    state
      .tokenize(text)
      .list.flatMap(({type, start, end}) => (type === 'comment' ? text.slice(start, end) : []))
      .sort()
      .join('\n')
  return (text) => {
    if (text === fresh) return true
    const tree = state.parse(text)
    if (!isMeant(tree) && !isSameTree(tree, state.parse(fresh))) return false
    return commentsOf(text) === commentsOf(fresh)
  }
}

/** The units that touch a change, and the lists that touch those: one may run into the other. */
function atRisk(
  olds: readonly Patchable[],
  blocks: readonly Patchable[],
  diff: TreeDiff
): Set<Patchable> {
  const {kept} = alignBlocks(olds, blocks, diff)
  const quiet = kept.filter(([old, block]) => isUnchanged(old, block, diff))
  const oldIndexes = new Map(quiet.map(([old, block]) => [block.index, old.index]))
  oldIndexes.set(-1, -1).set(blocks.length, olds.length)
  const hasSameNeighbour = (index: number, step: number): boolean =>
    oldIndexes.get(index + step) === oldIndexes.get(index)! + step

  const risky = new Set(
    blocks.filter(({index}) => !hasSameNeighbour(index, -1) || !hasSameNeighbour(index, 1))
  )
  // A set is iterated over as it grows.
  for (const {index, node} of risky) {
    for (const next of node.type === 'List' ? [blocks[index - 1], blocks[index + 1]] : []) {
      if (next?.node.type === 'List') risky.add(next)
    }
  }
  return risky
}
