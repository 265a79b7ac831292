import type {Delete, Emphasis, PhrasingContent, Strong, Text} from 'mdast'
import {extend, placed, pushAll, spanning} from '../nodes.ts'
import {meetWithoutSpace} from '../scripts.ts'
import {inlineMath, spaceOutMarkup} from './math.ts'

/** Where a word starts. Only there may a text node follow another: remark escapes each alone. */
const wordStart = /(?<=\s)\S|(?<![\p{L}\p{N}\p{M}])\p{L}/gu

/** remark-stringify leaves this colon bare, and remark-directive then finds a directive at it. */
const colonAfterEscape = /(?<=[$*[\]_`|~])(?=:(?:[\p{L}\p{N}]|$))/u

/** Make the inline content of a block fit to be written as Markdown. */
export function tidy(nodes: readonly PhrasingContent[], isForMan: boolean): PhrasingContent[] {
  return trimEnd(tidyContent(nodes, isForMan))
}

function tidyContent(nodes: readonly PhrasingContent[], isForMan: boolean): PhrasingContent[] {
  const result: PhrasingContent[] = []
  // Kept apart, since reading from a string that is still growing copies it each time.
  let tail = ''

  for (const node of joinTwins(nodes)) {
    const previous = result.at(-1)
    if (previous?.type === 'text' || previous?.type === 'break') reachTo(previous, node)
    if (node.type !== 'text') {
      if ('children' in node) node.children = tidyContent(node.children, isForMan)
      const isMath = node.type === 'inlineMath' && !isForMan
      result.push(isMath ? placed(inlineMath(spaceOutMarkup(node.value)), node) : node)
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
  return result.flatMap((node): PhrasingContent[] =>
    node.type === 'text' ? splitAtColons(node) : [node]
  )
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
    } else if (isSpan(twin) && isSpan(node)) {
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
  if (length === 0) return
  const head = takeHead(node, length)
  previous.value += head.value
  extend(previous, head.position)
}

function splitAtColons(node: Text): Text[] {
  const parts = node.value.split(colonAfterEscape)
  return parts.length === 1 ? [node] : parts.map((part) => takeHead(node, part.length))
}

/** Cut the first characters off a text, with their share of its position. */
function takeHead(node: Text, length: number): Text {
  const head: Text = placed({type: 'text', value: node.value.slice(0, length)}, node)
  node.value = node.value.slice(length)
  if (node.value && node.position) {
    const {start, end} = node.position
    const offset = (start.offset ?? Infinity) + length
    const cut = offset < (end.offset ?? 0) ? {...start, column: start.column + length, offset} : end
    head.position = {start, end: cut}
    node.position = {start: cut, end}
  }
  return head
}

/** At the end of a block, a space would be written as `&#x20;`, and a break as a backslash. */
function trimEnd(nodes: PhrasingContent[]): PhrasingContent[] {
  for (let last; (last = nodes.at(-1)); nodes.pop()) {
    if (last.type === 'text') {
      let end = last.value.length
      while (last.value[end - 1] === ' ' || last.value[end - 1] === '\n') end--
      last.value = last.value.slice(0, end)
      if (end > 0) break
    } else if (isSpan(last) ? trimEnd(last.children).length > 0 : last.type !== 'break') {
      break
    }
  }
  return nodes
}

function isSpan(node: PhrasingContent): node is Delete | Emphasis | Strong {
  return node.type === 'emphasis' || node.type === 'strong' || node.type === 'delete'
}
