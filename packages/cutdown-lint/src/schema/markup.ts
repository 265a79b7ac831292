import type {NamedBlock, Nodes, Span} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'
import type {Token} from 'cutdown-tokenizer'
import type {Context} from '../context.ts'
import {quote, quoteWhole, type Finding, type Place} from '../finding.ts'
import {countWhile} from '../search.ts'
import type {CompiledSchema, Declarations} from './compile.ts'
import {findingsOf, respelling, type Entry} from './findings.ts'
import type {Validate} from './validator.ts'
import {listOf, meantBy, show} from './words.ts'

type Named = NamedBlock | Span

const markers = {NamedBlock: ':::', Span: '::'}
const nouns = {NamedBlock: 'block', Span: 'span'}

/** Hold the named blocks and spans to their declarations. */
export function checkMarkup({blocks, spans}: CompiledSchema, context: Context): Finding[] {
  const findings: Finding[] = []
  if (blocks || spans) visit(context.tree, undefined)
  return findings

  function visit(node: Nodes, parent: NamedBlock | undefined): void {
    if (node.type === 'NamedBlock' && blocks) check(node, blocks, parent)
    if (node.type === 'Span' && spans) check(node, spans, undefined)
    for (const child of childrenOf(node)) visit(child, node.type === 'NamedBlock' ? node : parent)
  }

  function check(node: Named, declarations: Declarations, parent: NamedBlock | undefined): void {
    const declaration = declarations.get(node.name)
    const finding = declaration
      ? node.type === 'NamedBlock' && misplacement(node, parent, declarations)
      : unknownName(node, [...declarations.keys()], context)
    if (finding) findings.push({...finding, place: placeOfName(node, context)})
    if (!declaration?.attributes) return
    for (const each of checkAttributes(node, declaration.attributes, context)) findings.push(each)
  }
}

function unknownName(node: Named, names: string[], context: Context): Omit<Finding, 'place'> {
  const meant = meantBy(node.name, names)
  const noun = nouns[node.type]
  const others = names.length > 0 ? `; it has ${listOf(names.map(show), 'and')}` : ''
  const place = placeOfName(node, context)
  // A span's name runs on into the full stop after it.
  const stop = node.type === 'Span' && meant ? /(?<!\.)\.+$/.exec(node.name)?.[0] : undefined
  return {
    reason: `The schema has no ${noun} ${quote(node.name)}${others}`,
    note: meant
      ? `Type ${show(stop ? `${meant}{}${stop}` : meant)}.`
      : `Rename it, or add it to \`${noun}s\` in the schema.`,
    suggestions: context.source ? respelling(place, stop ? `${meant}{}${stop}` : meant) : []
  }
}

function misplacement(
  {name}: NamedBlock,
  parent: NamedBlock | undefined,
  blocks: Declarations
): Omit<Finding, 'place'> | undefined {
  const around = parent && blocks.get(parent.name)
  // An unknown block around it has its own finding, and may be a misspelling of the right one.
  if (parent && !around) return undefined
  const {parents} = blocks.get(name) ?? {}
  const opener = (each: string): string => quoteWhole(`:::${each}`)

  if (parents && !(parent ? parents.includes(parent.name) : parents.length === 0)) {
    const where = parents.length > 0 ? listOf(parents.map(opener), 'or') : 'no other named block'
    return {
      reason: `${opener(name)} must stand in ${where}${parent ? `, not in ${opener(parent.name)}` : ''}`,
      note: 'Move it, or see whether a closing `:::` is out of place.'
    }
  }
  if (!parent || !around?.children || around.children.includes(name)) return undefined
  const allowed = listOf(around.children.map(opener), 'and')
  return {
    reason: `${opener(name)} cannot stand in ${opener(parent.name)}, which holds ${allowed ? `only ${allowed}` : 'no named blocks'}`,
    note: 'Move it, or see whether a closing `:::` is missing above it.'
  }
}

function checkAttributes(node: Named, validate: Validate, context: Context): Finding[] {
  const errors = validate(
    Object.fromEntries((node.attributes ?? []).map(({key, value}) => [key, value]))
  )
  if (errors.length === 0) return []
  const entries = entriesOf(node, context)
  const place = placeOfName(node, context)
  return findingsOf(errors, {
    name: quoteWhole(markers[node.type] + node.name),
    noun: 'attribute',
    entryAt([key = '', item]) {
      const entry = entries.get(key) ?? {place}
      return item === undefined ? entry : {place: entry.place}
    },
    write: (text) => (/^[^\s{}"]+$/.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`)
  })
}

function placeOfName(node: Named, context: Context): Place {
  const place = context.placeOf(node)
  const start = place.start + markers[node.type].length
  return context.source.startsWith(node.name, start)
    ? {start, end: start + node.name.length}
    : place
}

/** A node's own attributes are the last pair of braces in a span, or on a block's opening line. */
function entriesOf(node: Named, context: Context): Map<string, Entry> {
  const {tokens} = context
  const {start, end} = context.placeOf(node)
  const limit = node.type === 'Span' ? (node.position?.end.offset ?? 0) : end
  const indexAt = (offset: number): number => countWhile(tokens, (token) => token.start < offset)
  const own = tokens.slice(indexAt(start), indexAt(limit))
  const braces = own.findLastIndex(({type}) => type === 'attributes' || type === 'blockAttributes')

  const entries = new Map<string, Entry>()
  let entry: Entry | undefined
  const add = (key: string, each: Entry): unknown => entries.has(key) || entries.set(key, each)
  for (const token of braces < 0 ? [] : own.slice(braces)) {
    if (token.type === 'attributeId') add('id', {place: token})
    if (token.type === 'attributeClass') add('class', {place: token})
    if (token.type === 'attribute') entry = {place: token}
    if (entry && token.type === 'attributeKey') add(context.slice((entry.key = token)), entry)
    if (entry?.key && token.type === 'attributeValue')
      entry.value = afterSign(entry.key, entry.place)
  }
  return entries
}

/** A value with its quotes. */
function afterSign(key: Pick<Token, 'end'>, attribute: Place): Place {
  return {start: key.end + '='.length, end: attribute.end}
}
