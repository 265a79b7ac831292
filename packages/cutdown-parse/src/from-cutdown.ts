import type {Document} from 'cutdown-ast'
import type {FromCutdownOptions} from './options.ts'
import {parse} from './parse.ts'

/**
 * Parse Cutdown, as text or as UTF-8, into a tree with a position on every node.
 *
 * Faults in the markup never stop it: they become messages on `options.file`.
 *
 * @throws A fatal `VFileMessage` for bytes that are not UTF-8, or a source that passes a limit.
 */
export function fromCutdown(
  source: string | Uint8Array,
  options?: FromCutdownOptions | null
): Document {
  return parse(source, options ?? {}).tree
}
