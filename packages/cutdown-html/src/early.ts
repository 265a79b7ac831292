import type {BlockContent, Node} from 'cutdown-ast'
import type {ReplaceBlock} from 'cutdown-parse/internal'
import type {HastHandlers, ToHastOptions} from 'cutdown-rehype'
import {createEarlyConverter} from 'cutdown-rehype/internal'
import type {ElementContent} from 'hast'
import {serialize, type Serialized} from './serialize.ts'

/** Stands in the tree for blocks that follow each other. It has either them or their HTML. */
interface Chunk extends Node {
  type: 'Chunk'
  children: BlockContent[]
  html: string | undefined
}

/**
 * How much of the source is converted at a time. Block by block is slower, as code leaves the caches,
 * and with much more, each garbage collection has many nodes to move.
 */
export const batchLength = 4096

/** What the bridge needs for a tree that `serializeEarly` has worked on. */
export const chunkHandlers: HastHandlers = {
  Chunk(state, node: Chunk) {
    if (node.html === undefined) return state.all(node)
    const result: Serialized = {type: 'serialized', value: node.html}
    return [result as unknown as ElementContent]
  }
}

/**
 * Make a hook for the parser that turns finished blocks into HTML, a batch at a time.
 *
 * Their nodes and elements are then freed soon after they are made, which keeps garbage collection
 * cheap, and memory in step with the HTML and not with two trees.
 */
export function serializeEarly(options: ToHastOptions): ReplaceBlock {
  const convert = createEarlyConverter(options)
  let batch: Chunk[] = []
  let batchEnd = batchLength
  let open: Chunk | undefined

  return (block) => {
    const {position, type} = block
    const offset = position?.start.offset ?? 0
    if (offset > batchEnd) {
      batch.forEach(serializeChunk)
      batch = []
      batchEnd = offset + batchLength
      open = undefined
    }

    // These give the document its Pages, Sections and data.
    if (type === 'Section' || type === 'Meta' || type === 'ThematicBreak') {
      open = undefined
      return block
    }
    const isFirst = !open
    if (!open) batch.push((open = {type: 'Chunk', children: [], html: undefined, position}))
    open.children.push(block)
    return isFirst ? (open as unknown as BlockContent) : undefined
  }

  function serializeChunk(chunk: Chunk): void {
    const results = convert(chunk)
    if (!results) return
    // `join` makes one flat string, where `+` would keep a cell for every tag alive.
    chunk.html = results.map((result) => serialize(result)).join('\n')
    // Not a new array: V8 makes this one in its old space, where even dead it would keep its nodes alive.
    chunk.children.length = 0
  }
}
