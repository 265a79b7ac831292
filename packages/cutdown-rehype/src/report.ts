import type {Node} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'

type MessageCode =
  | 'attributes-dropped'
  | 'nested-link'
  | 'undefined-reference'
  | 'undefined-variable'
  | 'unknown-node'
  | 'unsafe-url'
  | 'variable-limit'

/** Warn about a node: `reason` says what is wrong, and `note` what was done about it. */
export function warn(
  {file}: {readonly file?: VFile | null | undefined},
  node: Node,
  code: MessageCode,
  reason: string,
  note: string
): void {
  report(file ?? undefined, {code, reason, note, place: node.position})
}
