import type {Node, Nodes} from 'cutdown-ast'
import {isBuiltInBlock} from 'cutdown-ast/internal'
import type {BlockContent, DefinitionContent, PhrasingContent, RootContent} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import {placed, spanning} from '../nodes.ts'
import type {Exporter} from './exporter.ts'

/** What stands in an mdast container. */
export type Flow = BlockContent | DefinitionContent

/** Whether an mdast node stands in running text. `cutdownInline` occurs only with `keepChanges`. */
export function isPhrasing(node: {type: string}): node is PhrasingContent {
  return node.type === 'cutdownInline' || phrasing(node)
}

/**
 * The mdast for a container's children, with the comments that stand before its `end`. Pages and
 * Sections give up their children. With `hasBareText`, inline nodes may stand among the blocks.
 */
export function flow(
  nodes: readonly Node[],
  exporter: Exporter,
  end: number | undefined,
  hasBareText = false
): Flow[] {
  const {comments} = exporter
  const result: Flow[] = []
  let text: Node[] = []

  function endText(): void {
    if (!text[0]) return
    comments.flush(result, text[0].position?.start.offset)
    addWithParagraphs(result, exporter.all(text), exporter)
    text = []
  }

  function add(node: Nodes): void {
    comments.add(node.data?.commentsBefore)
    if (node.type === 'Document' || node.type === 'Page') {
      node.children.forEach(add)
    } else {
      comments.flush(result, node.position?.start.offset)
      addWithParagraphs(result, exporter.one(node), exporter)
      if (node.type === 'Section') node.children.slice(1).forEach(add)
    }
    comments.add(node.data?.commentsAfter)
  }

  for (const node of nodes) {
    if (hasBareText && !isBuiltInBlock(node)) {
      text.push(node)
    } else {
      endText()
      add(node as Nodes)
    }
  }
  endText()
  comments.flush(result, end)
  return result
}

/** Append blocks as they are, and each run of other nodes as a paragraph. */
function addWithParagraphs(
  result: Flow[],
  nodes: readonly RootContent[],
  exporter: Exporter
): void {
  const hasText = nodes.some(isPhrasing)
  let run: PhrasingContent[] = []

  function endRun(): void {
    const position = spanning(run[0]?.position, run.at(-1)?.position)
    const children = exporter.tidy(run)
    if (children.length > 0) result.push(placed({type: 'paragraph', children}, {position}))
    run = []
  }

  for (const node of nodes) {
    if ((hasText && node.type === 'html') || isPhrasing(node)) {
      run.push(node)
    } else {
      endRun()
      result.push(node as Flow)
    }
  }
  endRun()
}
