import type {Document, Meta} from 'cutdown-ast'
import {findMeta, originOf, report} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import type {DateReader} from './dates.ts'
import {readJson} from './json.ts'
import {placeOf} from './place.ts'
import {failure, type Reading} from './reading.ts'
import {readToml} from './toml.ts'
import {readYaml} from './yaml.ts'

interface Settings {
  /** Without it, a date stays a string. */
  readDate?: DateReader | undefined
  /** Whether a block that gives no data is an error. */
  fatal?: boolean | undefined
}

const readers = {json: readJson, toml: readToml, yaml: readYaml}

/** What `cutdownMatter` does. */
export function addMatter(tree: Document, file: VFile, settings: Settings): undefined {
  const source = originOf(tree)?.source
  const matters = tree.children.map((page) => {
    const meta = findMeta(page.children)
    if (!meta) return undefined
    const matter = matterOf(meta, file, source, settings)
    meta.data = {...meta.data, matter}
    return matter
  })
  file.data.matter = {...file.data.matter, ...matters[0]}
}

function matterOf(
  meta: Meta,
  file: VFile,
  source: string | undefined,
  {readDate, fatal}: Settings
): Record<string, unknown> {
  const {value, problem} = readMeta(meta, readDate)
  const isMap =
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)

  if (problem) {
    report(file, {
      code: 'invalid-meta',
      reason: `Invalid ${meta.format.toUpperCase()}: ${problem.reason}`,
      note: isMap ? 'The block is read all the same.' : 'The block gives no data.',
      place: problem.offset === undefined ? meta.position : placeOf(meta, problem.offset, source),
      fatal: fatal && !isMap
    })
  } else if (!isMap && value !== null) {
    report(file, {
      code: 'invalid-meta',
      reason: 'A meta block must hold keys with values',
      note: 'The block gives no data. If it is code, fence it with backticks.',
      place: meta.position,
      fatal
    })
  }
  return isMap ? (value as Record<string, unknown>) : {}
}

/** What one block holds. Nothing is reported, and the node is not changed. */
export function readMeta({format, value}: Meta, readDate?: DateReader): Reading {
  if (value.trim() === '') return {value: null}
  try {
    return readers[format](value, readDate)
  } catch (error) {
    // What has no place: the guard against alias expansion, and nesting that fills the stack.
    if (!(error instanceof Error)) throw error
    return failure(error instanceof RangeError ? 'The data is nested too deeply' : error.message)
  }
}
