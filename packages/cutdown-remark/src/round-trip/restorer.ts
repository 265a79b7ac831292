import type {Attributed, Heading, Node, NodeData, Nodes, Section} from 'cutdown-ast'
import {childrenOf, isBuiltInBlock, markAsTitle} from 'cutdown-ast/internal'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {isPhrasing} from '../export/flow.ts'
import {inlineHandlers} from '../export/inlines.ts'
import {pushAll} from '../nodes.ts'
import {
  changedData,
  copyOf,
  hasChangedFields,
  mergeFields,
  withChildren,
  withData
} from './fields.ts'
import {asInlines, regroupFiles, withConsistentTarget} from './links.ts'
import {restoreList} from './list.ts'
import {nestSections} from './pages.ts'
import {isKnownParent, ShellImporter} from './shell.ts'
import {withParagraphs, type Match, type MdastNode} from './snapshot.ts'
import {restoreTable} from './table.ts'
import {restoreTexts} from './text.ts'

/** Turns changed mdast back into Cutdown nodes. A node in which nothing has changed is its origin. */
export class Restorer {
  /** For each restored block, the node that it was. */
  readonly blockOrigins: Map<Node, Node> = new Map()
  readonly matches: ReadonlyMap<MdastNode, Match>
  readonly #shells: ShellImporter
  readonly #file: VFile
  /** The last place in the source that was passed. A message about a new node points there. */
  #place: Position | undefined
  #isInLink = false

  constructor(matches: ReadonlyMap<MdastNode, Match>, root: MdastNode, file: VFile) {
    this.matches = matches
    this.#shells = new ShellImporter(root)
    this.#file = file
  }

  /** The node that an mdast node was made from, or a copy if it occurs elsewhere too. */
  originOf(node: MdastNode): Attributed | undefined {
    const match = this.matches.get(node)
    let origin = match?.exported.origin
    // What follows a heading is restored by itself.
    if (origin?.type === 'Section') origin = withChildren(origin, childrenOf(origin).slice(0, 1))
    return origin && match?.isCopy ? copyOf(origin) : origin
  }

  /** What plugins have left in a node's `data`. */
  dataOf(node: MdastNode): NodeData | undefined {
    return changedData(node, this.matches.get(node)?.exported.fields)
  }

  blocks(parent: MdastNode): Node[] {
    return nestSections(this.flatBlocks(parent), this.blockOrigins)
  }

  /** The blocks of a parent, with nothing in each Section but its Heading. */
  flatBlocks({children = []}: MdastNode): Node[] {
    const result: Node[] = []
    for (const child of withParagraphs(children, this.matches)) {
      const made = this.#one(child, false)
      const match = this.matches.get(child)?.exported
      const origin = match?.origin ?? match?.children[0]?.origin
      if (made[0] && origin) this.blockOrigins.set(made[0], origin)
      pushAll(result, made)
    }
    return result
  }

