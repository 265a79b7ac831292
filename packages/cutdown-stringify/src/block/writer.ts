import type {FileRef, FileRefGroup, ImageBlock, Node, Nodes, Paragraph, Section} from 'cutdown-ast'
import {attributeBlock, withChain} from '../attributes.ts'
import {childrenOf, type Context} from '../context.ts'
import {writeText, type BlockText} from '../inline/text.ts'
import {Lines} from '../lines.ts'
import {indentedLists} from '../list-layout.ts'
import {percentEncode, toName} from '../names.ts'
import {lineEnding} from '../notes.ts'
import type {AroundBlocks} from '../options.ts'
import {fenceLines, misplacedMeta} from './fences.ts'
import {ListPlanner} from './list-plan.ts'
import {writeList} from './list.ts'
import {partsOf, type Part} from './parts.ts'
import {frameAt, inFence, inQuote, lineFrame, type Place} from './place.ts'
import {writeTable} from './table.ts'
import {titleFrame, writableTitleOf} from './title.ts'

/** Where a block was written. */
interface Written {
  node: Node
  parent: Node
  /** The index of a line: the block starts on the first from there on that is no comment. */
  line: number
}

/** How a block stands among its siblings. */
interface Stance {
  isIndented?: boolean | undefined
  outdent?: number
}

const deepestLevel = 9

/** Writes blocks as lines. */
export class Blocks {
  readonly context: Context
  readonly lines: Lines = new Lines()
  readonly lists: ListPlanner
  readonly written: Written[] = []
  /** Whether a fence that never closes takes in the lines that come next. */
  private isInOpenFence = false

  constructor(context: Context) {
    this.context = context
    this.lists = new ListPlanner(context)
  }

  /** Write the parts of a Page, a quote or a fenced container, with blank lines between them. */
  flow(parts: readonly Part[], place: Place, firstSetsBase: boolean = false): void {
    const shapes = parts.map((part) =>
      part.kind === 'block' && part.node.type === 'List' ? this.lists.plan(part.node) : undefined
    )
    const indented = indentedLists(shapes, firstSetsBase)
    const start = this.lines.list.length
    for (const [index, part] of parts.entries()) {
      if (this.lines.list.length > start) this.lines.separate()
      const isLast = place.isLast && index === parts.length - 1
      this.block(part, {...place, isLast}, {isIndented: indented[index]})
    }
    if (this.lines.list.length > start) this.lines.endFlow()
  }

  block(part: Part, place: Place, stance: Stance): void {
    this.part(part, () => {
      if (part.kind === 'heading') this.heading(part.node)
      else if (part.kind === 'text') this.paragraph(part.node, part.children, '', place, stance)
      else this.node(part.node, place, stance)
    })
  }

  /** Write a part between its comments. */
  part<Result>(part: Part, write: () => Result): Result {
    this.lines.comments(part.before)
    this.written.push({node: part.node, parent: part.parent, line: this.lines.next})
    const result = write()
    this.lines.comments(part.after)
    return result
  }

  /** Write an item, a row or a file line between its comments. */
  around(node: Node, parent: Node, write: () => void): void {
    const {before, after} = this.context.notesOf(node)
    this.lines.comments(this.context.comments(node, before))
    this.written.push({node, parent, line: this.lines.next})
    write()
    this.lines.comments(this.context.comments(node, after))
  }

  /** Give up on the block that has just begun, so that the next is not taken for it. */
  leaveOut(node: Node, what: string): void {
    this.context.cannotWrite(node, what, 'It is left out.')
    this.written.pop()
  }

  private node(node: Nodes, place: Place, stance: Stance): void {
    const {context, lines} = this
    if (context.blockWriters.has(node.type)) return this.extension(node, place)

    switch (node.type) {
      case 'Paragraph': {
        const meta = place.isNested ? misplacedMeta(node, place.item === 'tight') : undefined
        if (meta && (meta.isClosed || place.isLast)) {
          this.isInOpenFence = !meta.isClosed
          return this.verbatim(meta.lines)
        }
        return this.paragraph(node, node.children, attributeBlock(node, context), place, stance)
      }
      case 'RefDefinition': {
        const before = `[^${toName(node.id, node, context)}]: `
        const frame = frameAt(place, 'refDefinition')
        const slots = [attributeBlock(node, context)]
        return this.text({node, children: node.children, frame, before, slots, favoursInline: true})
      }
      case 'CodeBlock':
      case 'MathBlock':
      case 'Meta':
        return this.verbatim(fenceLines(node, context))
      case 'ThematicBreak':
        return lines.add(withChain('---', attributeBlock(node, context)))
      case 'QuoteBlock':
        return this.quote(node, place)
      case 'NamedBlock':
        return this.fenced(
          node,
          {open: `:::${toName(node.name, node, context)}`, close: ':::'},
          place,
          writableTitleOf(node)
        )
      case 'List':
        return writeList(node, place, stance.isIndented ?? false, this)
      case 'Table':
        return writeTable(node, this)
      case 'FileRefGroup':
        return this.group(node, place)
      case 'FileRef':
      case 'ImageBlock':
        return this.fileLine(node, [])
    }
  }

