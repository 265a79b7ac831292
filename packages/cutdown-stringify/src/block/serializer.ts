import type {FileRef, FileRefGroup, ImageBlock, Node, Nodes, Paragraph, Section} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {attributeBlock, withAttributes} from '../attributes.ts'
import type {State} from '../state.ts'
import {writeText, type BlockText} from '../inline/text.ts'
import {Lines} from '../lines.ts'
import {indentedLists} from '../list-layout.ts'
import {percentEncode, toName} from '../names.ts'
import {lineEnding} from '../trivia.ts'
import type {AroundBlocks, BlockWriter} from '../options.ts'
import {fenceLines, misplacedMeta} from './fences.ts'
import {ListPlanner} from './list-plan.ts'
import {writeList} from './list.ts'
import {flatten, type FlatBlock} from './flatten.ts'
import {surroundingsOf, inFence, inQuote, singleLine, type Nesting} from './nesting.ts'
import {writeTable} from './table.ts'
import {titleSurroundings, writableTitleOf} from './title.ts'

/** Where a block was written. */
interface Written {
  node: Node
  parent: Node
  /** The index of a line: the block starts on the first from there on that is no comment. */
  line: number
}

/** How a block stands among its siblings. */
interface Indentation {
  isIndented?: boolean | undefined
  outdent?: number
}

const deepestLevel = 9

/** Writes blocks as lines. */
export class BlockSerializer {
  readonly state: State
  readonly lines: Lines = new Lines()
  readonly lists: ListPlanner
  readonly written: Written[] = []
  /** Whether a fence that never closes takes in the lines that come next. */
  #isInOpenFence = false

  constructor(state: State) {
    this.state = state
    this.lists = new ListPlanner(state)
  }

  /** Write the blocks of a Page, a quote or a fenced container, with blank lines between them. */
  flow(blocks: readonly FlatBlock[], nesting: Nesting, firstSetsIndent: boolean = false): void {
    const shapes = blocks.map((block) =>
      block.kind === 'block' && block.node.type === 'List' ? this.lists.plan(block.node) : undefined
    )
    const indented = indentedLists(shapes, firstSetsIndent)
    const start = this.lines.list.length
    for (const [index, block] of blocks.entries()) {
      if (this.lines.list.length > start) this.lines.separate()
      const isLast = nesting.isLast && index === blocks.length - 1
      this.block(block, {...nesting, isLast}, {isIndented: indented[index]})
    }
    if (this.lines.list.length > start) this.lines.endFlow()
  }

  block(block: FlatBlock, nesting: Nesting, indentation: Indentation): void {
    this.withComments(block, () => {
      if (block.kind === 'heading') this.#heading(block.node)
      else if (block.kind === 'text')
        this.#paragraph(block.node, block.children, '', nesting, indentation)
      else this.#node(block.node, nesting, indentation)
    })
  }

  /** Write a block between its comments. */
  withComments<Result>(block: FlatBlock, write: () => Result): Result {
    this.lines.comments(block.before)
    this.written.push({node: block.node, parent: block.parent, line: this.lines.next})
    const result = write()
    this.lines.comments(block.after)
    return result
  }

  /** Write an item, a row or a file line between its comments. */
  around(node: Node, parent: Node, write: () => void): void {
    const {before, after} = this.state.triviaOf(node)
    this.lines.comments(this.state.comments(node, before))
    this.written.push({node, parent, line: this.lines.next})
    write()
    this.lines.comments(this.state.comments(node, after))
  }

  /** Give up on the block that has just begun, so that the next is not taken for it. */
  leaveOut(node: Node, what: string): void {
    this.state.cannotWrite(node, what, 'It is left out.')
    this.written.pop()
  }

  #node(node: Nodes, nesting: Nesting, indentation: Indentation): void {
    const {state, lines} = this
    const writer = state.blockWriters.get(node.type)
    if (writer) return this.#extension(node, writer, nesting)

