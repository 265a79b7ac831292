import type {Meta} from 'cutdown-ast'
import {isMap, isNode, isScalar, isSeq, parseDocument} from 'yaml'

/** Indexes into a Meta's value. */
interface Range {
  start: number
  end: number
}

/** Where a key stands, and its value if that is a scalar. An item of a list has only a value. */
export interface Location {
  key?: Range | undefined
  value?: Range | undefined
}

type Add = (path: readonly string[], location: Location) => void

/**
 * Where the data of a readable Meta stands, by the JSON of each path, such as `["tags","0"]`.
 * What comes from a YAML alias, or stands within a TOML value, is left out.
 */
export function locateKeys({format, value}: Meta): Map<string, Location> {
  const locations = new Map<string, Location>()
  const add: Add = (path, location) => locations.set(JSON.stringify(path), location)
  // JSON is YAML too.
  if (format === 'toml') locateInToml(value, add)
  else locateInYaml(parseDocument(value, {stringKeys: true, uniqueKeys: false}).contents, [], add)
  return locations
}

function locateInYaml(node: unknown, path: readonly string[], add: Add): void {
  if (isSeq(node)) {
    for (const [index, item] of node.items.entries()) {
      const inner = [...path, String(index)]
      // A map is pointed at by its first key.
      add(inner, {value: rangeOf(isMap(item) ? item.items[0]?.key : item)})
      locateInYaml(item, inner, add)
    }
  } else if (isMap(node)) {
    for (const {key, value} of node.items) {
      if (!isScalar(key)) continue
      const inner = [...path, String(key.value)]
      const isOneLine = isScalar(value) && !value.type?.startsWith('BLOCK')
      add(inner, {key: rangeOf(key, true), value: isOneLine ? rangeOf(value) : undefined})
      locateInYaml(value, inner, add)
    }
  }
}

function rangeOf(node: unknown, leavesQuotes = false): Range | undefined {
  if (!isNode(node) || !node.range) return undefined
  const margin = Number(leavesQuotes && isScalar(node) && node.type?.startsWith('QUOTE'))
  return {start: node.range[0] + margin, end: node.range[1] - margin}
}

const tomlString = String.raw`"(?:[^"\\\n]|\\.)*"|'[^'\n]*'`
const tomlKey = new RegExp(String.raw`[\w-]+|${tomlString}`, 'g')
const dottedKey = String.raw`(?:${tomlKey.source})(?:[ \t]*\.[ \t]*(?:${tomlKey.source}))*`
/** A header, a key with its value if that is a short string, or what is to be passed over. */
const tomlPart = new RegExp(
  String.raw`^[ \t]*(?<open>\[\[?)[ \t]*(?<header>${dottedKey})[ \t]*\]\]?(?=[ \t]*(?:#|$))|` +
    String.raw`^[ \t]*(?<key>${dottedKey})[ \t]*=[ \t]*(?<value>(?!"""|''')(?:${tomlString}))?|` +
    String.raw`"""(?:[^\\]|\\[^])*?"{3,5}|'''[^]*?'{3,5}|${tomlString}|#.*`,
  'dgm'
)

/** The TOML reader tells no places, so this finds the keys that start a line. */
function locateInToml(text: string, add: Add): void {
  /** The index of the present table in each list of tables. */
  const indexes = new Map<string, number>()
  let table: string[] = []

  for (const {groups = {}, indices} of text.matchAll(tomlPart)) {
    const {open, header, key} = groups
    const [offset] = indices?.groups?.header ?? indices?.groups?.key ?? [0]
    const [start, end = 0] = indices?.groups?.value ?? []
    const path = header ? [] : [...table]
    const steps = [...(header ?? key ?? '').matchAll(tomlKey)]

    for (const step of steps) {
      const margin = Number(/^["']/.test(step[0]))
      const name = step[0].slice(margin, step[0].length - margin)
      const at = offset + step.index + margin
      const range = {start: at, end: at + name.length}
      const isLast = step === steps.at(-1)
      path.push(name)
      add(path, {key: range, value: isLast && start !== undefined ? {start, end} : undefined})

      const id = JSON.stringify(path)
      if (isLast && open === '[[') indexes.set(id, (indexes.get(id) ?? -1) + 1)
      if (!indexes.has(id)) continue
      path.push(String(indexes.get(id)))
      if (isLast) add(path, {value: range})
    }
    if (header) table = path
  }
}
