import type {Document, Nodes} from 'cutdown-ast'
import {childrenOf, findMeta} from 'cutdown-ast/internal'
import {defaultMaxDepth, defaultMaxNodes} from 'cutdown-tokenizer/internal'
import {scanForPreview, scanTail, scanToCut, wholeText} from 'cutdown-tokenizer/internal'
import type {Tail, TailScan} from 'cutdown-tokenizer/internal'
import {VFileMessage} from 'vfile-message'
import {handlersFor} from '../handlers/index.ts'
import type {FromCutdownOptions} from '../options.ts'
import {parse, type Parsed} from '../parse.ts'
import {joinDocuments, joinableTokens} from './join.ts'
import {buildPart, type Part} from './part.ts'
import {NodeReuse} from './reuse.ts'

/**
 * Parses a growing text. It keeps the tree of the settled text, which nothing that is added can
 * change, and parses only the tail after it again. The two trees are then joined.
 */
export class IncrementalParser {
  /** All the text. It is only added to: reading it would make the engine copy it into one piece. */
  source = ''
  readonly #options: FromCutdownOptions
  readonly #stride: number
  readonly #cuttable: ReadonlySet<string>
  readonly #reuse = new NodeReuse()
  #tail: Tail = wholeText('')
  #settled: Document | undefined
  /** Whether the last settled Page has its Meta. */
  #hasMeta = false
  /** An upper bound for the settled text: a node that spans a cut is counted on both sides. */
  #nodeCount = 0

  constructor(options: FromCutdownOptions, stride: number) {
    this.#options = {...options, file: undefined}
    this.#stride = stride
    // How to join the halves of a block is only known for the nodes of the built-in handlers.
    const builtIn = handlersFor(undefined)
    const replacesHandlers = options.extensions?.some(({fromTokens}) =>
      Object.keys(fromTokens ?? {}).some((type) => builtIn.has(type))
    )
    this.#cuttable = new Set(replacesHandlers ? [] : joinableTokens)
  }

  append(text: string): void {
    this.source += text
    this.#tail.source += text
  }

  tree(): Document {
    try {
      return this.#finish(this.#settle() ?? scanTail(this.#tail, this.#options))
    } catch (error) {
      // The tail alone may pass a limit at a later place than the whole text does.
      if (error instanceof VFileMessage) parseWithoutTree(this.source, this.#options)
      throw error
    }
  }

  preview(): Document {
    try {
      this.#settle()
      return this.#finish(scanForPreview(this.#tail, this.#options))
    } catch (error) {
      // Closing the open spans may pass a limit that the text itself keeps.
      if (error instanceof VFileMessage) return this.tree()
      throw error
    }
  }

  /** Shorten the tail if it is long. If it was tokenized and has not changed, return the tokens. */
  #settle(): TailScan | undefined {
    if (this.#tail.source.length < this.#stride) return undefined
    const {cut, ...scan} = scanToCut(this.#tail, this.#options, this.#cuttable)
    if (!cut) return scan

    const part = this.#build({...scan, list: cut.settled})
    const pages = part.tree.children
    const hasMeta = findMeta(pages.at(-1)?.children ?? []) !== undefined
    this.#hasMeta = hasMeta || (this.#hasMeta && pages.length === 1)
    this.#nodeCount += part.nodeCount
    this.#settled = this.#join(part)
    this.#tail = cut.rest
    return undefined
  }

  #finish(scan: TailScan): Document {
    const tree = this.#join(this.#build(scan))
    this.#reuse.endTree()
    return tree
  }

  #join({tree, start}: Part): Document {
    const joined = this.#settled ? joinDocuments(this.#settled, tree, start) : tree
    this.#reuse.within(joined, start)
    return joined
  }

  /** A part knows nothing of the text before it, so where a limit is near, the whole text decides. */
  #build(scan: TailScan): Part {
    const options = this.#options
    const part = buildPart(scan, this.#tail, options, this.#hasMeta)
    if (
      this.#nodeCount + part.nodeCount > (options.maxNodes ?? defaultMaxNodes) ||
      openSectionsOf(this.#settled) + part.depth > (options.maxDepth ?? defaultMaxDepth)
    ) {
      const whole = parseWithoutTree(this.source, options)
      this.#nodeCount = Math.min(this.#nodeCount, whole.nodeCount)
    }
    return part
  }
}

/** Parse for the messages and the limits, and let each block go as soon as it is built. */
export function parseWithoutTree(source: string, options: FromCutdownOptions): Parsed {
  return parse(source, options, () => (block) => (block.type === 'Section' ? block : undefined))
}

function openSectionsOf(tree: Document | undefined): number {
  let count = 0
  for (let node: Nodes | undefined = tree; node; node = childrenOf(node).at(-1)) {
    if (node.type === 'Section') count++
  }
  return count
}
