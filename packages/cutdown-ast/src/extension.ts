// An augmentation needs its module in the program.
import type {} from 'unified'

/**
 * What all extensions have. Each stage of the pipeline reads a field of its own from the same
 * object: `block` and `inline`, `fromTokens`, `toHast`, `toCutdown`, `toMdast`.
 */
export interface NamedExtension {
  /** How the extension appears in the profile. */
  name: string
}

declare module 'unified' {
  interface Data {
    /** The extensions in use. Plugins push onto it, and each stage reads it when it runs. */
    cutdownExtensions?: NamedExtension[] | undefined
  }
}