  private heading(node: Section): void {
    const {context, lines} = this
    const heading: Node | undefined =
      node.children[0]?.type === 'Heading' ? node.children[0] : undefined
    const {before, after} = context.notesOf(heading ?? {type: 'Heading'})
    if (heading) context.refuseAttributes(heading)
    lines.comments(context.comments(node, before))
    this.text({
      node,
      children: heading ? childrenOf(heading) : [],
      frame: lineFrame('heading'),
      before: `${'='.repeat(headingLevel(node))} `,
      slots: [attributeBlock(node, context)]
    })
    lines.comments(context.comments(node, after))
  }

  private paragraph(
    node: Node,
    children: readonly Nodes[],
    attributes: string,
    place: Place,
    {outdent = 0}: Stance
  ): void {
    const frame = frameAt(place, 'paragraph')
    const slots = [attributes, ...new Array<string>(place.quotes).fill('')]
    const text = {node, children, frame, slots, favoursInline: place.quotes === 0, outdent}
    if (!writeText(text, this.lines, this.context) && node.type === 'Paragraph') {
      this.leaveOut(node, 'a Paragraph with no text')
    }
  }

  private quote(node: Node, place: Place): void {
    const {context, lines} = this
    lines.enter('> ', '> ')
    this.flow(partsOf(node, childrenOf(node), context), inQuote(place))
    lines.exit()
    this.isInOpenFence = false
    const attributes = attributeBlock(node, context)
    if (attributes) lines.add(attributes)
  }

  private fenced(node: Node, fence: AroundBlocks, place: Place, title?: Paragraph): void {
    const {context, lines} = this
    const attributes = attributeBlock(node, context)
    const parts = partsOf(node, childrenOf(node), context)
    const titlePart = title && parts.shift()
    if (titlePart) {
      const text = {node: title, children: title.children, frame: titleFrame, slots: [attributes]}
      lines.enter(`${fence.open} `, '')
      this.part(titlePart, () => this.text(text))
      lines.exit()
    } else {
      lines.add(withChain(fence.open, attributes))
    }
    this.flow(parts, inFence(place, fence), true)
    if (!this.isInOpenFence) lines.add(fence.close)
  }

  private group(group: FileRefGroup, place: Place): void {
    if (childrenOf(group).some(({type}) => type !== 'FileRef' && type !== 'ImageBlock')) {
      const what = 'a FileRefGroup that holds more than files'
      this.context.cannotWrite(group, what, 'Its children are written in its place.')
      return this.flow(partsOf(group, group.children, this.context), place)
    }
    const last = group.children.length - 1
    if (last < 0) return this.leaveOut(group, 'a FileRefGroup with no files')
    for (const [index, node] of group.children.entries()) {
      const attributes = index === last ? attributeBlock(group, this.context) : ''
      this.around(node, group, () => this.fileLine(node, [attributes]))
    }
  }

  private fileLine(node: FileRef | ImageBlock, groupSlot: readonly string[]): void {
    const slots = [attributeBlock(node, this.context), ...groupSlot]
    if (node.type === 'FileRef') return this.lines.add(withChain(filePath(node), ...slots))
    const {src, children, position} = node
    const image: Nodes = {type: 'ImageInline', src, children, position}
    this.text({node, children: [image], frame: lineFrame('imageBlock'), slots})
  }

  private extension(node: Node, place: Place): void {
    const written = this.context.blockWriters.get(node.type)!(node as never)
    if (typeof written !== 'string' && 'open' in written) return this.fenced(node, written, place)

    const attributes = attributeBlock(node, this.context)
    if (typeof written === 'string') {
      const lines = written.split(lineEnding)
      return this.verbatim(lines.with(0, withChain(lines[0]!, attributes)))
    }
    const frame = lineFrame(undefined)
    this.text({node, children: childrenOf(node), frame, ...written, slots: [attributes]})
  }

  private text(text: BlockText): void {
    writeText(text, this.lines, this.context)
  }

  private verbatim(lines: readonly string[]): void {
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
