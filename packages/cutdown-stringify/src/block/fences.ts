import type {CodeBlock, MathBlock, Meta, Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {attributeBlock, withAttributes} from '../attributes.ts'
import type {State} from '../state.ts'
import {toOneLine} from '../names.ts'
import {lineEnding} from '../trivia.ts'

const markers = {CodeBlock: '```', MathBlock: '$$$', Meta: '~~~'}

/** The lines of a fence. */
export function fenceLines(node: CodeBlock | MathBlock | Meta, state: State): string[] {
  const marker = markers[node.type]
  const content = node.value === '' ? [] : node.value.split(lineEnding)
  if (node.type === 'Meta' && content.at(-1) === '') content.pop()

  // A line that holds the marker twice opens nothing.
  const forbidden = new RegExp(`[${marker[0]}]{3}`)
  const opener = withAttributes(marker + info(node, state), attributeBlock(node, state, forbidden))
  const lines = content.map((line) => {
    if (!closes(line, marker)) return line
    const what = `a line of just ${marker} in a ${node.type}`
    state.cannotWrite(node, what, `A fourth ${marker[0]} is added to that line.`)
    return line.replace(marker, () => marker + marker[0])
  })
  return [opener].concat(lines, marker)
}

function info(node: CodeBlock | MathBlock | Meta, state: State): string {
  if (node.type === 'Meta') return node.format ?? 'yaml'
  if (node.type === 'MathBlock' || node.language === 'text') return ''
  const language = toOneLine(node.language ?? '', node, state).replace(/`{3,}/g, '``')
  return language.startsWith('`') ? ` ${language}` : language
}

/**
 * The lines of a Paragraph that the parser made of a meta block in a container, which is the only
 * text that can hold line endings and tabs. Unless it is closed, it takes in all that follows.
 * With `isOnlyWay`, no other Paragraph could stand here, so any text that fits is taken for one.
 */
export function misplacedMeta(
  node: Node,
  isOnlyWay: boolean = false
): {lines: string[]; isClosed: boolean} | undefined {
  const [text, second] = childrenOf(node)
  if (node.type !== 'Paragraph' || text?.type !== 'Text' || second) return undefined
  if ('attributes' in node || !/^~~~(?!~)/.test(text.value)) return undefined
  if (!isOnlyWay && !/[\n\t]| $/.test(text.value)) return undefined

  const lines = text.value.split('\n')
  const closer = lines.findIndex((line, index) => index > 0 && closes(line, markers.Meta))
  const isClosed = closer === lines.length - 1
  if (lines[0]?.includes(markers.Meta, 1) || (closer > 0 && !isClosed)) return undefined
  return {lines, isClosed}
}

function closes(line: string, marker: string): boolean {
  return line.trim() === marker && /^[ \t]*$/.test(line.replace(marker, ''))
}
