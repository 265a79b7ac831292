import type {Node, Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {isItem} from '../block/flatten.ts'
import {inFence, inItem, inQuote, type Nesting} from '../block/nesting.ts'
import {parsedChildrenOf, rangeOf, type ParsedNode} from '../parsed.ts'
import {noTrivia, triviaInData} from '../trivia.ts'
import {applyEdits, type Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import {patchInline, type TextOwner} from './patch-inline.ts'
import {patchOpener} from './patch-opener.ts'
import {alignBlocks, patchChange, stayingTest} from './patch-children.ts'
import {isFirstText, rewrite} from './rewrite.ts'
import {
  continuation,
  extentOf,
  patchablesOf,
  type Container,
  type OldPatchable,
  type Patchable
} from './patchable.ts'

/** How much is written anew around a change, from the least to the most. */
export const RewriteScope = {
  /** The characters or inline nodes that differ. */
  inline: 0,
  /** The same, with an escape for all that could pair up with the text around it. */
  escapedInline: 1,
  /** The innermost block, such as a paragraph or a table. */
  leaf: 2,
  /** The container that has gained or lost a block. */
  container: 3,
  /** The whole top-level block. */
  all: 4
} as const

/** The lines of a block as it is now, made from those that it had. Nothing is checked. */
export function patchLines(
  old: OldPatchable,
  block: Patchable,
  container: Container,
  diff: TreeDiff,
  scope: number
): string | undefined {
  const {original} = diff
  const patcher = new Patcher(diff, scope)
  if (!patcher.block(old, block, container)) return undefined
  return applyEdits(original.source, original.linesOf(extentOf(old)), patcher.edits)
}

/** Gathers edits. Each method returns whether it has found them; if not, its parent is rewritten. */
class Patcher {
  readonly edits: Edit[] = []
  readonly #diff: TreeDiff
  readonly #scope: number

  constructor(diff: TreeDiff, scope: number) {
    this.#diff = diff
    this.#scope = scope
  }

  block(old: OldPatchable, block: Patchable, container: Container): boolean {
    if (isUnchanged(old, block, this.#diff)) return true
    const count = this.edits.length
    if (this.#scope < RewriteScope.all && this.#inside(old, block, container)) return true
    this.edits.length = count
    return this.#add(rewrite(old, block, container, this.#diff))
  }

  #add(edits: readonly Edit[] | undefined): boolean {
    for (const edit of edits ?? []) this.edits.push(edit)
    return edits !== undefined
  }

  /** Patch a block without writing all of it anew. */
  #inside(old: OldPatchable, block: Patchable, container: Container): boolean {
    const diff = this.#diff
    const {node} = block
    const {nesting} = container
    const hasSameFields = block.isBare === true || diff.hasSameFields(node)
    if (!hasSameFields && !this.#add(patchOpener(old.node, node as Nodes, diff))) return false

    if (hasSameHeading(old, block, diff)) return true

    const {end} = diff.original.linesOf(extentOf(old))
    const quoteSlots = nesting.quotes > 0 && node.type === 'Paragraph' ? nesting.quotes + 1 : 0
    const slots = isFirstText(old, diff.original) ? 2 : quoteSlots
    if (block.text)
      return this.#text(old.text ?? [], block.text, {slots: block.isBare ? slots : 1, end})

    // Patching away all of its text would leave its lines behind.
    if (node.type === 'Paragraph' && childrenOf(node).length === 0) return false

    switch (node.type) {
      case 'Paragraph':
      case 'RefDefinition':
      case 'ImageBlock':
        return this.#text(parsedChildrenOf(old.node), childrenOf(node), {slots, end})
      case 'Row':
        return this.#cells(parsedChildrenOf(old.node), childrenOf(node))
      case 'Table':
      case 'FileRefGroup':
        return this.#scope < RewriteScope.leaf && this.#children(old.node, node, nesting, false)
      case 'List':
        return this.#children(old.node, node, nesting, this.#hasBlankLines(old.node))
      case 'QuoteBlock':
        return this.#children(old.node, node, inQuote(nesting), true)
      case 'NamedBlock':
        return this.#children(
          old.node,
          node,
          inFence(nesting, {open: ':::name', close: ':::'}),
          true
        )
      default: {
        if (!isItem(node)) return this.#extension(old.node, node, nesting, end)
        const isSpread =
          this.#hasBlankLines(old.node) || parsedChildrenOf(old.node).some(isParagraph)
        return this.#children(old.node, node, inItem(nesting, isSpread), isSpread)
      }
    }
  }

  #extension(old: ParsedNode, node: Node, nesting: Nesting, end: number): boolean {
    const written = this.#diff.state.blockWriters.get(node.type)?.(node as never)
    if (typeof written !== 'object') return false
    if ('open' in written) return this.#children(old, node, inFence(nesting, written), true)
    return this.#text(parsedChildrenOf(old), childrenOf(node), {slots: 1, end})
  }

  #text(olds: readonly ParsedNode[], nodes: readonly Node[], owner: TextOwner): boolean {
    if (this.#scope >= RewriteScope.leaf) return false
    const escapesMore = this.#scope === RewriteScope.escapedInline
    return this.#add(patchInline(olds, nodes, {...owner, escapesMore}, this.#diff))
  }

  #cells(olds: readonly ParsedNode[], cells: readonly Node[]): boolean {
    const patch = (cell: Node, old: ParsedNode | undefined): boolean =>
      old !== undefined &&
      triviaInData(cell) === noTrivia &&
      ((this.#diff.originalOf(cell) === old && this.#diff.isUnchanged(cell)) ||
        this.#text(parsedChildrenOf(old), childrenOf(cell), {
          slots: 0,
          end: rangeOf(old).end,
          isCell: true
        }))
    return olds.length === cells.length && cells.every((cell, index) => patch(cell, olds[index]))
  }

  #children(old: ParsedNode, parent: Node, nesting: Nesting, hasBlankLines: boolean): boolean {
    const diff = this.#diff
    const {original, state} = diff
    const olds = patchablesOf(old, state)
    const last = olds.at(-1)
    const alignment = alignBlocks(olds, patchablesOf(parent, state), diff)
    const {kept, changes} = alignment
    if (changes.length > 0 && this.#scope >= RewriteScope.container && parent.type !== 'List')
      return false
    if (!last || (changes.length > 0 && parent.type === 'FileRefGroup')) return false

    const rest = continuation(original.prefixOf(extentOf(last)))
    const container = {
      parent,
      nesting: {...nesting, isLast: false},
      first: rest,
      rest,
      hasBlankLines
    }
    const sourceOf = (block: Patchable, node: ParsedNode): string | undefined => {
      if (node.type !== block.node.type || node.type === 'Section') return undefined
      if (original.prefixOf(node) !== rest) return undefined
      return patchLines({node, index: -1}, block, container, diff, this.#scope)
    }
    const changed = {
      container,
      start: original.linesOf(old).start,
      isStaying: stayingTest(alignment),
      sourceOf
    }

    for (const change of changes) {
      const edit = patchChange(change, changed, diff)
      if (!edit || (kept.length === 0 && change.added.length === 0)) return false
      this.edits.push(edit)
    }
    return kept.every(([before, block]) => this.block(before, block, container))
  }

  /** Whether a blank line stands after the first child of a list or an item. */
  #hasBlankLines(old: ParsedNode): boolean {
    const [first, second] = patchablesOf(old, this.#diff.state).slice(0, 2).map(extentOf)
    if (!first || !second) return false
    const gap = this.#diff.original.tokensIn({
      start: rangeOf(first).end,
      end: rangeOf(second).start
    })
    return gap.some(({type}) => type === 'lineEndingBlank')
  }
}

/** Whether the source of a block still says it. */
export function isUnchanged(old: OldPatchable, block: Patchable, diff: TreeDiff): boolean {
  if (!block.text) return diff.isUnchanged(block.node)
  if (!block.isBare && !diff.hasSameFields(block.node)) return false
  if (hasSameHeading(old, block, diff)) return true
  const isSame = (node: Node, index: number): boolean =>
    diff.originalOf(node) === old.text?.[index] && diff.isUnchanged(node)
  return block.text.length === old.text?.length && block.text.every(isSame)
}

function hasSameHeading(old: OldPatchable, {node}: Patchable, diff: TreeDiff): boolean {
  const heading = node.type === 'Section' ? childrenOf(node)[0] : undefined
  return (
    heading !== undefined && diff.originalOf(heading) === extentOf(old) && diff.isUnchanged(heading)
  )
}

function isParagraph({type}: Node): boolean {
  return type === 'Paragraph'
}
