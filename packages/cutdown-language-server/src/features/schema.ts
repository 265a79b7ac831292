import type {Meta} from 'cutdown-ast'
import type {Range} from 'cutdown-tokenizer'
import {CompletionItemKind, type CompletionItem} from 'vscode-languageserver'
import {rangeOf, touches} from '../nodes.ts'
import type {Snapshot} from '../snapshot.ts'
import type {Completions} from './completion.ts'

/** The part of JSON Schema that says what to type. */
interface ValueSchema {
  description?: string
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  anyOf?: ValueSchema[]
  oneOf?: ValueSchema[]
  allOf?: ValueSchema[]
  properties?: Record<string, ValueSchema | undefined>
  required?: string[]
}

interface Entry {
  description?: string
  attributes?: ValueSchema
  parents?: string[]
  children?: string[]
}

type Entries = Record<string, Entry | null | undefined>

interface Schema {
  meta?: ValueSchema
  blocks?: Entries
  spans?: Entries
}

/** A block's opener or a span, and an attribute block after it that is still open. */
const inAttributes =
  /(?:^[ \t>]*:::([\w.-]+)[^{]*|(?<!:)::([\w.-]+) *)\{((?:[^{}"]|"[^"]*")*(?:"[^"]*)?)$/

function schemaOf({configuration}: Snapshot): Schema {
  return (configuration.settings as {schema?: Schema | null}).schema ?? {}
}

/** Complete the name of a block or span, or an attribute of one. `before` ends at the cursor. */
export function completeMarkup(
  document: Snapshot,
  offset: number,
  before: string
): Completions | undefined {
  const {blocks, spans} = schemaOf(document)
  const [, block] = /^[ \t>]*:::([\w.-]*)$/.exec(before) ?? []
  if (block !== undefined) return {typed: block, items: blockNames(document, offset, block)}
  const [, span] = /(?<!:)::([\w.-]*)$/.exec(before) ?? []
  if (span !== undefined)
    return {typed: span, items: nameItems(spans ?? usedNames(document, 'Span', offset))}

  const [, blockName, spanName, inside] = inAttributes.exec(before) ?? []
  if (inside === undefined) return undefined
  const schema = (blockName ? blocks?.[blockName] : spans?.[spanName ?? ''])?.attributes
  const [, key = '', quote, value] = /([\w.:-]+)=(?:(")|(?=\S*$))([^"]*)$/.exec(inside) ?? []
  if (value !== undefined) {
    const items = valueItems(propertiesOf(schema).get(key)).map((item) => {
      const escaped = item.label.replace(/["\\]/g, '\\$&')
      const isBare = /^[^\s{}"]+$/.test(item.label)
      return {...item, insertText: quote ? escaped : isBare ? item.label : `"${escaped}"`}
    })
    return {typed: value, items}
  }
  const [, typed] = /(?:^|\s)([\w.:-]*)$/.exec(inside) ?? []
  if (typed === undefined) return undefined
  const taken = inside
    .slice(0, inside.length - typed.length)
    .replace(/=(?:"[^"]*"|\S*)/g, '')
    .split(/\s/)
  return {typed, items: keyItems(schema).filter(({label}) => !taken.includes(label))}
}

/** Complete a top-level key of a Meta in YAML or TOML, or its value. */
export function completeMeta(
  document: Snapshot,
  meta: Meta,
  before: string
): Completions | undefined {
  const schema = schemaOf(document).meta
  if (meta.format === 'json') return undefined
  const [, key, value] = /^([\w-]*)(?:(?::| *=) +([\w-]*))?$/.exec(before) ?? []
  if (key === undefined) return undefined
  if (value === undefined) {
    const items = keyItems(schema).filter(
      ({label}) => !Object.hasOwn(meta.data?.matter ?? {}, label)
    )
    return {typed: key, items}
  }
  const items = valuesOf(propertiesOf(schema).get(key)).map(([each, detail]) => {
    const isPlain =
      meta.format === 'yaml' && /^(?!true$|false$|null$)\p{L}[\p{L}\d -]*$/u.test(String(each))
    const insertText = isPlain ? String(each) : JSON.stringify(each)
    return {label: String(each), kind: CompletionItemKind.EnumMember, detail, insertText}
  })
  return {typed: value, items}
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
  let text: string | undefined
  if (range.type === 'attributeKey') {
    const [, block, span = ''] = inAttributes.exec(before) ?? []
    const schema = propertiesOf((block ? blocks?.[block] : spans?.[span])?.attributes).get(name)
    const values = valuesOf(schema).map(([value]) => String(value))
    text = [schema?.description, values.length > 0 && `One of ${values.join(', ')}`]
      .filter(Boolean)
      .join('\n\n')
  } else if (before.endsWith('::')) {
    text = (before.endsWith(':::') ? blocks : spans)?.[name]?.description
  }
  return text ? {range, text} : undefined
}

/** The blocks that may stand at an offset. */
function blockNames(document: Snapshot, offset: number, typed: string): CompletionItem[] {
  const {blocks} = schemaOf(document)
  const opener = offset - typed.length - ':::'.length
  const around = document.nodes
    .filter((node) => node.type === 'NamedBlock')
    .findLast((node) => {
      const {start, end} = rangeOf(node)
      return start < opener && opener < end
    })
  const allowed = around && blocks?.[around.name]?.children
  return nameItems(blocks ?? usedNames(document, 'NamedBlock', offset)).filter(
    ({label}) =>
      (allowed?.includes(label) ?? true) &&
      (blocks?.[label]?.parents?.includes(around?.name ?? '') ?? true)
  )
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
    detail: entry?.description
  }))
}

function keyItems(schema: ValueSchema | undefined): CompletionItem[] {
  return Array.from(propertiesOf(schema), ([label, property]) => ({
    label,
    kind: CompletionItemKind.Property,
    detail: property?.description,
    sortText: `${schema?.required?.includes(label) ? 0 : 1}${label}`
  }))
}

function valueItems(schema: ValueSchema | undefined): CompletionItem[] {
  return valuesOf(schema).map(([value, detail]) => ({
    label: String(value),
    kind: CompletionItemKind.EnumMember,
    detail
  }))
}

/** A key that is required counts, even if nothing else is said of it. */
function propertiesOf(schema: ValueSchema | undefined): Map<string, ValueSchema | undefined> {
  return new Map([
    ...(schema?.required ?? []).map((key) => [key, undefined] as const),
    ...partsOf(schema).flatMap((part) => [...propertiesOf(part)]),
    ...Object.entries(schema?.properties ?? {})
  ])
}

function valuesOf(schema: ValueSchema | undefined): Array<[value: unknown, description?: string]> {
  if (schema?.const !== undefined) return [[schema.const, schema.description]]
  const own = schema?.enum ?? (schema?.type === 'boolean' ? [true, false] : [])
  return [...own.map((value): [unknown] => [value]), ...partsOf(schema).flatMap(valuesOf)]
}

function partsOf(schema: ValueSchema | undefined): ValueSchema[] {
  return [schema?.allOf, schema?.anyOf, schema?.oneOf].flatMap((list) => list ?? [])
}
