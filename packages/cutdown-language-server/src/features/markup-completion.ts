import type {NamedBlock} from 'cutdown-ast'
import type {Schema} from 'cutdown-lint'
import type {Range} from 'cutdown-tokenizer'
import {CompletionItemKind, type CompletionItem} from 'vscode-languageserver'
import {rangeOf, touches} from '../nodes.ts'
import type {Snapshot} from '../snapshot.ts'
import type {Completions} from './completion.ts'
import {keyItems, schemaOf, valueItems} from './schema-items.ts'
import {ValueSchema} from './value-schema.ts'

type Entries = NonNullable<Schema['spans']>

/** A block's opener or a span, and an attribute block after it that is still open. */
const inAttributes =
  /(?:^[ \t>]*:::([\w.-]+)(?:[^{]|\{\{[\w.-]*\}\})*|(?<!:)::([\w.-]+) *)\{((?:[^{}"]|"[^"]*")*(?:"[^"]*)?)$/

/** Complete the name of a block or span, or an attribute of one. `before` ends at the cursor. */
export function completeMarkup(
  document: Snapshot,
  offset: number,
  before: string,
  isAskedFor: boolean
): Completions | undefined {
  const [, block] = /^[ \t>]*:::([\w.-]*)$/.exec(before) ?? []
  if (block !== undefined) {
    const around = blockAround(document, offset - block.length - ':::'.length)
    // These colons may close that block, and the Enter after them would pick from the list.
    if (around && !block && !isAskedFor) return undefined
    return {typed: block, items: blockNames(document, offset, around)}
  }
  const [, span] = /(?<!:)::([\w.-]*)$/.exec(before) ?? []
  if (span === undefined) return completeAttribute(document, before)
  const spans = schemaOf(document).spans ?? usedNames(document, 'Span', offset)
  return {typed: span, items: nameItems(spans)}
}

function completeAttribute(document: Snapshot, before: string): Completions | undefined {
  const {schema, inside} = openAttributes(document, before)
  if (inside === undefined) return undefined

  const [, key = '', quote, value] = /([\w.:-]+)=(?:(")|(?=\S*$))([^"]*)$/.exec(inside) ?? []
  if (value !== undefined) {
    const property = schema.at(key)
    const items = valueItems(property, (each) => {
      const text = String(each)
      const escaped = text.replace(/["\\]/g, '\\$&')
      return quote ? escaped : /^[^\s{}"]+$/.test(text) ? text : `"${escaped}"`
    })
    return {typed: property.isList ? value.replace(/^.*[ ,]/, '') : value, items}
  }

  const [, dot, typed] = /(?:^|\s)(\.?)([\w.:-]*)$/.exec(inside) ?? []
  if (typed === undefined) return undefined
  if (dot) return {typed, items: valueItems(schema.at('class'), String)}
  const taken = inside
    .slice(0, inside.length - typed.length)
    .replace(/=(?:"[^"]*"|\S*)/g, '')
    .split(/\s/)
  return {typed, items: keyItems(schema, taken)}
}

/** What has been typed in the braces that are open at the end of a text, and what they may hold. */
function openAttributes(
  document: Snapshot,
  before: string
): {schema: ValueSchema; inside: string | undefined} {
  const {blocks, spans} = schemaOf(document)
  const [, block, span = '', inside] = inAttributes.exec(before) ?? []
  return {schema: new ValueSchema((block ? blocks?.[block] : spans?.[span])?.attributes), inside}
}

/** What the schema says of the block name, span name or attribute at an offset. */
export function describeBySchema(
  document: Snapshot,
  offset: number
): {range: Range; text: string} | undefined {
  const range = document
    .tokensAt(offset)
    .findLast(({type}) => type === 'name' || type === 'attributeKey')
  if (!range) return undefined
  const {blocks, spans} = schemaOf(document)
  const before = document.slice({start: document.lineStart(offset), end: range.start}).slice(-500)
  const name = document.slice(range)
  let text: string | null | undefined
  if (range.type === 'attributeKey') {
    const {description, choices} = openAttributes(document, before).schema.at(name)
    const values = choices.map(({value}) => String(value))
    text = [description, values.length > 0 && `One of ${values.join(', ')}`]
      .filter(Boolean)
      .join('\n\n')
  } else if (before.endsWith('::')) {
    text = (before.endsWith(':::') ? blocks : spans)?.[name]?.description
  }
  return text ? {range, text} : undefined
}

function blockAround({nodes}: Snapshot, offset: number): NamedBlock | undefined {
  return nodes
    .filter((node) => node.type === 'NamedBlock')
    .findLast((node) => {
      const {start, end} = rangeOf(node)
      return start < offset && offset < end
    })
}

/** The blocks that may stand at an offset. */
function blockNames(
  document: Snapshot,
  offset: number,
  around: NamedBlock | undefined
): CompletionItem[] {
  const {blocks} = schemaOf(document)
  const allowed = around && blocks?.[around.name]?.children
  return nameItems(blocks ?? usedNames(document, 'NamedBlock', offset)).filter(({label}) => {
    const parents = blocks?.[label]?.parents
    const fits = !parents || (around ? parents.includes(around.name) : parents.length === 0)
    return fits && (allowed?.includes(label) ?? true)
  })
}

/** Without a schema, the names that the document has elsewhere are the best guess. */
function usedNames({nodes}: Snapshot, type: 'NamedBlock' | 'Span', offset: number): Entries {
  const names = nodes.flatMap((node) => {
    if (node.type !== type) return []
    const {start} = rangeOf(node)
    return touches({start, end: start + ':::'.length + node.name.length}, offset) ? [] : node.name
  })
  return Object.fromEntries(names.map((name) => [name, null]))
}

function nameItems(entries: Entries): CompletionItem[] {
  return Object.entries(entries).map(([label, entry]) => ({
    label,
    kind: CompletionItemKind.Class,
    detail: entry?.description ?? undefined
  }))
}
