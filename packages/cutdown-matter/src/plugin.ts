import type {Document} from 'cutdown-ast'
import type {VFile} from 'vfile'
import {toDate} from './dates.ts'
import {addMatter} from './matter.ts'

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

/** Options of `cutdownMatter`. */
export interface MatterOptions {
  /** Give a `Date` for each YAML or TOML date that has no quotes. Default: `false`, for strings. */
  dates?: boolean | null | undefined
}

/**
 * Parse each Meta into its `data.matter`, and add the first Page's to `file.data.matter`.
 *
 * A block with a fault gets a message, and empty data.
 */
export function cutdownMatter(
  options?: MatterOptions | null
): (tree: Document, file: VFile) => undefined {
  return (tree, file) => addMatter(tree, file, {readDate: options?.dates ? toDate : undefined})
}
