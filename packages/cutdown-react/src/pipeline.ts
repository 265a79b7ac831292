import type {Document} from 'cutdown-ast'
import {cutdownMatter} from 'cutdown-matter'
import {fromCutdown, type ParseOptions} from 'cutdown-parse'
import {createStream, type CutdownStream} from 'cutdown-parse/stream'
import {cutdownRehype, toHast, type RehypeOptions} from 'cutdown-rehype'
import {bridgeToRemark} from 'cutdown-remark/internal'
import type {Root} from 'hast'
import {unified, type Processor} from 'unified'
import type {VFile} from 'vfile'
import {createBlockCache} from './block-cache.ts'
import {handlersFor} from './named.ts'
import type {Options} from './props.ts'

/** Turns a text into hast with one set of options. */
export class Pipeline {
  readonly options: Options
  readonly #processor: Processor
  readonly #parseOptions: ParseOptions
  /** The bridge's options for a text that is streaming, if no plugin could change cached hast. */
  readonly #caching: RehypeOptions | undefined
  /** Set if a plugin sees the Cutdown tree, which it may change. */
  readonly #exposesTree: boolean
  #stream: CutdownStream | undefined
  #streamed = ''

  constructor(options: Options) {
    const blocks = handlersFor(options, 'blocks')
    const bridge = {...options, blocks, spans: handlersFor(options, 'spans')}
    const treePlugins = [
      ...bridgeToRemark(options.remarkPlugins),
      ...(options.cutdownPlugins ?? [])
    ]
    const rehypePlugins = options.rehypePlugins ?? []

    this.options = options
    this.#processor = unified()
      .data('cutdownExtensions', [...(options.extensions ?? [])])
      .use([[cutdownMatter, {dates: options.dates}], ...treePlugins])
      .use([[cutdownRehype, {...bridge, extensions: undefined}], ...rehypePlugins])
      .freeze()
    const extensions = this.#processor.data('cutdownExtensions') ?? []
    this.#parseOptions = {...this.#processor.data('settings'), ...options, extensions}
    this.#exposesTree = treePlugins.length > 0
    if (!this.#exposesTree && rehypePlugins.length === 0) {
      this.#caching = {...bridge, extensions: [createBlockCache(), ...extensions]}
    }
  }

  /** Convert the text of a file. It has finished on return unless a plugin is async. */
  run(
    file: VFile,
    streaming: boolean,
    done: (error: Error | undefined, tree?: Root) => void
  ): void {
    const tree = streaming ? this.#preview(String(file)) : this.#parse(file)
    if (streaming && this.#caching) {
      cutdownMatter(this.options)(tree, file)
      done(undefined, toHast(tree, this.#caching))
    } else {
      this.#processor.run(tree, file, (error, result) => void done(error, result as Root))
    }
  }

  /** A finished text is parsed afresh, so that nothing in the result depends on how it arrived. */
  #parse(file: VFile): Document {
    this.#stream = undefined
    return fromCutdown(String(file), {...this.#parseOptions, file})
  }

  #preview(source: string): Document {
    // The trees of one stream share their nodes, so a plugin gets the only tree of a new one.
    if (!this.#stream || this.#exposesTree || !source.startsWith(this.#streamed)) {
      this.#stream = createStream(this.#parseOptions)
      this.#streamed = ''
    }
    const chunk = source.slice(this.#streamed.length)
    this.#streamed = source
    this.#stream.write(chunk)
    return this.#stream.preview()
  }
}
