import type {Document, Node, Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {SyntaxExtension} from 'cutdown-tokenizer'
import type {Scanned} from 'cutdown-tokenizer/internal'
import type {Place} from './finding.ts'
import {idsOf, type Ids} from './links/ids.ts'
import {SourceText} from './source-text.ts'

type NodeOf<Type> = Extract<Nodes, {type: Type}>

/** What the rules read: a tree, and the text that it was parsed from. */
export class Context extends SourceText {
  readonly tree: Document
  #nodes: Nodes[] | undefined
  #byType: Map<string, Nodes[]> | undefined
  #ids: Ids | undefined

  constructor(
    tree: Document,
    source: string,
    extensions: readonly SyntaxExtension[],
    scanned?: Scanned
  ) {
    super(source, extensions, scanned)
    this.tree = tree
  }

  /** Every node, in document order. */
  get nodes(): readonly Nodes[] {
    return (this.#nodes ??= nodesOf(this.tree))
  }

  get ids(): Ids {
    return (this.#ids ??= idsOf(this.nodes))
  }

  /** The nodes of one type, in document order. */
  all<Type extends Nodes['type']>(type: Type): ReadonlyArray<NodeOf<Type>> {
    this.#byType ??= groupByType(this.nodes)
    return (this.#byType.get(type) ?? []) as Array<NodeOf<Type>>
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

function groupByType(nodes: readonly Nodes[]): Map<string, Nodes[]> {
  const groups = new Map<string, Nodes[]>()
  for (const node of nodes) {
    const group = groups.get(node.type)
    if (group) group.push(node)
    else groups.set(node.type, [node])
  }
  return groups
}

/** A node and all below it, in order. `unist-util-visit` would be quadratic in a long list. */
export function nodesOf(node: Nodes, nodes: Nodes[] = []): Nodes[] {
  nodes.push(node)
  for (const child of childrenOf(node)) nodesOf(child, nodes)
  return nodes
}
