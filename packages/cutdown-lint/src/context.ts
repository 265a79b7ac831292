import type {Document, Node, Nodes} from 'cutdown-ast'
import {tokenize, type Range, type SyntaxExtension, type Token} from 'cutdown-tokenizer'
import {LineTable} from 'cutdown-tokenizer/internal'
import type {Place} from './finding.ts'
import {idsOf, type Ids} from './links/ids.ts'
import {findPassages, type Passage} from './passages.ts'

type NodeOf<Type> = Extract<Nodes, {type: Type}>

/** The parser has taken the source, under limits that the linter may not know. */
const unlimited = {maxDepth: Infinity, maxLength: Infinity}

/**
 * What the rules read. Each view is made when a rule first asks for it, so a document in which the
 * tree shows nothing suspicious is never tokenized again.
 */
export class Context {
  readonly tree: Document
  /** Empty for a tree that was not parsed from Cutdown. Rules about spelling then find nothing. */
  readonly source: string
  readonly extensions: readonly SyntaxExtension[]
  #nodes: Nodes[] | undefined
  #ids: Ids | undefined
  #lines: LineTable | undefined
  #tokens: Token[] | undefined
  #passages: Passage[] | undefined

  constructor(tree: Document, source: string, extensions: readonly SyntaxExtension[]) {
    this.tree = tree
    this.source = source
    this.extensions = extensions
  }

  /** Every node, in document order. */
  get nodes(): readonly Nodes[] {
    return (this.#nodes ??= flatten(this.tree, []))
  }

  get ids(): Ids {
    return (this.#ids ??= idsOf(this.nodes))
  }

  get lines(): LineTable {
    return (this.#lines ??= new LineTable(this.source))
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= this.tokenize(this.source))
  }

  get passages(): readonly Passage[] {
    return (this.#passages ??= findPassages(this.tokens))
  }

  /** The nodes of one type, in document order. */
  all<Type extends Nodes['type']>(type: Type): Array<NodeOf<Type>> {
    return this.nodes.filter((node): node is NodeOf<Type> => node.type === type)
  }

  /** The tokens of any text, in this document's grammar. */
  tokenize(text: string): Token[] {
    return tokenize(text, {...unlimited, extensions: this.extensions}).list
  }

  /** Whether no extension has turned off the construct of this name. */
  allows(construct: string): boolean {
    return !this.extensions.some(({disable}) => disable?.includes(construct))
  }

  slice({start, end}: Range): string {
    return this.source.slice(start, end)
  }

  /** The index, from 0, of the line that an offset is on. */
  lineIndex(offset: number): number {
    return this.lines.point(offset).line - 1
  }

  /** A line without its line ending. Outside the source it is empty. */
  line(index: number): string {
    const {lines, source} = this
    return index < 0 || index >= lines.count
      ? ''
      : source.slice(lines.start(index), lines.end(index))
  }

  /** Where a node stands: of one that runs over several lines, the first. */
  placeOf({position}: Node): Place {
    const start = position?.start.offset ?? 0
    const end = position?.end.offset ?? 0
    if (!this.source || start >= end || position?.start.line === position?.end.line) {
      return {start, end, position}
    }
    return {start, end: this.lines.end(this.lineIndex(start))}
  }
}

// `unist-util-visit` looks each node up among its siblings, which is quadratic in a long list.
function flatten(node: Nodes, nodes: Nodes[]): Nodes[] {
  nodes.push(node)
  if ('children' in node) for (const child of node.children) flatten(child, nodes)
  return nodes
}