    switch (node.type) {
      case 'Paragraph': {
        const meta = nesting.isNested ? misplacedMeta(node, nesting.item === 'tight') : undefined
        if (meta && (meta.isClosed || nesting.isLast)) {
          this.#isInOpenFence = !meta.isClosed
          return this.#verbatim(meta.lines)
        }
        return this.#paragraph(
          node,
          node.children,
          attributeBlock(node, state),
          nesting,
          indentation
        )
      }
      case 'RefDefinition': {
        const before = `[^${toName(node.id, node, state)}]: `
        const surroundings = surroundingsOf(nesting, 'refDefinition')
        const slots = [attributeBlock(node, state)]
        return this.#text({
          node,
          children: node.children,
          surroundings,
          before,
          slots,
          favoursInline: true
        })
      }
      case 'CodeBlock':
      case 'MathBlock':
      case 'Meta':
        return this.#verbatim(fenceLines(node, state))
      case 'ThematicBreak':
        return lines.add(withAttributes('---', attributeBlock(node, state)))
      case 'QuoteBlock':
        return this.#quote(node, nesting)
      case 'NamedBlock':
        return this.#fenced(
          node,
          {open: `:::${toName(node.name, node, state)}`, close: ':::'},
          nesting,
          writableTitleOf(node)
        )
      case 'List':
        return writeList(node, nesting, indentation.isIndented ?? false, this)
      case 'Table':
        return writeTable(node, this)
      case 'FileRefGroup':
        return this.#group(node, nesting)
      case 'FileRef':
      case 'ImageBlock':
        return this.#fileLine(node, [])
    }
  }

  #heading(node: Section): void {
    const {state, lines} = this
    const heading: Node | undefined =
      node.children[0]?.type === 'Heading' ? node.children[0] : undefined
    const {before, after} = state.triviaOf(heading ?? {type: 'Heading'})
    if (heading) state.refuseAttributes(heading)
    lines.comments(state.comments(node, before))
    this.#text({
      node,
      children: heading ? childrenOf(heading) : [],
      surroundings: singleLine('heading'),
      before: `${'='.repeat(headingLevel(node))} `,
      slots: [attributeBlock(node, state)]
    })
    lines.comments(state.comments(node, after))
  }

  #paragraph(
    node: Node,
    children: readonly Nodes[],
    attributes: string,
    nesting: Nesting,
    {outdent = 0}: Indentation
  ): void {
    const surroundings = surroundingsOf(nesting, 'paragraph')
    const slots = [attributes, ...new Array<string>(nesting.quotes).fill('')]
    const text = {node, children, surroundings, slots, favoursInline: nesting.quotes === 0, outdent}
    if (!writeText(text, this.lines, this.state) && node.type === 'Paragraph') {
      this.leaveOut(node, 'a Paragraph with no text')
    }
  }

  #quote(node: Node, nesting: Nesting): void {
    const {state, lines} = this
    lines.enter('> ', '> ')
    this.flow(flatten(node, childrenOf(node), state), inQuote(nesting))
    lines.exit()
    this.#isInOpenFence = false
    const attributes = attributeBlock(node, state)
    if (attributes) lines.add(attributes)
  }

  #fenced(node: Node, fence: AroundBlocks, nesting: Nesting, title?: Paragraph): void {
    const {state, lines} = this
    const attributes = attributeBlock(node, state)
    const blocks = flatten(node, childrenOf(node), state)
    const titleBlock = title && blocks.shift()
    if (titleBlock) {
      const text = {
        node: title,
        children: title.children,
        surroundings: titleSurroundings,
        slots: [attributes]
      }
      lines.enter(`${fence.open} `, '')
      this.withComments(titleBlock, () => this.#text(text))
      lines.exit()
    } else {
      lines.add(withAttributes(fence.open, attributes))
    }
    this.flow(blocks, inFence(nesting, fence), true)
    if (!this.#isInOpenFence) lines.add(fence.close)
  }

  #group(group: FileRefGroup, nesting: Nesting): void {
    if (childrenOf(group).some(({type}) => type !== 'FileRef' && type !== 'ImageBlock')) {
      const what = 'a FileRefGroup that holds more than files'
      this.state.cannotWrite(group, what, 'Its children are written in its place.')
      return this.flow(flatten(group, group.children, this.state), nesting)
    }
    const last = group.children.length - 1
    if (last < 0) return this.leaveOut(group, 'a FileRefGroup with no files')
    for (const [index, node] of group.children.entries()) {
      const attributes = index === last ? attributeBlock(group, this.state) : ''
      this.around(node, group, () => this.#fileLine(node, [attributes]))
    }
  }

  #fileLine(node: FileRef | ImageBlock, groupSlot: readonly string[]): void {
    const slots = [attributeBlock(node, this.state), ...groupSlot]
    if (node.type === 'FileRef') return this.lines.add(withAttributes(filePath(node), ...slots))
    const {src, children, position} = node
    const image: Nodes = {type: 'ImageInline', src, children, position}
    this.#text({node, children: [image], surroundings: singleLine('imageBlock'), slots})
  }

  #extension(node: Node, writer: BlockWriter, nesting: Nesting): void {
    const written = writer(node as never)
    if (typeof written !== 'string' && 'open' in written)
      return this.#fenced(node, written, nesting)

    const attributes = attributeBlock(node, this.state)
    if (typeof written === 'string') {
      const [first = '', ...rest] = written.split(lineEnding)
      return this.#verbatim([withAttributes(first, attributes), ...rest])
    }
    const surroundings = singleLine(undefined)
    this.#text({node, children: childrenOf(node), surroundings, ...written, slots: [attributes]})
  }

  #text(text: BlockText): void {
    writeText(text, this.lines, this.state)
  }

  #verbatim(lines: readonly string[]): void {
    for (const line of lines) this.lines.add(line)
  }
}

/** A Section's level, or the nearest that there is. */
export function headingLevel({level}: Section): number {
  return Math.min(Math.max(Math.trunc(level) || 1, 1), deepestLevel)
}

function filePath({path, query = '', fragment = ''}: FileRef): string {
  const name = query && path.endsWith(query) ? path.slice(0, -query.length) : path
  const line =
    name.replace(/[ \t\n\r{}<>:"\\|*#]/g, percentEncode).replace(/^\/?/, '/') +
    query.replace(/[ \t\n\r{}#]/g, percentEncode) +
    (fragment && `#${fragment.replace(/[ \t\n\r{}]/g, percentEncode)}`)
  // A lone `/` is text.
  return line === '/' ? '/#' : line
}
