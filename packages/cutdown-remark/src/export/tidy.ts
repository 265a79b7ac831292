import type {PhrasingContent, Text} from 'mdast'
import {extend, placed, pushAll, spanning} from '../nodes.ts'
import {meetWithoutSpace} from '../scripts.ts'
import {inlineMath} from './inlines.ts'

/** Where a word starts. Only there may a text node follow another: remark escapes each alone. */
const wordStart = /(?<=\s)\S|(?<![\p{L}\p{N}\p{M}])\p{L}/gu

/** Make the inline content of a block fit to be written as Markdown. */
export function tidy(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const result = tidyContent(nodes)
  for (let last; (last = result.at(-1)); result.pop()) {
    if (last.type === 'text') last.value = trimEnd(last.value)
    if (last.type === 'text' ? last.value : last.type !== 'break') break
  }
  return result
}

function tidyContent(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = []
  // Kept apart, since reading from a string that is still growing copies it each time.
  let tail = ''

  for (const node of joinTwins(nodes)) {
    const previous = result.at(-1)
    if (previous?.type === 'text' || previous?.type === 'break') reachTo(previous, node)
    if (node.type !== 'text') {
      if ('children' in node) node.children = tidyContent(node.children)
      result.push(node)
      tail = node.type === 'break' ? '\n' : ''
      continue
    }

    if (tail.endsWith('\n')) node.value = node.value.replace(/^[ \n]+/, '')
    const {value} = node
    if (!value) continue
    if (previous?.type === 'text') moveToPrevious(previous, node, cutOf(previous, tail, node))
    if (node.value) result.push(node)
    tail = value.slice(-2)
  }
  return result
}

/** Side by side, the closer of one span and the opener of the next would read as one marker. */
function joinTwins(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = []
  for (const node of nodes) {
    const twin = result.at(-1)
    if (twin?.type !== node.type) {
      result.push(node)
    } else if (twin.type === 'inlineMath' && 'value' in node) {
      const position = spanning(twin.position, node.position)
      result[result.length - 1] = placed(inlineMath(`${twin.value} ${node.value}`), {position})
    } else if (twin.type === 'inlineCode' && 'value' in node) {
      twin.value += node.value
      extend(twin, node.position)
    } else if (
      'children' in twin &&
      'children' in node &&
      /^(emphasis|strong|delete)$/.test(twin.type)
    ) {
      pushAll(twin.children, node.children)
      extend(twin, node.position)
    } else {
      result.push(node)
    }
  }
  return result
}

/** Cover the line ending before `next`: remark-retext takes a gap between lines for a new paragraph. */
function reachTo(node: PhrasingContent, next: PhrasingContent): void {
  if (node.position && next.position && node.position.end.line < next.position.start.line) {
    node.position = {start: node.position.start, end: next.position.start}
  }
}

/** How much of a text belongs in the text before it, which ends in `tail`. */
function cutOf(previous: Text, tail: string, {value, position}: Text): number {
  const from = previous.position?.start.offset
  const start = position?.start.offset
  const end = position?.end.offset
  if (from === undefined || start === undefined || end === undefined) return value.length
  if (from + previous.value.length === start) return value.length
  if (meetWithoutSpace(tail, value)) return 0

  wordStart.lastIndex = tail.length
  const cut = (wordStart.exec(tail + value)?.index ?? Infinity) - tail.length
  return start + cut < end ? cut : value.length
}

function moveToPrevious(previous: Text, node: Text, length: number): void {
  previous.value += node.value.slice(0, length)
  node.value = node.value.slice(length)
  if (!node.value) {
    extend(previous, node.position)
  } else if (length > 0) {
    const {start, end} = node.position!
    const cut = {line: start.line, column: start.column + length, offset: start.offset! + length}
    extend(previous, {start, end: cut})
    node.position = {start: cut, end}
  }
}

function trimEnd(value: string): string {
  let end = value.length
  while (value[end - 1] === ' ' || value[end - 1] === '\n') end--
  return value.slice(0, end)
}
