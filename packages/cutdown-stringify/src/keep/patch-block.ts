import type {Node, Nodes} from 'cutdown-ast'
import {isItem} from '../block/parts.ts'
import {inFence, inItem, inQuote, type Place} from '../block/place.ts'
import {childrenOf} from '../context.ts'
import {noNotes, notesInData} from '../notes.ts'
import {applyEdits, type Edit} from './edits.ts'
import type {History} from './history.ts'
import {rangeOf} from './original.ts'
import {patchInline, type TextOwner} from './patch-inline.ts'
import {patchOpener} from './patch-opener.ts'
import {alignUnits, patchChange} from './patch-sequence.ts'
import {isFirstText, rewrite} from './rewrite.ts'
import {continuation, extentOf, unitsOf, type Site, type Unit} from './units.ts'

/** The least that is written anew around a change. `wary` is `inline` with more escapes. */
export const Grain = {inline: 0, wary: 1, leaf: 2, container: 3, all: 4} as const

/** The lines of a unit as it is now, made from those that it had. Nothing is checked. */
export function patchLines(
  old: Unit,
  unit: Unit,
  site: Site,
  history: History,
  grain: number
): string | undefined {
  const {original} = history
  const patcher = new Patcher(history, grain)
  if (!patcher.unit(old, unit, site)) return undefined
  return applyEdits(original.source, original.linesOf(extentOf(old)), patcher.edits)
}

/** Gathers edits. Each method returns whether it has found them; if not, its parent is rewritten. */
class Patcher {
  readonly edits: Edit[] = []
  private readonly history: History
  private readonly grain: number

  constructor(history: History, grain: number) {
    this.history = history
    this.grain = grain
  }

  unit(old: Unit, unit: Unit, site: Site): boolean {
    if (isUnchanged(old, unit, this.history)) return true
    const count = this.edits.length
    if (this.grain < Grain.all && this.inside(old, unit, site)) return true
    this.edits.length = count
    return this.add(rewrite(old, unit, site, this.history))
  }

  private add(edits: readonly Edit[] | undefined): boolean {
    for (const edit of edits ?? []) this.edits.push(edit)
    return edits !== undefined
  }

  /** Patch a unit without writing all of it anew. */
  private inside(old: Unit, unit: Unit, site: Site): boolean {
    const {history} = this
    const {node} = unit
    const {place} = site
    const hasSameFields = unit.isBare === true || history.hasSameFields(node)
    if (!hasSameFields && !this.add(patchOpener(old.node, node as Nodes, history))) return false

    const {end} = history.original.linesOf(extentOf(old))
    const quoteSlots = place.quotes > 0 && node.type === 'Paragraph' ? place.quotes + 1 : 0
    const slots = isFirstText(old, history.original) ? 2 : quoteSlots
    if (unit.text) return this.text(old.text!, unit.text, {slots: unit.isBare ? slots : 1, end})

    switch (node.type) {
      case 'Paragraph':
      case 'RefDefinition':
      case 'ImageBlock':
        return this.text(childrenOf(old.node), childrenOf(node), {slots, end})
      case 'Row':
        return this.cells(childrenOf(old.node), childrenOf(node))
      case 'Table':
      case 'FileRefGroup':
        return this.grain < Grain.leaf && this.children(old.node, node, place, false)
      case 'List':
        return this.children(old.node, node, place, this.hasBlankLines(old.node))
      case 'QuoteBlock':
        return this.children(old.node, node, inQuote(place), true)
      case 'NamedBlock':
        return this.children(old.node, node, inFence(place, {open: ':::name', close: ':::'}), true)
      default: {
        if (!isItem(node)) return this.extension(old.node, node, place, end)
        const isSpread = this.hasBlankLines(old.node) || childrenOf(old.node).some(isParagraph)
        return this.children(old.node, node, inItem(place, isSpread), isSpread)
      }
    }
  }

  private extension(old: Node, node: Node, place: Place, end: number): boolean {
    const written = this.history.context.blockWriters.get(node.type)?.(node as never)
    if (typeof written !== 'object') return false
    if ('open' in written) return this.children(old, node, inFence(place, written), true)
    return this.text(childrenOf(old), childrenOf(node), {slots: 1, end})
  }

  private text(olds: readonly Node[], nodes: readonly Node[], owner: TextOwner): boolean {
    if (this.grain >= Grain.leaf) return false
    const isWary = this.grain === Grain.wary
    return this.add(patchInline(olds, nodes, {...owner, isWary}, this.history))
  }

  private cells(olds: readonly Node[], cells: readonly Node[]): boolean {
    const patch = (cell: Node, old: Node): boolean =>
      notesInData(cell) === noNotes &&
      this.text(childrenOf(old), childrenOf(cell), {slots: 0, end: rangeOf(old).end, isCell: true})
    return olds.length === cells.length && cells.every((cell, index) => patch(cell, olds[index]!))
  }

  private children(old: Node, parent: Node, place: Place, hasBlankLines: boolean): boolean {
    const {history} = this
    const {original, context} = history
    const olds = unitsOf(old, context)
    const {kept, changes} = alignUnits(olds, unitsOf(parent, context), history)
    if (changes.length > 0 && this.grain >= Grain.container && parent.type !== 'List') return false
    if (olds.length === 0 || (changes.length > 0 && parent.type === 'FileRefGroup')) return false

    const rest = continuation(original.prefixOf(extentOf(olds.at(-1)!)))
    const site = {parent, place: {...place, isLast: false}, first: rest, rest, hasBlankLines}
    const staying = new Set(kept.map(([, {node}]) => node))
    const sourceOf = (unit: Unit): string | undefined => {
      const node = unit.isBare ? undefined : history.originalOf(unit.node)
      if (node?.type !== unit.node.type || node.type === 'Section') return undefined
      if (original.prefixOf(node) !== rest) return undefined
      return patchLines({node, index: -1}, unit, site, history, this.grain)
    }
    const sequence = {site, start: original.linesOf(old).start, staying, sourceOf}

    for (const change of changes) {
      const edit = patchChange(change, sequence, history)
      if (!edit || (kept.length === 0 && change.added.length === 0)) return false
      this.edits.push(edit)
    }
    return kept.every(([before, unit]) => this.unit(before, unit, site))
  }

  /** Whether a blank line stands after the first child of a list or an item. */
  private hasBlankLines(old: Node): boolean {
    const [first, second] = unitsOf(old, this.history.context).map(extentOf)
    if (!first || !second) return false
    const gap = this.history.original.tokensIn({
      start: rangeOf(first).end,
      end: rangeOf(second).start
    })
    return gap.some(({type}) => type === 'lineEndingBlank')
  }
}

/** Whether the source of a unit still says it. */
export function isUnchanged(old: Unit, unit: Unit, history: History): boolean {
  if (!unit.text) return history.isUnchanged(unit.node)
  const isSame = (node: Node, index: number): boolean =>
    history.originalOf(node) === old.text![index] && history.isUnchanged(node)
  return (
    (unit.isBare === true || history.hasSameFields(unit.node)) &&
    unit.text.length === old.text?.length &&
    unit.text.every(isSame)
  )
}

function isParagraph({type}: Node): boolean {
  return type === 'Paragraph'
}
