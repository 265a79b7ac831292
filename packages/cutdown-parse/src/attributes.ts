import type {Attribute, Attributed, InlineContent} from 'cutdown-ast'
import type {Range, Token} from 'cutdown-tokenizer'
import type {Builder} from './builder.ts'
import {isLayout} from './cursor.ts'

/** One entry, as typed. */
interface Entry extends Range {
  key: string
  value: string
  /** Whether it is a `.class`, as opposed to a `class=`. */
  isDotted: boolean
}

/** One pair of braces. */
export interface AttributeBlock extends Range {
  entries: Entry[]
}

/** What a node has been given, so that no later entry has to search its list. */
export interface Given {
  byKey: Map<string, Attribute>
  /** The `class=` in force, until a `.class` displaces it. */
  classKey: Entry | undefined
}

export function readAttributeBlock(token: Token, build: Builder): AttributeBlock {
  const entries: Entry[] = []
  for (let child; (child = build.next(token));) {
    if (isLayout(child)) continue
    const {type, start, end} = child
    if (type === 'attribute') {
      const key = build.slice(build.next(child)!)
      const value = build.find(child, 'attributeValue')
      entries.push({key, value: value ? build.textIn(value) : '', isDotted: false, start, end})
    } else {
      const isDotted = type === 'attributeClass'
      const value = build.source.slice(start + 1, end)
      entries.push({key: isDotted ? 'class' : 'id', value, isDotted, start, end})
    }
  }
  return {entries, start: token.start, end: token.end}
}

/** The node that ends a text, if it takes attributes. */
export function lastInline(nodes: readonly InlineContent[]): Attributed | undefined {
  const last = nodes.at(-1)
  return last?.type === 'Text' || last?.type === 'TextBreak' ? undefined : last
}

/** Gives nodes their attributes, under the rules for duplicates. */
export class Attributes {
  readonly #build: Builder
  readonly given: Map<Attributed, Given> = new Map<Attributed, Given>()

  constructor(build: Builder) {
    this.#build = build
  }

  /** Give a node the block that a token stands for. */
  bind(node: Attributed, token: Token): void {
    this.#apply(node, readAttributeBlock(token, this.#build))
  }

  /**
   * Deal out a chain from the right: one block to each of `slots`, then one to `inline`. Those
   * left over are dropped.
   */
  deal(chain: readonly AttributeBlock[], slots: readonly Attributed[], inline?: Attributed): void {
    let index = chain.length - 1
    for (const slot of slots) if (index >= 0) this.#apply(slot, chain[index--]!)

    if (inline && index >= 0) {
      const block = chain[index--]!
      this.#apply(inline, block)
      inline.position!.end = this.#build.lines.point(block.end)
    }
    if (index >= 0) {
      this.#build.report(
        {start: chain[0]!.start, end: chain[index]!.end},
        'attributes-dropped',
        'No node is left to take these attributes',
        'They are dropped.'
      )
    }
  }

  #apply(node: Attributed, {entries}: AttributeBlock): void {
    if (entries.length === 0) return
    let given = this.given.get(node)
    if (!given) this.given.set(node, (given = {byKey: new Map(), classKey: undefined}))
    const attributes = (node.attributes ??= [])

    for (const entry of entries) {
      const {key, value, isDotted} = entry
      const first = given.byKey.get(key)
      if (first) {
        this.#repeat(given, first, entry)
        continue
      }
      const attribute = {key, value: key === 'class' ? value.split(' ').filter(Boolean) : value}
      if (key === 'class' && !isDotted) given.classKey = entry
      given.byKey.set(key, attribute)
      attributes.push(attribute)
    }
  }

  /** Settle an entry whose key the node already has. */
  #repeat(given: Given, first: Attribute, entry: Entry): void {
    const build = this.#build
    if (entry.key === 'id') {
      build.report(entry, 'CDN-0020', 'This node already has an id', 'The first id is kept.')
    } else if (entry.isDotted && given.classKey) {
      this.#reportClassKey(given.classKey)
      given.classKey = undefined
      first.value = [entry.value]
    } else if (entry.isDotted && Array.isArray(first.value)) {
      first.value.push(entry.value)
    } else if (entry.key === 'class' && !given.classKey) {
      this.#reportClassKey(entry)
    } else {
      const reason = `This node already has the attribute \`${entry.key}\``
      build.report(entry, 'CDN-0022', reason, 'The first value is kept.')
    }
  }

  #reportClassKey(entry: Entry): void {
    const reason = 'A node cannot have both `class=` and `.class`'
    this.#build.report(entry, 'CDN-0021', reason, 'The `class=` is dropped.')
  }
}
