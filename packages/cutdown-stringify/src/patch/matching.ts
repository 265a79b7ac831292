import type {Node, Text} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {isSameTree} from '../compare.ts'

/** Texts of the original, and those that have taken their place. */
export interface TextReplacement {
  olds: Text[]
  news: Text[]
}

/** Which node of a changed tree is which of the original. */
export class Matching {
  /** Originals by their heirs in the changed tree, and the reverse. */
  readonly originals: Map<Node, Node> = new Map()
  readonly currents: Map<Node, Node> = new Map()
  /** For each Text that was rewritten or cut up, where its words are now. */
  readonly textReplacements: Map<Node, TextReplacement> = new Map()

  constructor(original: Node, tree: Node) {
    const byPlace = new Map<string, Node>()
    visit(original, (node) => byPlace.set(placeOf(node), node))
    this.#pair(original, tree)
    visit(tree, (node) => {
      const old = node.position && byPlace.get(placeOf(node))
      if (old) this.#pair(old, node)
    })
    visit(tree, (node) => {
      const old = this.originals.get(node)
      if (old) this.#pairChildren(old, node)
    })
  }

  #pair(old: Node, node: Node): void {
    if (this.currents.has(old) || this.originals.has(node)) return
    this.currents.set(old, node)
    this.originals.set(node, old)
  }

  /** Pair the children that positions say nothing about, by the sibling that they follow. */
  #pairChildren(old: Node, node: Node): void {
    const isSettled = (a: Node | undefined, b: Node | undefined): boolean =>
      a !== undefined && b !== undefined && (a.type !== 'Text' || isSameTree(a, b))
    const gaps = new Map<Node, {olds: Node[]; news: Node[]}>()

    let above = old
    for (const child of childrenOf(old)) {
      if (isSettled(child, this.currents.get(child))) above = child
      else if (!gaps.get(above)?.olds.push(child)) gaps.set(above, {olds: [child], news: []})
    }
    if (gaps.size === 0) return
    above = old
    for (const child of childrenOf(node)) {
      const original = this.originals.get(child)
      if (isSettled(child, original)) above = original!
      else gaps.get(above)?.news.push(child)
    }
    for (const {olds, news} of gaps.values()) this.#pairGap(olds, news)
  }

  #pairGap(olds: Node[], news: Node[]): void {
    const size = Math.min(olds.length, news.length)
    let head = 0
    let tail = 0
    for (; head < size && isSameTree(olds[head]!, news[head]!); head++) {
      this.#pair(olds[head]!, news[head]!)
    }
    for (; head + tail < size && isSameTree(olds.at(-1 - tail)!, news.at(-1 - tail)!); tail++) {
      this.#pair(olds.at(-1 - tail)!, news.at(-1 - tail)!)
    }
    olds = olds.slice(head, olds.length - tail)
    news = news.slice(head, news.length - tail)

    const byStart = new Map(olds.map((old) => [old.position!.start.offset, old]))
    for (const [index, node] of news.entries()) {
      const retyped = byStart.get(node.position?.start.offset)
      const old = retyped ?? olds[index]
      if (old && (retyped || old.type === node.type)) this.#pair(old, node)
    }

    const replacement: TextReplacement = {olds: olds.filter(isText), news: []}
    const collect = (node: Node): void => {
      if (isText(node)) replacement.news.push(node)
      else if (!this.originals.has(node)) childrenOf(node).forEach(collect)
    }
    if (replacement.olds.length > 0) news.forEach(collect)
    if (replacement.news.length === 0) return
    for (const old of replacement.olds) this.textReplacements.set(old, replacement)
  }
}

export function visit(node: Node, action: (node: Node) => unknown): void {
  action(node)
  for (const child of childrenOf(node)) visit(child, action)
}

export function isText(node: Node | undefined): node is Text {
  return node?.type === 'Text'
}

function placeOf({type, position}: Node): string {
  return `${position!.start.offset} ${position!.end.offset} ${type}`
}
