import type {Meta} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {Variables} from 'cutdown-rehype/internal'
import type {Range} from 'cutdown-tokenizer'
import {pageAt, rangeOf, touches} from '../nodes.ts'
import type {Snapshot} from '../snapshot.ts'

/** Data may refer to itself through YAML's aliases. */
const keyLimit = 1000

/** A function that gives the text which a variable at an offset has in HTML, if it has one. */
export function valuesAt(document: Snapshot, offset: number): (key: string) => string | undefined {
  const {tree, configuration} = document
  const variables = new Variables(tree, {
    variables: configuration.settings.variables,
    file: document.toFile()
  })
  const page = pageAt(tree, offset)
  return (key) => variables.resolve({type: 'Variable', key}, page)
}

/** The keys that may have a value at an offset, nested ones with their dots. */
export function variableKeys(document: Snapshot, offset: number): string[] {
  const {variables} = document.configuration.settings
  const given = typeof variables === 'function' ? variables(document.toFile()) : variables
  const tables = [given, ...metasAt(document, offset).map(({data}) => data?.matter)]
  const queue = tables.map((value): [key: string, value: unknown] => ['', value])
  for (const [key, value] of queue) {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) continue
    for (const [name, inner] of Object.entries(value)) {
      if (queue.length < keyLimit) queue.push([key ? `${key}.${name}` : name, inner])
    }
  }
  return [...new Set(queue.map(([key]) => key))].filter((key) => /^[\w.-]+$/.test(key))
}

/** The key in a Meta that gives a variable its value. */
export function variableDefinition(
  document: Snapshot,
  key: string,
  offset: number
): Range | undefined {
  for (const meta of metasAt(document, offset)) {
    const range = keyRange(meta, [key], document) ?? keyRange(meta, key.split('.'), document)
    if (range) return range
  }
  return undefined
}

/** The variable whose key in a Meta is at an offset. */
export function variableDefinedAt(document: Snapshot, offset: number): string | undefined {
  if (!metasAt(document, offset).some((meta) => touches(rangeOf(meta), offset))) return undefined
  const keys = document.names.flatMap((name) => (name.kind === 'variable' ? name.node.key : []))
  return [...new Set(keys)].find((key) => {
    const range = variableDefinition(document, key, offset)
    return range && touches(range, offset)
  })
}

/** The Meta of the page at an offset, and then that of the first page. */
function metasAt({tree}: Snapshot, offset: number): Meta[] {
  const pages = new Set([pageAt(tree, offset), tree.children[0]])
  return [...pages].flatMap((page) => findMeta(page?.children ?? []) ?? [])
}

function keyRange(meta: Meta, path: string[], document: Snapshot): Range | undefined {
  const field = (value: unknown, key: string): unknown =>
    (value as Record<string, unknown> | undefined)?.[key]
  return document.text && path.reduce(field, meta.data?.matter) !== undefined
    ? rangeOf(meta)
    : undefined
}
