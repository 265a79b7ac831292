import type {Nodes} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import {attributeBlock} from '../attributes.ts'
import {surroundingsOf} from '../block/nesting.ts'
import type {State} from '../state.ts'
import {writeText} from '../inline/text.ts'
import {Lines} from '../lines.ts'
import type {Edit} from './edits.ts'
import type {TreeDiff} from './tree-diff.ts'
import type {OriginalSource} from './original.ts'
import {
  continuation,
  extentOf,
  writeAnew,
  type Container,
  type OldPatchable,
  type Patchable
} from './patchable.ts'

/** The edit that writes a block anew over its lines, behind the marks that stand before it. */
export function rewrite(
  old: OldPatchable,
  block: Patchable,
  container: Container,
  diff: TreeDiff
): Edit[] | undefined {
  const {original, stateWithTrivia: state, trivia} = diff
  const extent = extentOf(old)
  const range = original.linesOf(extent)
  // Outside every container, a list is indented only if it must be.
  const first =
    block.node.type === 'List' && !container.nesting.isNested ? '' : original.prefixOf(extent)
  const isTitle = first.includes(':')
  if (isTitle) return undefined

  const here = {...container, first, rest: hangingPrefix(old, first, original), hasBlankLines: true}
  const lines = trivia.writingOver(block.node, range, () =>
    isFirstText(old, original)
      ? writeFirstText(block, here, state)
      : writeAnew([block], here, state, numberOf(old, original))
  )
  return lines.length > 0 ? [{...range, text: lines.join(original.lineEnding)}] : undefined
}

/** Whether a parsed block is the text after an item's marker. */
export function isFirstText(old: OldPatchable, original: OriginalSource): boolean {
  if (old.index > 0 || old.node.type === 'RefDefinition' || !isRunningText(old)) return false
  const start = old.node.position.start.offset
  return original.tokensIn({start, end: start + 1}).some(({type}) => type === 'content')
}

function isRunningText({node, isBare}: Patchable): boolean {
  return isBare === true || node.type === 'Paragraph' || node.type === 'RefDefinition'
}

function writeFirstText({node, text}: Patchable, container: Container, state: State): string[] {
  const lines = new Lines()
  const children = (text ?? childrenOf(node)) as Nodes[]
  const slots = [attributeBlock(container.parent, state), '']
  lines.enter(container.first, container.rest)
  writeText(
    {node, children, surroundings: surroundingsOf(container.nesting, 'content', '- '), slots},
    lines,
    state
  )
  return lines.list
}

/** The marks of a numbered item, which keeps its number. */
function numberOf(old: OldPatchable, original: OriginalSource): [string, string] | undefined {
  if (old.node.type !== 'ListItem') return undefined
  const marker = original.openerOf(old.node)
  if (marker?.type !== 'numberMarker') return undefined
  const text = `${original.source.slice(marker.start, marker.end)} `
  return [text, continuation(text)]
}

/** What starts a block's further lines: for running text, what the author put on the second. */
function hangingPrefix(old: OldPatchable, first: string, {source, lines}: OriginalSource): string {
  const {start, end} = extentOf(old).position
  const plain = continuation(first)
  if (!isRunningText(old) || start.line === end.line) return plain
  const second = source.slice(lines.start(start.line), lines.end(start.line))
  const typed = second.slice(0, second.search(/[^ \t>]|$/))
  return typed.split('>').length === plain.split('>').length ? typed : plain
}
