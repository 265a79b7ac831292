import type {Meta} from 'cutdown-ast'
import {isPlainYaml} from 'cutdown-matter/internal'
import {rangeOf} from '../nodes.ts'
import type {Snapshot} from '../snapshot.ts'
import type {Completions} from './completion.ts'
import {keyItems, schemaOf, valueItems} from './schema-items.ts'
import {ValueSchema} from './value-schema.ts'

/**
 * A line up to the cursor. All its parts may be missing.
 *
 *     - tags: [one, "tw
 *     ^^ margin
 *       ^^^^ key
 *             ^^^^^^ list
 *                   ^ quote
 *                    ^^ typed
 */
const linePattern =
  /^(?<margin>[ -]*)(?:(?<key>[\w.-]+)(?:: | *=) *(?<list>\[(?:[^\]]*,)? *)?)?(?<quote>["']?)(?<typed>[\p{L}\d_.-]*)$/u

/** Complete a key or value in YAML or TOML. What is being typed cannot be parsed, so this reads lines. */
export function completeMeta(
  document: Snapshot,
  meta: Meta,
  offset: number
): Completions | undefined {
  const lines = document.slice({start: rangeOf(meta).start, end: offset}).split(/\r\n?|\n/)
  const {margin = '', key, list, quote, typed} = linePattern.exec(lines.pop() ?? '')?.groups ?? {}
  if (typed === undefined || meta.format === 'json') return undefined

  const isYaml = meta.format === 'yaml'
  const path = isYaml ? keysAbove(lines, margin.length) : tableAbove(lines)
  const parent = path.reduce(
    (outer, step) => outer.at(step),
    new ValueSchema(schemaOf(document).meta)
  )
  const schema = key ? parent.at(key) : parent

  function write(value: unknown): string {
    const json = JSON.stringify(value)
    if (quote) return typeof value === 'string' ? json.slice(1, -1) : json
    const text = isYaml && typeof value === 'string' && isPlainYaml(value) ? value : json
    return key && !list && schema.isList ? `[${text}]` : text
  }

  const taken = path.length === 0 ? Object.keys(meta.data?.matter ?? {}) : []
  const keys = key ? [] : keyItems(schema, taken)
  const values = key || margin.includes('-') ? valueItems(schema, write) : []
  return {typed, items: keys.concat(values)}
}

/** In YAML, the keys that a line with this much indentation stands under. */
function keysAbove(lines: readonly string[], depth: number): string[] {
  const path: string[] = []
  for (const line of lines.toReversed()) {
    const [, margin = '', key] = /^([ -]*)(\w[\w.-]*):/.exec(line) ?? []
    if (!key || margin.length >= depth) continue
    path.push(key)
    depth = margin.length
  }
  return path.reverse()
}

/** In TOML, the keys in the last header. */
function tableAbove(lines: readonly string[]): string[] {
  const headers = lines.flatMap((line) => /^ *\[\[?([\w.-]+)\]/.exec(line)?.[1] ?? [])
  return headers.at(-1)?.split('.') ?? []
}
