import {placed} from 'cutdown-remark/internal'
import type {Nodes, Root, RootContent} from 'mdast'
import {asMarker, text} from './nodes.ts'
import type {Reading} from './reading.ts'
import {isBlank, rewrite, visit} from './tree.ts'

const lineEnding = /[ \t]*(?:\r\n?|\n)/
const unseen = new Set(['break', 'comment', 'html'])

/** Make each line ending in a paragraph a hard break, as Obsidian shows it. */
export function breakLines(tree: Root): void {
  visit(tree, (node) => {
    if (node.type !== 'paragraph') return
    rewrite(node, (children) => withoutIdleBreaks(children.flatMap(splitLines)))
  })
}

/** Say so if a note that seems to be Obsidian's has lines that Cutdown joins. */
export function reportJoinedLines(tree: Root, reading: Reading): void {
  let isNote = false
  let joined: Nodes | undefined
  visit(tree, (node) => {
    isNote ||= asMarker(node, 'wikiLink') !== undefined
    if (node.type === 'text' && lineEnding.test(node.value)) joined ??= node
  })
  if (!isNote || !joined || !reading.folder.isKnown) return
  reading.report(
    'joined-lines',
    joined,
    'These lines are joined, though Obsidian shows a line break unless it is set to be strict',
    'The setting `breaks` keeps each line break.'
  )
}

function splitLines(node: RootContent): RootContent[] {
  if (node.type !== 'text') return [node]
  return node.value
    .split(lineEnding)
    .flatMap<RootContent>((line, index) => (index > 0 ? [{type: 'break'}, text(line)] : text(line)))
    .map((part) => placed(part, node))
}

/** A line of only a comment, a tag or an id ends in no break, and `<br>` needs no second one. */
function withoutIdleBreaks(nodes: readonly RootContent[]): RootContent[] {
  const isShown = (node: RootContent): boolean =>
    !isBlank(node) && !unseen.has(node.type) && !asMarker(node, 'blockId')
  const last = nodes.findLastIndex(isShown)
  let isLineShown = false
  return nodes.filter((node, index) => {
    if (node.type === 'html' && /^<br\b/i.test(node.value)) isLineShown = false
    if (node.type !== 'break') isLineShown ||= isShown(node)
    else if (isLineShown && index < last) isLineShown = false
    else return false
    return true
  })
}
