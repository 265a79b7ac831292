import type {NamedExtension} from 'cutdown-ast'
// An augmentation needs its module in the program.
import type {} from 'vfile'

/** The edition of the language that this parser implements. */
export const edition = '0.3.6'

/** The language that a document was read as. Only the caller sets it, never the document. */
export interface Profile {
  base: 'core'
  /** Sorted names; absent if there are none. */
  extensions?: string[]
}

declare module 'vfile' {
  interface DataMap {
    /** How the file was parsed. */
    cutdown: {edition: string; profile: Profile}
  }
}

export function profileOf(extensions: readonly NamedExtension[] | null | undefined): Profile {
  if (!extensions?.length) return {base: 'core'}
  return {base: 'core', extensions: [...new Set(extensions.map(({name}) => name))].sort()}
}
