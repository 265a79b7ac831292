import type {Node, Nodes} from 'cutdown-ast'
import type {Range} from 'cutdown-tokenizer'
import {singleLine} from '../block/nesting.ts'
import {Draft} from '../inline/draft.ts'
import {chooseEscapes, withExtraEscapes} from '../inline/escapes.ts'
import {InlineSerializer} from '../inline/serializer.ts'
import {lineEnding} from '../trivia.ts'
import {commonEnds, followIndexes, type Change} from './align.ts'
import type {Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import {isText} from './matching.ts'
import {rangeOf} from './original.ts'

/** What new text must reckon with. */
export interface TextOptions {
  isCell?: boolean
  /** Whether to escape all that could pair up with something in the source around it. */
  escapesMore?: boolean
}

// For the comparison of old and new text, any other node is one character that equals none.
const oldNode = '\0'
const newNode = '\uFFFF'

/**
 * The edits that replace some inline nodes with others. They go line by line, and the text that a
 * line still starts and ends with stays as it is spelt.
 */
export function patchText(
  {removed, added, above, below}: Change<Node>,
  options: TextOptions,
  diff: TreeDiff
): Edit[] | undefined {
  const {original} = diff
  if (removed.length === 0) {
    const start = above ? rangeOf(above).end : rangeOf(below!).start
    return [writeOver({start, end: start}, added, options, diff)]
  }

  const old = removed.map((node) => (isText(node) ? node.value : oldNode)).join('')
  const spelling = removed.flatMap((node) =>
    isText(node) ? original.spellingOf(node) : rangeOf(node)
  )
  if (spelling.length !== old.length) return undefined
  const oldEnds = spelling.flatMap(({end}, index) => {
    const next = spelling[index + 1]
    return !next || lineEnding.test(original.source.slice(end, next.start)) ? index + 1 : []
  })

  let text = ''
  const others = new Map<number, Node>()
  for (const node of added) {
    if (!isText(node)) others.set(text.length, node)
    text += isText(node) ? node.value : newNode
  }
  const newEnds = followIndexes(oldEnds, old, text).with(-1, text.length)

  return oldEnds.flatMap((oldEnd, line) => {
    const [oldStart = 0, newStart = 0] = [oldEnds[line - 1], newEnds[line - 1]]
    const newEnd = newEnds[line]!
    const [head, tail] = commonEnds(old.slice(oldStart, oldEnd), text.slice(newStart, newEnd))
    const [from, to] = [oldStart + head, oldEnd - tail]
    const nodes = nodesIn(newStart + head, newEnd - tail)
    if (from === to && nodes.length === 0) return []
    const start = from < oldEnd ? spelling[from]!.start : spelling[from - 1]!.end
    const end = to > from ? spelling[to - 1]!.end : start
    return writeOver({start, end}, nodes, options, diff)
  })

  function nodesIn(start: number, end: number): Nodes[] {
    const nodes: Nodes[] = []
    for (let index = start; index < end; index++) {
      const last = nodes.at(-1)
      if (others.has(index)) nodes.push(others.get(index) as Nodes)
      else if (last?.type === 'Text') last.value += text[index]!
      else nodes.push({type: 'Text', value: text[index]!})
    }
    return nodes
  }
}

/** The edit that puts some nodes over a range, guarded for standing in the middle of a line. */
export function writeOver(
  {start, end}: Range,
  nodes: readonly Node[],
  {isCell, escapesMore}: TextOptions,
  {original, state, tree}: TreeDiff
): Edit {
  const edge = isCell ? '|' : ''
  const draft = new Draft(singleLine(isCell ? 'row' : undefined))
  const inlines = new InlineSerializer(draft, state)
  const addStandIn = (offset: number): void =>
    inlines.text(/[\w.-]/.test(original.source.charAt(offset)) ? 'x' : '?', tree)

  draft.addMarkup(edge)
  addStandIn(start - 1)
  inlines.all(nodes as Nodes[])
  addStandIn(end)
  draft.addMarkup(edge)
  const margin = edge.length + 1
  const inner = {start: margin, end: draft.text.length - margin}
  const needed = chooseEscapes(draft, tree, state)
  const text = draft.escaped(escapesMore ? withExtraEscapes(draft, inner, needed, state) : needed)
  return {start, end, text: text.slice(margin, -margin)}
}
