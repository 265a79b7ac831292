import type {Document, Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import {topLevel} from '../block/nesting.ts'
import type {BlockSerializer} from '../block/serializer.ts'
import {areSameTrees, isSameTree} from '../compare.ts'
import {isComment} from '../format/tokens.ts'
import {standalone} from '../lines.ts'
import type {ParsedNode} from '../parsed.ts'
import {readBack} from '../read-back.ts'
import {State, type ParseResult} from '../state.ts'
import {writeDocument} from '../to-cutdown.ts'
import {hasTriviaInData} from '../trivia.ts'
import {indexFinder} from './align.ts'
import {applyEdits, type Edit} from './edits.ts'
import {RewriteScope, isUnchanged, patchLines} from './patch-block.ts'
import {alignBlocks, patchChange, stayingTest} from './patch-children.ts'
import {
  extentOf,
  patchablesOf,
  type Container,
  type OldPatchable,
  type Patchable
} from './patchable.ts'
import type {TreeDiff} from './tree-diff.ts'

/**
 * The ways to patch a document, in the order in which they are tried:
 *
 * - `smallest` makes the smallest edits, and checks none by itself;
 * - `checkBlocks` checks each changed top-level block, and rewrites as much of it as it needs;
 * - `rewriteNeighbours` also rewrites the blocks next to an insertion or a removal.
 */
const strategies = ['smallest', 'checkBlocks', 'rewriteNeighbours'] as const
type Strategy = (typeof strategies)[number]

/** The whole tree written anew. */
interface Rewritten extends ParseResult {
  serializer: BlockSerializer
}

/**
 * The source of a changed tree, with as little written anew as possible.
 *
 * No edit is trusted. The result is parsed and compared with the tree. If they differ, more around
 * the change is written anew, and in the end everything.
 */
export function patchDocument(diff: TreeDiff, file: VFile): string {
  const {original, state, tree} = diff
  const olds = patchablesOf(original.tree, state)
  const blocks = patchablesOf(tree as Node, state)
  let rewritten: Rewritten | undefined
  let previous: string | undefined

  for (const strategy of strategies) {
    const text = patchTopLevel(olds, blocks, diff, strategy)
    if (text === undefined || text === previous) continue
    previous = text
    const patched = state.parseWithTokens(text)
    const isExact = isSameTree(patched.tree, tree)
    // The usual case. Only a full rewriting shows which comments should have come or gone.
    if (isExact && haveSameComments(patched, original) && !hasTriviaInData(tree)) return text

    // Line breaks change nothing that is compared, so only comments make the trivia worth finding.
    rewritten ??= rewriteDocument(diff, original.tokens.some(isComment))
    if (!canStandFor(patched, rewritten, isExact)) continue
    if (!isExact) reportLosses(rewritten, file)
    return text
  }

  rewritten = rewriteDocument(diff, true)
  reportLosses(rewritten, file)
  const {source} = rewritten
  const byteOrderMark = source.startsWith('\uFEFF')
    ? ''
    : original.source.slice(0, original.lines.start(0))
  return byteOrderMark + source.replaceAll('\n', original.lineEnding)
}

function rewriteDocument({state, tree, trivia}: TreeDiff, withTrivia: boolean): Rewritten {
  // A state of its own has only the messages of this writing.
  const own = new State(state.options, withTrivia ? (node) => trivia.of(node) : undefined)
  const {text, serializer} = writeDocument(tree, own)
  return {...state.parseWithTokens(text), serializer}
}

function reportLosses({tree, serializer}: Rewritten, file: VFile): void {
  readBack(tree, serializer)
  serializer.state.reportTo(file)
}

/**
 * Whether a patched text is as good as a rewritten one: it has the same comments, and says what is
 * meant (`isExact`) or, where Cutdown cannot say that, the same as the other.
 */
function canStandFor(patched: ParseResult, rewritten: ParseResult, isExact: boolean): boolean {
  if (patched.source === rewritten.source) return true
  return (
    (isExact || isSameTree(patched.tree, rewritten.tree)) && haveSameComments(patched, rewritten)
  )
}

function haveSameComments(a: ParseResult, b: ParseResult): boolean {
  const commentsOf = ({source, tokens}: ParseResult): string =>
    tokens
      .filter(isComment)
      .map(({start, end}) => source.slice(start, end))
      .sort()
      .join('\n')
  return commentsOf(a) === commentsOf(b)
}

function patchTopLevel(
  olds: readonly OldPatchable[],
  blocks: readonly Patchable[],
  diff: TreeDiff,
  strategy: Strategy
): string | undefined {
  const {original, tree} = diff
  const nesting = {...topLevel, isLast: false}
  const container: Container = {parent: tree, nesting, first: '', rest: '', hasBlankLines: true}
  const patch = (old: OldPatchable, block: Patchable): string | undefined =>
    strategy === 'smallest'
      ? patchLines(old, block, container, diff, RewriteScope.inline)
      : patchAndCheck(old, block, container, diff)
  const mustMove = strategy === 'rewriteNeighbours' ? atRisk(olds, blocks, diff) : undefined
  const alignment = alignBlocks(olds, blocks, diff, mustMove)

  const edits: Edit[] = []
  for (const [old, block] of alignment.kept) {
    if (isUnchanged(old, block, diff)) continue
    const text = patch(old, block)
    if (text === undefined) return undefined
    edits.push({...original.linesOf(extentOf(old)), text})
  }

  const stays = stayingTest(alignment)
  const isStaying = (node: Node): boolean => node === tree || stays(node)
  const indexOf = indexFinder(olds.map(({node}) => node))
  const sourceOf = (block: Patchable, node: ParsedNode): string | undefined => {
    const old = mustMove ? undefined : olds[indexOf(node) ?? -1]
    return old && patch(old, block)
  }
  const start = olds.length > 0 ? original.lines.start(0) : original.source.length
  for (const change of alignment.changes) {
    const edit = patchChange(change, {container, start, isStaying, sourceOf}, diff)
    if (!edit) return undefined
    edits.push(edit)
  }
  return applyEdits(original.source, {start: 0, end: original.source.length}, edits)
}

/** The lines of a top-level block, patched with the smallest scope whose result parses to it. */
function patchAndCheck(
  old: OldPatchable,
  block: Patchable,
  container: Container,
  diff: TreeDiff
): string | undefined {
  const patch = (scope: number): string | undefined =>
    patchLines(old, block, container, diff, scope)
  const parse = (lines: string): ParseResult => diff.state.parseWithTokens(standalone(lines))
  const whole = patch(RewriteScope.all)
  if (whole === undefined || isUnchanged(old, block, diff)) return whole

  const {node} = block
  const meant = node.type === 'Section' ? {...node, children: childrenOf(node).slice(0, 1)} : node
  const isMeant = (tree: Document): boolean =>
    areSameTrees(tree.children.flatMap(childrenOf), [meant])
  const rewritten = parse(whole)
  for (let scope: number = RewriteScope.inline; scope < RewriteScope.all; scope++) {
    const text = patch(scope)
    if (text === undefined) continue
    const patched = parse(text)
    if (canStandFor(patched, rewritten, isMeant(patched.tree))) return text
  }
  return whole
}

/** The blocks that touch a change, and the lists that touch those: one may run into the other. */
function atRisk(
  olds: readonly OldPatchable[],
  blocks: readonly Patchable[],
  diff: TreeDiff
): Set<Patchable> {
  const {kept} = alignBlocks(olds, blocks, diff)
  const quiet = kept.filter(([old, block]) => isUnchanged(old, block, diff))
  const oldIndexes = new Map(quiet.map(([old, block]) => [block.index, old.index]))
  oldIndexes.set(-1, -1).set(blocks.length, olds.length)
  const hasSameNeighbour = (index: number, step: number): boolean =>
    oldIndexes.get(index + step) === (oldIndexes.get(index) ?? NaN) + step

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
