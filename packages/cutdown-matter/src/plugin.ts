import type {Document, Meta} from 'cutdown-ast'
import {findMeta, originOf, report} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import {readJson} from './json.ts'
import {placeOf} from './place.ts'
import {failure, type Reading} from './reading.ts'
import {readToml} from './toml.ts'
import {readYaml} from './yaml.ts'

declare module 'vfile' {
  // The name under which rehype plugins declare the fields that they read.
  interface DataMapMatter {
    [key: string]: unknown
  }

  interface DataMap {
    /** The data in the first Page's Meta, set by `cutdownMatter`. */
    matter: DataMapMatter
  }
}

const readers = {json: readJson, toml: readToml, yaml: readYaml}

/**
 * Parse each Meta into its `data.matter`, and add the first Page's to `file.data.matter`.
 *
 * A block with a fault gets a message, and empty data.
 */
export function cutdownMatter(): (tree: Document, file: VFile) => undefined {
  return (tree, file) => {
    const source = originOf(tree)?.source
    const matters = tree.children.map((page) => {
      const meta = findMeta(page.children)
      if (!meta) return undefined
      const matter = matterOf(meta, file, source)
      meta.data = {...meta.data, matter}
      return matter
    })
    file.data.matter = {...file.data.matter, ...matters[0]}
  }
}

function matterOf(meta: Meta, file: VFile, source: string | undefined): Record<string, unknown> {
  const {value, problem} = read(meta)
  const isMap = typeof value === 'object' && value !== null && !Array.isArray(value)

  if (problem) {
    report(file, {
      code: 'invalid-meta',
      reason: `Invalid ${meta.format.toUpperCase()}: ${problem.reason}`,
      note: isMap ? 'The block is read all the same.' : 'The block gives no data.',
      place: problem.offset === undefined ? meta.position : placeOf(meta, problem.offset, source)
    })
  } else if (!isMap && value !== null) {
    report(file, {
      code: 'invalid-meta',
      reason: 'A meta block must hold keys with values',
      note: 'The block gives no data. If it is code, fence it with backticks.',
      place: meta.position
    })
  }
  return isMap ? (value as Record<string, unknown>) : {}
}

function read({format, value}: Meta): Reading {
  if (value.trim() === '') return {value: null}
  try {
    return readers[format](value)
  } catch (error) {
    // What has no place: the guard against alias expansion, and nesting that fills the stack.
    if (!(error instanceof Error)) throw error
    return failure(error instanceof RangeError ? 'The data is nested too deeply' : error.message)
  }
}
