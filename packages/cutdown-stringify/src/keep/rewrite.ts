import type {Nodes} from 'cutdown-ast'
import {attributeBlock} from '../attributes.ts'
import {frameAt} from '../block/place.ts'
import {childrenOf, type Context} from '../context.ts'
import {writeText} from '../inline/text.ts'
import {Lines} from '../lines.ts'
import type {Edit} from './edits.ts'
import type {History} from './history.ts'
import {rangeOf, type Original} from './original.ts'
import {continuation, extentOf, writeUnits, type Site, type Unit} from './units.ts'

/** The edit that writes a unit anew over its lines, behind the marks that stand before it. */
export function rewrite(old: Unit, unit: Unit, site: Site, history: History): Edit[] | undefined {
  const {original, context, notes} = history
  const extent = extentOf(old)
  const range = original.linesOf(extent)
  // Outside every container, a list is indented only if it must be.
  const first = unit.node.type === 'List' && !site.place.isNested ? '' : original.prefixOf(extent)
  const isTitle = first.includes(':')
  if (isTitle) return undefined

  const here = {...site, first, rest: hangingPrefix(old, first, original), hasBlankLines: true}
  const lines = notes.writingOver(unit.node, range, () =>
    isFirstText(old, original)
      ? writeFirstText(unit, here, context)
      : writeUnits([unit], here, context, numberOf(old, original))
  )
  return lines.length > 0 ? [{...range, text: lines.join(original.lineEnding)}] : undefined
}

/** Whether a parsed unit is the text after an item's marker. */
export function isFirstText(old: Unit, original: Original): boolean {
  if (old.index > 0 || old.node.type === 'RefDefinition' || !isRunningText(old)) return false
  const {start} = rangeOf(old.node)
  return original.tokensIn({start, end: start + 1}).some(({type}) => type === 'content')
}

function isRunningText({node, isBare}: Unit): boolean {
  return isBare === true || node.type === 'Paragraph' || node.type === 'RefDefinition'
}

function writeFirstText({node, text}: Unit, site: Site, context: Context): string[] {
  const lines = new Lines()
  const children = (text ?? childrenOf(node)) as Nodes[]
  const slots = [attributeBlock(site.parent, context), '']
  lines.enter(site.first, site.rest)
  writeText({node, children, frame: frameAt(site.place, 'content', '- '), slots}, lines, context)
  return lines.list
}

/** The marks of a numbered item, which keeps its number. */
function numberOf(old: Unit, original: Original): [string, string] | undefined {
  if (old.node.type !== 'ListItem') return undefined
  const {start} = rangeOf(old.node)
  const marker = original.tokensIn({start, end: start + 1}).at(-1)!
  const text = `${original.source.slice(start, marker.end)} `
  return marker.type === 'numberMarker' ? [text, continuation(text)] : undefined
}

/** What starts a unit's further lines: for running text, what the author put on the second. */
function hangingPrefix(old: Unit, first: string, {source, lines}: Original): string {
  const {start, end} = extentOf(old).position!
  const plain = continuation(first)
  if (!isRunningText(old) || start.line === end.line) return plain
  const [typed] = /^[ \t>]*/.exec(source.slice(lines.start(start.line), lines.end(start.line)))!
  return typed.split('>').length === plain.split('>').length ? typed : plain
}
