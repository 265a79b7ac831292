import type {Node, Text} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {isSameTree} from '../compare.ts'
import {visitParsed, type ParsedNode} from '../parsed.ts'
import {findChanges, forEachInPlace} from './in-place.ts'

/** Texts of the original, and those that have taken their place. */
export interface TextReplacement {
  olds: Array<ParsedNode<Text>>
  news: Text[]
}

/** The patcher works on the children of these, so it needs their originals even if all is the same. */
const flattenedTypes = new Set(['Document', 'Page', 'Section'])

/**
 * Which node of a changed tree is which of the original. Most of a tree is usually untouched, so
 * an untouched block or span only learns its own original, and `pairAll` does the rest.
 */
export class Matching {
  /** For each Text that was rewritten or cut up, where its words are now. */
  readonly textReplacements: Map<Node, TextReplacement> = new Map()
  /** The nodes that have no original, and are not the new form of a Text. */
  readonly added: Set<Node> = new Set()
  readonly #originals = new Map<Node, ParsedNode>()
  readonly #currents = new Map<Node, Node>()
  /** The nodes that differ from their original, or hold one that does, or have left their place. */
  readonly #touched = new Set<Node>()

  constructor(original: ParsedNode, tree: Node) {
    findChanges(original, tree, this.#touched)
    const byPlace = new Map<string, ParsedNode>()
    this.#pairInPlace(original, tree, byPlace)
    const touched: Node[] = []
    const pairMoved = (node: Node): void => {
      if (!this.#originals.has(node)) {
        this.#touched.add(node)
        this.added.add(node)
        const old = node.position && byPlace.get(placeOf(node))
        if (old) this.#pair(old, node)
      }
      touched.push(node)
      for (const child of childrenOf(node)) if (!this.isUntouched(child)) pairMoved(child)
    }
    pairMoved(tree)
    for (const node of touched) {
      const old = this.#originals.get(node)
      if (old) this.#pairChildren(old, node)
    }
  }

  originalOf(node: Node): ParsedNode | undefined {
    return this.#originals.get(node)
  }

  /** What a node of the original is in the changed tree. Call `pairAll` first. */
  currentOf(old: Node): Node | undefined {
    return this.#currents.get(old)
  }

  /** Whether a node and all in it are as they were parsed, positions included. */
  isUntouched(node: Node): boolean {
    return !this.#touched.has(node) && this.#originals.has(node)
  }

  /** Pair the nodes inside the untouched ones too. */
  pairAll(): void {
    // A map is iterated over as it grows.
    for (const [node, old] of this.#originals) {
      if (this.#touched.has(node)) continue
      this.#currents.set(old, node)
      forEachInPlace(old, node, (oldChild, child) => child && this.#pair(oldChild, child))
    }
  }

  #pair(old: ParsedNode, node: Node): void {
    if (this.#currents.has(old) || this.#originals.has(node)) return
    this.#currents.set(old, node)
    this.#originals.set(node, old)
    this.added.delete(node)
  }

  /** Pair the nodes that are where they were, and collect the other originals in `byPlace`. */
  #pairInPlace(old: ParsedNode, node: Node, byPlace: Map<string, ParsedNode>): void {
    const isTouched = this.#touched.has(node)
    if (isTouched) this.#pair(old, node)
    else this.#originals.set(node, old)
    if (!isTouched && !flattenedTypes.has(node.type)) return
    forEachInPlace(old, node, (oldChild, child) => {
      if (child) this.#pairInPlace(oldChild, child, byPlace)
      else visitParsed(oldChild, (each) => byPlace.set(placeOf(each), each))
    })
  }

  /** Pair the children that positions say nothing about, by the sibling that they follow. */
  #pairChildren(old: ParsedNode, node: Node): void {
    const isSettled = (a: Node, b: Node): boolean => a.type !== 'Text' || isSameTree(a, b)
    const gaps = new Map<Node, {olds: ParsedNode[]; news: Node[]}>()

    let above = old
    forEachInPlace(old, node, (child, inPlace) => {
      const current = this.#currents.get(child)
      if (current ? isSettled(child, current) : inPlace && this.isUntouched(inPlace)) above = child
      else if (!gaps.get(above)?.olds.push(child)) gaps.set(above, {olds: [child], news: []})
    })
    if (gaps.size === 0) return
    above = old
    for (const child of childrenOf(node)) {
      const original = this.#originals.get(child)
      if (original && isSettled(child, original)) above = original
      else gaps.get(above)?.news.push(child)
    }
    for (const {olds, news} of gaps.values()) this.#pairGap(olds, news)
  }

  #pairGap(olds: ParsedNode[], news: Node[]): void {
    const pairIfSame = (index: number): boolean => {
      const [old, node] = [olds.at(index), news.at(index)]
      if (!old || !node || !isSameTree(old, node)) return false
      this.#pair(old, node)
      return true
    }
    const size = Math.min(olds.length, news.length)
    let head = 0
    let tail = 0
    while (head < size && pairIfSame(head)) head++
    while (head + tail < size && pairIfSame(-1 - tail)) tail++
    olds = olds.slice(head, olds.length - tail)
    news = news.slice(head, news.length - tail)

    const byStart = new Map<number | undefined, ParsedNode>(
      olds.map((old) => [old.position.start.offset, old])
    )
    for (const [index, node] of news.entries()) {
      const retyped = byStart.get(node.position?.start.offset)
      const old = retyped ?? olds[index]
      if (old && (retyped || old.type === node.type)) this.#pair(old, node)
    }

    const replacement: TextReplacement = {olds: olds.filter((old) => old.type === 'Text'), news: []}
    const collect = (node: Node): void => {
      if (isText(node)) replacement.news.push(node)
      else if (!this.#originals.has(node)) childrenOf(node).forEach(collect)
    }
    if (replacement.olds.length > 0) news.forEach(collect)
    if (replacement.news.length === 0) return
    for (const old of replacement.olds) this.textReplacements.set(old, replacement)
    for (const node of replacement.news) this.added.delete(node)
  }
}

export function isText(node: Node | undefined): node is Text {
  return node?.type === 'Text'
}

function placeOf({type, position}: Node): string {
  return `${position?.start.offset} ${position?.end.offset} ${type}`
}