  inlines(parent: MdastNode): Node[] {
    return asInlines(this.#content(parent))
  }

  /** The children of a node that holds running text. A file line among them is still a block. */
  #content({children = []}: MdastNode): Node[] {
    const result: Node[] = []
    let texts: MdastNode[] = []
    for (const child of children) {
      if (child.type === 'text') {
        texts.push(child)
        continue
      }
      pushAll(result, restoreTexts(texts, this))
      pushAll(result, this.#one(child, !isKnownParent(child) || isPhrasing(child)))
      texts = []
    }
    return result.concat(restoreTexts(texts, this))
  }

  #one(node: MdastNode, isInline: boolean): Node[] {
    const match = this.matches.get(node)
    const origin = this.originOf(node)
    const data = this.dataOf(node)
    this.#place = origin?.position ?? this.#place

    if (node.type === 'definition') return []
    if (node.type === 'list') return restoreList(node, this)
    if (node.type === 'table') return [restoreTable(node, this)]
    if (node.type === 'paragraph' && !origin) return this.#paragraph(node)
    // A comment is still in the source, and a quote's marks are implied.
    if (match && !origin && !hasChangedFields(node, match.exported.fields)) return []
    if (!origin && !isKnownParent(node) && node.children && (data?.hName || data?.hChildren)) {
      // The HTML bridge renders any node that says what element it is.
      const children =
        isInline || node.children.every(isPhrasing) ? this.inlines(node) : this.blocks(node)
      return [withChildren({type: node.type, data}, children)]
    }
    // A table of contents copies headings into links, and links do not nest.
    if (match?.isCopy && origin?.type === 'Link' && this.#isInLink) return this.inlines(node)

    const shells = this.#shellsOf(node, origin, isInline)
    const [shell] = shells
    const isContainer = node.type === 'cutdownBlock' || node.type === 'cutdownInline'
    if (!shell || !(isKnownParent(node) || isContainer) || !('children' in shell)) {
      const content =
        !node.children || origin ? [] : isInline ? this.inlines(node) : this.flatBlocks(node)
      return (isKnownParent(node) && !origin ? [] : shells)
        .map((each) => withData(each, data))
        .concat(content)
    }
    return this.#withChildren(shell as Nodes, node, data)
  }

  /** What a node is in Cutdown, children aside. */
  #shellsOf(node: MdastNode, origin: Attributed | undefined, isInline: boolean): Attributed[] {
    const fields = this.matches.get(node)?.exported.fields
    if (origin && fields && !hasChangedFields(node, fields)) return [origin]
    const after = this.#shells.import(node, isInline, {file: this.#file, place: this.#place})
    const [before] = origin && fields ? this.#shells.import(fields, isPhrasing(fields)) : []
    if (!origin || !before || !after[0] || after.length > 1) return after
    return [withConsistentTarget(mergeFields(origin, before, after[0]))]
  }

  #withChildren(shell: Nodes, node: MdastNode, data: NodeData | undefined): Node[] {
    if (shell.type === 'Section') {
      const heading: Heading = withData(withChildren(shell.children[0], this.inlines(node)), data)
      return [withChildren<Section>(shell, [heading])]
    }
    const parent = withData(shell, data)
    if (parent.type === 'FileRefGroup') return regroupFiles(parent, this.flatBlocks(node))
    if (parent.type === 'RefDefinition') return [withChildren(parent, this.#lines(node))]
    if (
      parent.type === 'QuoteBlock' ||
      parent.type === 'NamedBlock' ||
      node.type === 'cutdownBlock'
    ) {
      return [withChildren(parent, this.blocks(node))]
    }

    const wasInLink = this.#isInLink
    this.#isInLink ||= parent.type === 'Link'
    const result = withChildren(parent, this.inlines(node))
    this.#isInLink = wasInLink
    return [titleIfLabel(result, node)]
  }

  /** A footnote in Cutdown is one text, so each of its blocks gets a line. */
  #lines(node: MdastNode): Node[] {
    return this.flatBlocks(node).flatMap((block, index) =>
      asInlines(index > 0 ? [{type: 'TextBreak'}, block] : [block])
    )
  }

  /** A paragraph that a plugin has made, or that only holds what mdast cannot have as a block. */
  #paragraph(node: MdastNode): Node[] {
    const content = this.#content(node)
    const data = this.dataOf(node)
    const [first, second] = content
    if (first && !second && !data) {
      if (first.type === 'ImageInline' && !this.matches.has(node))
        return [{...first, type: 'ImageBlock'}]
      const isWrapper =
        this.matches.get(node)?.exported.parent?.fields.type !== 'footnoteDefinition'
      if (isBuiltInBlock(first) || (isWrapper && this.matches.has(node) && !isBuiltInInline(first)))
        return content
    }
    const paragraph = withData({type: 'Paragraph', children: asInlines(content)} as Nodes, data)
    return content.length > 0 ? [titleIfLabel(paragraph, node)] : []
  }
}

/** What mdast calls the label of a directive is the title of a named block. */
function titleIfLabel(restored: Nodes, {data}: MdastNode): Nodes {
  if (restored.type === 'Paragraph' && Reflect.get(data ?? {}, 'directiveLabel'))
    markAsTitle(restored)
  return restored
}

function isBuiltInInline({type}: Node): boolean {
  return type in inlineHandlers
}
