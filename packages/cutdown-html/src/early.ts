import type {BlockContent, Node} from 'cutdown-ast'
import type {ReplaceBlock} from 'cutdown-parse/internal'
import type {HastHandlers, ToHastOptions} from 'cutdown-rehype'
import {createEarlyConverter} from 'cutdown-rehype/internal'
import type {ElementContent} from 'hast'
import {createPlainTest} from './escape.ts'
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
export const chunkLength = 4096

const asPlain = {isPlain: true}

/** What the bridge needs for a tree that `serializeEarly` has worked on. */
export const chunkHandlers: HastHandlers = {
  Chunk(state, node: Chunk) {
    if (node.html === undefined) return state.all(node)
    const result: Serialized = {type: 'serialized', value: node.html}
    return [result as unknown as ElementContent]
  }
}

/**
 * Make a hook for the parser that turns finished blocks into HTML, a chunk at a time.
 *
 * Their nodes and elements are then freed soon after they are made, which keeps garbage collection
 * cheap, and memory in step with the HTML and not with two trees.
 */
export function serializeEarly(source: string, options: ToHastOptions): ReplaceBlock {
  const convert = createEarlyConverter(options)
  const isPlain = createPlainTest(source)
  let open: Chunk | undefined
  let openEnd = 0

  return (block) => {
    const {position, type} = block
    const offset = position?.start.offset ?? 0
    // These give the document its Pages and data. A Section that is no element is just its heading.
    const stays =
      type === 'Meta' || type === 'ThematicBreak' || (type === 'Section' && options.sections)
    if (open && (stays || offset > openEnd)) {
      serializeChunk(open)
      open = undefined
    }
    if (stays) return block
    if (open) {
      open.children.push(block)
      return undefined
    }
    open = {type: 'Chunk', children: [block], html: undefined, position}
    openEnd = offset + chunkLength
    return open as unknown as BlockContent
  }

  function serializeChunk(chunk: Chunk): void {
    const results = convert(chunk)
    if (!results) return
    // `join` makes one flat string, where `+` would keep a cell for every tag alive.
    chunk.html = results.map(serializeBlock).join('\n')
    // Not a new array: V8 makes this one in its old space, where even dead it would keep its nodes alive.
    chunk.children.length = 0
  }

  /** The built-in handlers add no `&` or `<` to a block's text, so its source shows if it has any. */
  function serializeBlock(result: ElementContent): string {
    return serialize(result, isPlain(result.position) ? asPlain : undefined)
  }
}
