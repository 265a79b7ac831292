import type {Attribute} from 'cutdown-ast'
import {placed} from 'cutdown-remark/internal'
import type {Heading, Parents, RootContent} from 'mdast'
import {asMarker, comment, paragraph, span, text, withAttributes, type Marker} from '../nodes.ts'
import type {Dialect, Reading} from '../reading.ts'
import {parseAttributes} from '../syntax/attribute-list.ts'
import {blockRule, inlineRule, marker, matchAt, skipSpaces, type Match} from '../syntax/pattern.ts'
import {isBlank, isDirectlyBelow, rewrite} from '../tree.ts'

/** With kramdown's colon, or with a first entry that prose in braces does not have. */
const braces =
  /(?<![{$%])\{(?::(?![\w-]{0,99}:\s|:)|(?=\s{0,9}(?:[#.][^\s.]|data-[a-z]|[\w-]{1,99}=)))(?<list>[^{}]{1,1000})\}(?!\})/y
const takesInline = new Set([
  'delete',
  'emphasis',
  'image',
  'imageReference',
  'inlineCode',
  'inlineMath',
  'link',
  'linkReference',
  'span',
  'strong',
  'styled'
])
const takesBlock = new Set([
  'blockquote',
  'code',
  'heading',
  'list',
  'math',
  'namedBlock',
  'paragraph',
  'table',
  'thematicBreak'
])

/** `{: .note}` beside a block, `## Title {#id}` and `![a](b.png){ width="50" }`. */
export const attributes: Dialect = {
  syntax(reading) {
    const find = (start: number): Match | undefined => {
      const match = matchAt(braces, reading.source, start)
      return match && parseAttributes(match.groups.list ?? '') && match
    }
    return [
      blockRule(reading, {
        first: '{',
        find(start) {
          const match = find(start)
          return match && {...match, end: skipSpaces(reading.source, match.end)}
        },
        node: marker('attributeLine')
      }),
      inlineRule(reading, {first: '{', find, node: marker('attributes')}),
      blockRule(reading, {
        first: '{*',
        // kramdown's options and named lists, and the definition of an abbreviation.
        find: /\{::options [^{}\r\n]*\}[ \t]*|\{:[\w-]+:[^{}\r\n]*\}[ \t]*|\*\[[^\]\r\n]+\]:.*/y,
        node: marker('setting')
      })
    ]
  },
  transform(tree, reading) {
    rewrite(tree, (children, parent) => {
      if (parent.type === 'heading') takeEscapedId(parent)
      return bindLines(bindInlines(children, parent, reading), reading)
    })
  }
}

function listOf({groups}: Marker): Attribute[] {
  return parseAttributes(groups.list ?? '') ?? []
}

/** A list belongs to the node that it touches, or else to the block that it ends or starts. */
function bindInlines(
  children: readonly RootContent[],
  parent: Parents,
  reading: Reading
): RootContent[] {
  const result: RootContent[] = []
  children.forEach((node, index) => {
    const found = asMarker(node, 'attributes')
    if (!found) return void result.push(node)
    const before = result.at(-1)
    const typed = reading.typed(node)
    const isAtEdge = index === children.length - 1 || (index === 0 && typed.startsWith('{:'))
    const isForBlock =
      parent.type === 'heading' || (parent.type === 'paragraph' && /^\{(?::|\s*[#.])/.test(typed))
    const image = isBlank(before) ? result.at(-2) : undefined

    if (before && takesInline.has(before.type)) withAttributes(before, listOf(found))
    else if (image?.type === 'image' && parent.type !== 'heading')
      withAttributes(image, listOf(found))
    else if (isAtEdge && isForBlock) withAttributes(parent, listOf(found))
    else if (
      /^\{(?::|\s*[#.][a-z])/i.test(typed) &&
      (parent.type === 'tableCell' || before?.type !== 'text')
    )
      result.push(placed(span('anchor', listOf(found)), node))
    else result.push(placed(text(typed), node))
  })
  return result
}

/** A line of attributes belongs to the block directly above it, or else to the next one. */
function bindLines(children: readonly RootContent[], reading: Reading): RootContent[] {
  const result: RootContent[] = []
  let above: RootContent | undefined
  children.forEach((node, index) => {
    const line = asMarker(node, 'attributeLine')
    const owner = isDirectlyBelow(node, above) ? result.at(-1) : undefined
    const next = children[index + 1]
    above = node
    if (asMarker(node, 'setting')) {
      reading.reportOnce(
        'not-in-cutdown',
        node,
        'Cutdown has no abbreviations, and no settings in the text',
        'The line is kept as a comment.'
      )
      result.push(placed(comment(reading.typed(node)), node))
    } else if (!line) {
      result.push(node)
    } else if (
      owner?.type === 'list' &&
      listOf(line).some(({key}) => key === 'toc') &&
      reading.reads('toc')
    ) {
      // kramdown puts the table of contents in the place of this list.
      result.splice(-1, 1, comment(reading.typed(owner)), placed(paragraph([span('toc')]), owner))
    } else if (owner && takesBlock.has(owner.type)) {
      withAttributes(owner, listOf(line))
    } else if (next && takesBlock.has(next.type)) {
      withAttributes(next, listOf(line))
    } else {
      result.push(placed(paragraph([span('anchor', listOf(line))]), node))
    }
  })
  return result
}

/** `## Title \{#id}` or `## Title %{#id}%`, as it is typed where braces belong to MDX or Vue. */
function takeEscapedId(heading: Heading): void {
  const last = heading.children.at(-1)
  if (last?.type !== 'text') return
  const found = /(%?)\{#([^\s{}]{1,200})\}\1$/.exec(last.value)
  if (!found) return
  last.value = last.value.slice(0, found.index)
  withAttributes(heading, [{key: 'id', value: found[2] ?? ''}])
}
