import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'
import {LineTable} from './line-table.ts'

/** Bounds on the input. A source that passes one is refused with a fatal message, thrown. */
export interface Limits {
  /** How deep quotes, items, named blocks, sections and inline spans may nest. Default: 256. */
  maxDepth?: number | null | undefined
  /** How many UTF-16 units a source may have. Default: 16 Mi (16,777,216). */
  maxLength?: number | null | undefined
  /** How many nodes the tree may have. Default: 2,000,000. */
  maxNodes?: number | null | undefined
}

export const defaultMaxDepth = 256
export const defaultMaxNodes = 2_000_000
export const defaultMaxLength: number = 16 * 1024 * 1024

/** For text that we wrote ourselves, or that the parser has already accepted under other limits. */
export const noLimits: Limits = {maxDepth: Infinity, maxLength: Infinity, maxNodes: Infinity}

/**
 * How many tokens a source may have. A block's tokens are all made before its first node, and
 * some make no node at all, so counting nodes alone would not bound the memory.
 */
export function maxTokensFor(maxNodes: number): number {
  return 4 * maxNodes + 1_000_000
}

/** Throw if the source is too long. */
export function checkLength(source: string, maxLength?: number | null): void {
  maxLength ??= defaultMaxLength
  if (source.length <= maxLength) return
  throw refusal(
    'max-length',
    `The source is longer than the limit of ${maxLength} UTF-16 units; the option \`maxLength\` raises it`,
    new LineTable(source.slice(0, maxLength)).point(maxLength)
  )
}

/** The message to throw for nesting that is too deep. */
export function tooDeep(maxDepth: number, place: Point): VFileMessage {
  return refusal(
    'max-depth',
    `Nesting is deeper than the limit of ${maxDepth}; the option \`maxDepth\` raises it`,
    place
  )
}

/** The message to throw for too many nodes, or too many tokens. */
export function tooManyNodes(maxNodes: number, place: Point): VFileMessage {
  return refusal(
    'max-nodes',
    `The document is larger than the limit of ${maxNodes} nodes; the option \`maxNodes\` raises it`,
    place
  )
}

/** A fatal message, for input that is not parsed at all. */
export function refusal(ruleId: string, reason: string, place: Point): VFileMessage {
  const message = new VFileMessage(reason, {place, ruleId, source: 'cutdown'})
  message.note = 'The document was not parsed.'
  message.fatal = true
  return message
}
