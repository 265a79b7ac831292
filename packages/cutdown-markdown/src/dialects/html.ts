import type {Nodes, Paragraph, Parents, RootContent} from 'mdast'
import {blockElements} from '../html/blocks.ts'
import {component} from '../html/components.ts'
import {Converter, markdownHolders, type ElementHandler} from '../html/converter.ts'
import {inlineElements, plain} from '../html/inlines.ts'
import {mediaElements, program} from '../html/media.ts'
import {blockNames, plainNames, programNames, voidNames} from '../html/names.ts'
import {HtmlSource} from '../html/parse.ts'
import {table} from '../html/table.ts'
import {boundary} from '../nodes.ts'
import type {Dialect, Reading} from '../reading.ts'
import {endOfBraces} from '../syntax/braces.ts'
import {
  blockRule,
  inlineRule,
  matchAt,
  skipSpaces,
  type Match,
  type Rule
} from '../syntax/pattern.ts'
import {searcher} from '../syntax/search.ts'
import {isComponentName, scanTag, type Tag} from '../syntax/tag.ts'
import {asBlocks, asInlines, isBlank, setChildren, visit} from '../tree.ts'

const elements = new Map<string, ElementHandler>([
  ...Array.from(plainNames, (name) => [name, plain] as const),
  ...Array.from(programNames, (name) => [name, program] as const),
  ...Object.entries({...inlineElements, ...blockElements, ...mediaElements, table})
])
const takesBlocks = new Set(['blockquote', 'footnoteDefinition', 'listItem', 'namedBlock', 'root'])
const tagName = /<(\/?)([a-z][\w.:-]*)/gi
const mostTagsInLine = 100

/** HTML and components, with the Markdown between their tags. */
export const html: Dialect = {
  syntax(reading) {
    const tagAt = (start: number): Tag | undefined =>
      scanTag(reading.source, start, (at) => endOfBraces(reading, at))
    const rule = (find: Rule['find']): Rule => ({
      first: '<',
      find,
      node: (_, value) => ({type: 'html', value: value.replace(/^<\/?>$/, '<!---->')})
    })
    const lineOfTags = (start: number): Match | undefined => findLineOfTags(reading, start, tagAt)
    return [
      blockRule(
        reading,
        rule((start) => (reading.source[start + 1] === '/' ? lineOfTags(start) : undefined))
      ),
      blockRule(reading, {...rule(lineOfTags), interrupts: reading.isMdx}),
      blockRule(reading, {...rule(htmlAboveFence(reading.source, tagAt)), interrupts: false}),
      inlineRule(
        reading,
        rule((start) => {
          const tag = tagAt(start)
          return tag && (reading.isMdx || isBeyondHtml(tag))
            ? {end: tag.end, groups: {}}
            : undefined
        })
      )
    ]
  },
  transform(tree, reading) {
    const closed = new Set<string>()
    visit(tree, (node) => {
      const value = node.type === 'html' || isIndentedHtml(node, reading) ? node.value : ''
      for (const [, slash, name = ''] of value.matchAll(tagName))
        if (slash) closed.add(name.toLowerCase())
    })
    visit(tree, (node) => {
      if ('children' in node) convertChildren(node, reading, closed)
    })
  }
}

function isBeyondHtml({name, expressions}: Tag): boolean {
  return name !== '' && (isComponentName(name) || name === 'template' || expressions.length > 0)
}

/**
 * A line of tags, where Markdown goes on directly below it. CommonMark would take all up to the
 * next blank line for HTML, and knows no JSX.
 */
function findLineOfTags(
  {isMdx, source}: Reading,
  start: number,
  tagAt: (start: number) => Tag | undefined
): Match | undefined {
  const tags: Tag[] = []
  let end = start
  while (source[end] === '<' && tags.length < mostTagsInLine) {
    const tag = tagAt(end)
    if (!tag) return undefined
    tags.push(tag)
    const title =
      tag.name === 'summary' && !isMdx ? matchAt(/.*?<\/summary>/y, source, tag.end) : undefined
    end = skipSpaces(source, title?.end ?? tag.end)
  }
  const match = {end, groups: {}}
  const last = tags.at(-1)
  if (!last || last.name === 'pre') return undefined
  if (isMdx || tags.some(({expressions}) => expressions.length > 0)) return match

  const {indent = '', first = ''} =
    matchAt(/\r?\n(?<indent>[ \t]*)(?<first>.?)/y, source, end)?.groups ?? {}
  const ownIndent = start - source.lastIndexOf('\n', start) - 1
  if (first !== '' && indent.replaceAll('\t', '    ').length >= ownIndent + 4) return undefined
  const holdsMarkdown =
    markdownHolders.has(last.name) ||
    last.name === 'summary' ||
    /\smarkdown\b/.test(source.slice(start, end))
  return isBeyondHtml(last) || (holdsMarkdown && (first !== '<' || last.name === 'details'))
    ? match
    : undefined
}

