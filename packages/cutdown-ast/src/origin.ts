import type {Document} from './nodes.ts'

/** The text that a tree was parsed from. */
export interface Origin {
  /** The string that the tree's offsets point into. */
  source: string
  /** Whether the input was bytes with a byte order mark, which decoding left out of `source`. */
  strippedByteOrderMark: boolean
}

// A registered symbol holds across copies of this package, and stays out of JSON and of clones.
const key = Symbol.for('cutdown.origin')

/** Note where a tree came from, so that it can be written back without its file. */
export function setOrigin(tree: Document, origin: Origin): void {
  Object.defineProperty(tree, key, {value: origin})
}

/** Where a tree came from, unless it was cloned, loaded or built by hand. */
export function originOf(tree: Document): Origin | undefined {
  return Reflect.get(tree, key) as Origin | undefined
}

const importedKey = Symbol.for('cutdown.imported')

/** Note that a tree's offsets point into a text of another language. */
export function markAsImported(tree: Document): void {
  Object.defineProperty(tree, importedKey, {value: true})
}

export function isImported(tree: Document): boolean {
  return importedKey in tree
}
