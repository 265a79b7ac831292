import type {Heading, Paragraph, PhrasingContent, Root, RootContent, Table} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {placed, pushAll} from '../nodes.ts'

/** At the start of a line, these make it a request to roff. */
const request = /^[.']/m
/** At the start of a cell, these are instructions to tbl. */
const tableInstruction = /^(?:[_=]|T\{)/
/** remark-man puts a section's title in capitals after escaping it, which only these survive. */
const survivesCapitals = /^[ -Z^-~\p{M}\u0400-\u1fff\u3000-\ud7ff]*$/u
/** A title that is wholly of the form `name(1) - description`. */
const manTitle = /^[\w.[\]~+=@:-]+ ?\(\d(?:[a-z]\w*)?\)(?: *[-—–]+.*)?$/i
/** remark-man finds that form anywhere in a title, and drops the words around it. */
const manSection = /\(\d\w*\)/
/** Its search takes quadratic time on a long word. */
const maxTitleLength = 1000

/** The paragraphs that stand in for a title. */
const titleParagraphs = new WeakSet<RootContent>()

/**
 * Take a title that remark-man would misread out of the text, so that it can be passed as the
 * option `description`.
 */
export function takeManTitle({children}: Root): string | undefined {
  const index = children.findIndex((node) => titleParagraphs.has(node))
  return index < 0 ? undefined : toString(children.splice(index, 1))
}

/** Rewrite what remark-man would drop, garble, throw on, or pass to roff as an instruction. */
export function forMan(root: Root): Root {
  const titles = headingsOf(root).filter(({depth}) => depth === 1)
  const sectionDepth = titles.length > 1 ? 1 : 2

  function all<Content extends RootContent>(nodes: readonly Content[]): Content[] {
    const result: RootContent[] = []
    for (const node of nodes) {
      for (const made of one(node)) {
        const previous = result.at(-1)
        const mayStartLine = !previous || previous.type === 'break'
        if (mayStartLine && made.type === 'text' && request.test(made.value)) result.push(guard())
        result.push(placed(made, node))
      }
    }
    return result as Content[]
  }

  function one(node: RootContent): RootContent[] {
    if (node.type === 'heading')
      return node === titles[0] ? title(node) : [heading(node, sectionDepth)]
    if ('children' in node) Object.assign(node, {children: all<RootContent>(node.children)})
    return rewrite(node)
  }

  return {...root, children: all(root.children)}
}

function rewrite(node: RootContent): RootContent[] {
  switch (node.type) {
    case 'code':
    case 'math': {
      const value = request.test(node.value) ? node.value.replace(/^/gm, ' ') : node.value
      return [{type: 'code', value}]
    }
    case 'inlineCode':
    case 'inlineMath':
      return [{type: 'inlineCode', value: node.value.replaceAll('\n', ' ')}]
    // remark-man escapes the text and the URL of a link twice.
    case 'link':
      return withUrl(node.children, node.url)
    case 'image':
      return withUrl(node.alt ? [text(node.alt)] : [], node.url)
    case 'footnoteReference':
      return [text(`[${node.label}]`)]
    case 'footnoteDefinition':
      return startWith(`[${node.label}] `, node.children)
    case 'listItem': {
      const box = typeof node.checked === 'boolean' ? (node.checked ? '[x] ' : '[ ] ') : ''
      return [{...node, children: startWith(box, node.children)}]
    }
    case 'containerDirective':
      return [{type: 'blockquote', children: node.children}]
    case 'table':
      return [table(node)]
    default:
      // Comments and front matter are not for the reader.
      return ['html', 'yaml', 'toml'].includes(node.type) ? [] : [node]
  }
}

function headingsOf(parent: Root | RootContent, found: Heading[] = []): Heading[] {
  if (parent.type === 'heading') found.push(parent)
  else if ('children' in parent) for (const child of parent.children) headingsOf(child, found)
  return found
}

function title(node: Heading): RootContent[] {
  const typed = plainText(node).trimEnd()
  const children = [text(request.test(typed) ? ` ${typed}` : typed)]
  const isReadWhole =
    typed.length <= maxTitleLength && (manTitle.test(typed) || !manSection.test(typed))
  if (isReadWhole) return [{...node, children}]

  const standIn = paragraph(children)
  titleParagraphs.add(standIn)
  // The empty heading stays, since the levels of the others depend on it.
  return [{...node, children: []}, standIn]
}

function heading(node: Heading, sectionDepth: number): RootContent {
  const value = plainText(node)
  // In a heading, remark-man turns a quote mark into the start of a roff comment.
  if (value.includes('"')) return paragraph([{type: 'strong', children: [text(value)]}])
  const depth =
    node.depth === sectionDepth && !survivesCapitals.test(value.normalize('NFD')) ? 3 : node.depth
  return {...node, depth, children: [text(value)]}
}

/** The text of a heading, with the URLs of its links and the marks of its footnotes. */
function plainText({children}: Heading): string {
  const textOf = (node: RootContent): string => {
    if ('children' in node) Object.assign(node, {children: node.children.map(textOf).map(text)})
    return toString(rewrite(node))
  }
  return children.map(textOf).join('').replaceAll('\n', ' ')
}

/** remark-man wants full rows, and parts the cells with `@`. Any other table is set line by line. */
function table(node: Table): RootContent {
  const rows = node.children
  const width = node.align?.length ?? 0
  const cells = rows.reduce((count, row) => count + row.children.length, 0)
  if (toString(node).includes('@') || width * rows.length > 10 * cells) {
    const children: PhrasingContent[] = []
    for (const row of rows) {
      row.children.forEach((cell, column) => {
        children.push(column > 0 ? text(' | ') : children.length > 0 ? {type: 'break'} : guard())
        pushAll(children, cell.children)
      })
    }
    return paragraph(children)
  }

  for (const row of rows) {
    for (const {children} of row.children) {
      if (tableInstruction.test(toString(children))) children.unshift(guard())
    }
    while (row.children.length < width) row.children.push({type: 'tableCell', children: []})
  }
  return node
}

function withUrl(children: PhrasingContent[], url: string): PhrasingContent[] {
  const label = toString(children)
  if (!url || label === url) return children
  return [...children, text(`${label && ' '}<${url}>`)]
}

/** remark-man cuts the start of a paragraph off an item, whether or not one is there. */
function startWith<Block extends RootContent>(
  mark: string,
  blocks: Block[]
): Array<Block | Paragraph> {
  const [first] = blocks
  if (first?.type !== 'paragraph') return [paragraph([text(mark)]), ...blocks]
  first.children.unshift(text(mark))
  return blocks
}

/** A change of font that shows nothing. What follows it no longer starts its line. */
function guard(): PhrasingContent {
  return {type: 'strong', children: []}
}

function paragraph(children: PhrasingContent[]): Paragraph {
  return {type: 'paragraph', children}
}

function text(value: string): PhrasingContent {
  return {type: 'text', value}
}
