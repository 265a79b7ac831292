import type {Meta} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {locateKeys} from 'cutdown-matter/internal'
import {Variables} from 'cutdown-rehype/internal'
import type {Range} from 'cutdown-tokenizer'
import {LineTable} from 'cutdown-tokenizer/internal'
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
  return metasAt(document, offset)
    .flatMap((meta) => keysOf(meta, document))
    .find(({name}) => name === key)
}

/** The variable whose key in a Meta is at an offset. */
export function variableDefinedAt(document: Snapshot, offset: number): string | undefined {
  const meta = metasAt(document, offset).find((each) => touches(rangeOf(each), offset))
  return meta && keysOf(meta, document).find((key) => touches(key, offset))?.name
}

/** The Meta of the page at an offset, and then that of the first page. */
function metasAt({tree}: Snapshot, offset: number): Meta[] {
  const pages = new Set([pageAt(tree, offset), tree.children[0]])
  return [...pages].flatMap((page) => findMeta(page?.children ?? []) ?? [])
}

/** Where each key of a Meta stands, and the name that a variable has for it. */
function keysOf(meta: Meta, document: Snapshot): Array<Range & {name: string}> {
  if (!meta.data?.matter) return []
  const lines = new LineTable(meta.value)
  const opener = document.positionAt(rangeOf(meta).start).line
  return [...locateKeys(meta)].flatMap(([path, {key}]) => {
    if (!key) return []
    // The value starts on the line below the opener, and its line endings may be shorter.
    const {line, column} = lines.point(key.start)
    const start = document.offsetAt({line: opener + line, character: column - 1})
    const name = (JSON.parse(path) as string[]).join('.')
    return {start, end: start + key.end - key.start, name}
  })
}