/** HTML that has a code fence directly below it. CommonMark would take the code for HTML too. */
function htmlAboveFence(
  source: string,
  tagAt: (start: number) => Tag | undefined
): (start: number) => Match | undefined {
  const nextStop = searcher(
    source,
    /(?<=>[ \t]{0,9})(?<fence>\r?\n[ \t>]*(?:```|~~~))|\n[ \t>]*\r?\n|<(?:pre|script|style|textarea)\b/gi
  )
  return (start) => {
    const tag = tagAt(start)
    const isBlock = tag && (blockNames.has(tag.name) || matchAt(/[ \t]*$/my, source, tag.end))
    const stop = isBlock ? nextStop(start) : undefined
    return stop?.groups?.fence ? {end: stop.index, groups: {}} : undefined
  }
}

function convertChildren(parent: Parents, reading: Reading, closed: ReadonlySet<string>): void {
  const isFlow = takesBlocks.has(parent.type)
  const nodes = isFlow
    ? parent.children.flatMap((child) => withTagsFreed(child, reading))
    : parent.children
  if (!nodes.some((node) => node.type === 'html')) return

  // The notes at the end belong to no element, even if one is left open.
  const notes = nodes.splice(nodes.findLastIndex(({type}) => type !== 'footnoteDefinition') + 1)
  const source = new HtmlSource(reading, closed)
  for (const node of nodes) {
    if (node.type === 'html') source.addHtml(node.value, node.position)
    else if (source.isInElement && isIndentedHtml(node, reading))
      source.addHtml(node.value, node.position)
    else source.addNode(node)
  }
  const converter = new Converter(
    reading,
    source,
    isFlow,
    (name) => elements.get(name) ?? component
  )
  const made = converter.all(source.end()).concat(source.takeRest(), notes)
  setChildren(parent, isFlow ? asBlocks(made) : asInlines(made))
}

/** Tags that are indented within an element after a blank line, which CommonMark takes for code. */
function isIndentedHtml(node: Nodes, reading: Reading): node is Extract<Nodes, {type: 'code'}> {
  return (
    node.type === 'code' && /^\s*<[a-z/!]/i.test(node.value) && /^\s*</.test(reading.typed(node))
  )
}

/** A block, and beside it those of its tags whose elements reach beyond it. */
function withTagsFreed(node: RootContent, reading: Reading): RootContent[] {
  if (node.type === 'html') return [node, boundary()]
  if (node.type === 'paragraph' && !node.data && holdsBlockTags(node))
    return [...node.children, boundary()]
  const item = node.type === 'list' ? node.children.at(-1) : undefined
  const last = item?.children.at(-1)
  const name = last?.type === 'html' ? /^\s*<\/([\w.-]+)>\s*$/.exec(last.value)?.[1] : undefined
  if (!item || !last || !name || reading.typed(item).includes(`<${name}`)) return [node]
  item.children.pop()
  return [node, last, boundary()]
}

function holdsBlockTags(paragraph: Paragraph): boolean {
  const children = paragraph.children.filter((child) => !isBlank(child))
  const names = children.map((child) =>
    child.type === 'html' ? (/^<(\/?[\w.:-]+)/.exec(child.value)?.[1] ?? '') : ''
  )
  const isBlock = (name: string): boolean =>
    blockNames.has(name) || name === 'video' || name === 'audio'
  if (names.some((name) => isBlock(name.replace('/', '')))) return true
  // A component that starts or ends the paragraph may be a block, and so may what it closes.
  const [first = '', last = ''] = [names[0], names.at(-1)]
  const endsElement =
    last.startsWith('/') && !voidNames.has(last.slice(1)) && !names.includes(last.slice(1))
  return endsElement || isComponentName(first) || first === 'template'
}
