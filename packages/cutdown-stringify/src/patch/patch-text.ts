import type {Node, Nodes} from 'cutdown-ast'
import type {Range} from 'cutdown-tokenizer'
import {singleLine} from '../block/nesting.ts'
import {Draft} from '../inline/draft.ts'
import {chooseEscapes, withExtraEscapes} from '../inline/escapes.ts'
import {InlineSerializer} from '../inline/serializer.ts'
import type {ParsedNode} from '../parsed.ts'
import {commonEnds, indexFollower, type Change} from './align.ts'
import type {Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import {isText} from './matching.ts'
import {Spelling} from './spelling.ts'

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
  {removed, added, above, below}: Change<ParsedNode, Node>,
  options: TextOptions,
  diff: TreeDiff
): Edit[] | undefined {
  const {original} = diff
  if (removed.length === 0) {
    const start = above?.position.end.offset ?? below?.position.start.offset
    return start === undefined ? undefined : [writeOver({start, end: start}, added, options, diff)]
  }

  const old = removed.map((node) => (isText(node) ? node.value : oldNode)).join('')
  const spelling = new Spelling(removed, original)
  if (spelling.length !== old.length) return undefined

  let text = ''
  const others = new Map<number, Node>()
  for (const node of added) {
    if (!isText(node)) others.set(text.length, node)
    text += isText(node) ? node.value : newNode
  }

  const edits: Edit[] = []
  const follow = indexFollower(old, text)
  let [oldStart, newStart] = [0, 0]
  for (const oldEnd of spelling.lineEnds()) {
    const newEnd = oldEnd === old.length ? text.length : follow(oldEnd)
    const oldLine = old.slice(oldStart, oldEnd)
    const newLine = text.slice(newStart, newEnd)
    const isWholeLine = (oldStart > 0 || !above) && (oldEnd < old.length || !below)
    if (newLine === '' && isWholeLine) {
      edits.push({
        ...lineWithEnding(oldStart, oldEnd, newStart > 0 || above !== undefined),
        text: ''
      })
    } else if (oldLine !== newLine) {
      const [head, tail] = commonEnds(oldLine, newLine)
      const [from, to] = [oldStart + head, oldEnd - tail]
      const start = from < oldEnd ? spelling.rangeAt(from).start : spelling.rangeAt(from - 1).end
      const end = to > from ? spelling.rangeAt(to - 1).end : start
      edits.push(writeOver({start, end}, nodesIn(newStart + head, newEnd - tail), options, diff))
    }
    oldStart = oldEnd
    newStart = newEnd
  }
  return edits

  /** The source of a line, with the line ending above or below it unless a comment stands there. */
  function lineWithEnding(from: number, to: number, takesAbove: boolean): Range {
    const line = {start: spelling.rangeAt(from).start, end: spelling.rangeAt(to - 1).end}
    const wider = {...line}
    if (takesAbove) wider.start = spelling.rangeAt(from - 1).end
    else if (to < old.length) wider.end = spelling.rangeAt(to).start
    return diff.trivia.commentsIn(wider).length > 0 ? line : wider
  }

  function nodesIn(start: number, end: number): Nodes[] {
    const nodes: Nodes[] = []
    for (let index = start; index < end; index++) {
      const last = nodes.at(-1)
      if (others.has(index)) nodes.push(others.get(index) as Nodes)
      else if (last?.type === 'Text') last.value += text.charAt(index)
      else nodes.push({type: 'Text', value: text.charAt(index)})
    }
    return nodes
  }
}

/** The edit that puts some nodes over a range, escaped for standing in the middle of a line. */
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
