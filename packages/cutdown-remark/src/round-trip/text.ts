import type {Node, Text} from 'cutdown-ast'
import {spanning, valueOf} from '../nodes.ts'
import {update, withData} from './fields.ts'
import type {Restorer} from './restorer.ts'
import type {Exported, MdastNode} from './snapshot.ts'

/** The Texts for some text nodes that stand side by side. As a rule they make one. */
export function restoreTexts(nodes: readonly MdastNode[], restorer: Restorer): Text[] {
  const groups: MdastNode[][] = []
  for (const node of nodes) {
    const group = groups.at(-1)
    const previous = group?.at(-1)
    if (previous && !areApart(previous, node, restorer)) group?.push(node)
    else groups.push([node])
  }
  return groups.flatMap((group) => restoreText(group, restorer) ?? [])
}

/** Make one Text of any that stand side by side. */
export function joinTexts(nodes: readonly Node[]): Node[] {
  const result: Node[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    if (node.type === 'Text' && last?.type === 'Text' && !node.data && !last.data) {
      result[result.length - 1] = {...last, value: valueOf(last) + valueOf(node)} as Text
    } else {
      result.push(node)
    }
  }
  return result
}

/** Whether two neighbours stay two Texts: they were two before, or one has `data` of its own. */
function areApart(left: MdastNode, right: MdastNode, restorer: Restorer): boolean {
  if (restorer.dataOf(left) || restorer.dataOf(right)) return true
  const [a, b] = [left, right].map((node) => restorer.matches.get(node)?.exported)
  return (
    a !== undefined &&
    a.parent?.children[a.index + 1] === b &&
    b !== undefined &&
    a.origin !== b.origin
  )
}

function restoreText(group: readonly MdastNode[], restorer: Restorer): Text | undefined {
  const typed = group.map(valueOf).join('')
  const [first] = group
  if (!first || !typed) return undefined
  const data = restorer.dataOf(first)
  const known = group.find((node) => restorer.matches.get(node)?.exported.origin?.type === 'Text')
  const exported = known && restorer.matches.get(known)?.exported
  const origin = known && (restorer.originOf(known) as Text)
  if (origin && exported && typed === exportedText(exported)) return withData(origin, data)

  // Only a meta block in a container has line endings in its Text. Any other is a soft break.
  const value = origin?.value.includes('\n') ? typed : typed.replaceAll('\n', ' ')
  const text: Text = {...origin, type: 'Text', value}
  if (value !== typed && (!origin?.position || origin.data?.lineBreaks)) {
    const lineBreaks = Array.from(typed.matchAll(/\n/g), ({index}) => index + 1)
    text.data = {...text.data, lineBreaks}
  }
  const last = group.findLast((node) => node.position)
  const position = origin?.position && spanning(known?.position ?? origin.position, last?.position)
  return withData(update(text, {position}), data)
}

/** The whole text of a node's origin, if the node is its first line. */
function exportedText({parent, index, origin}: Exported): string | undefined {
  const siblings = parent?.children ?? []
  if (siblings[index - 1]?.origin === origin) return undefined
  let text = ''
  for (let sibling; (sibling = siblings[index]) && sibling.origin === origin; index++) {
    text += valueOf(sibling.fields)
  }
  return text
}
