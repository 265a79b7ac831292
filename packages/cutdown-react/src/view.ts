import type {ReactElement} from 'react'
import {VFile} from 'vfile'
import {toElements, type Rendered} from './elements.ts'
import {isEqual} from './equal.ts'
import {Pipeline} from './pipeline.ts'
import type {CutdownProps, Message, Options} from './props.ts'

/** What a text has become. */
export interface Result {
  source: string
  streaming: boolean
  element: ReactElement
  messages: readonly Message[]
}

/**
 * What one mounted component keeps between renders. It is only a cache: any props give the right
 * result after any others, so React is free to repeat or to discard a render.
 */
export class View {
  #pipeline: Pipeline | undefined
  #last: {pipeline: Pipeline; result: Result; rendered: Rendered} | undefined
  #reported: {source: string; messages: Set<string>} | undefined

  render(props: CutdownProps): Result {
    let result: Result | undefined
    let failure: Error | undefined
    this.#run(
      props,
      (value) => (result = value),
      (error) => (failure = error)
    )
    if (failure) throw failure
    if (result) return result
    throw new Error(
      '`Cutdown` cannot wait for an async plugin. Use `CutdownAsync` in a server component, or `CutdownHooks` in the browser.'
    )
  }

  renderAsync(props: CutdownProps): Promise<Result> {
    return new Promise((resolve, reject) => this.#run(props, resolve, reject))
  }

  /** Pass on the messages that have not been passed on for this text. */
  report({source, messages}: Result, onMessage: CutdownProps['onMessage']): void {
    if (this.#reported?.source !== source) this.#reported = {source, messages: new Set()}
    if (!onMessage) return
    const known = this.#reported.messages
    const fresh = messages.filter((message) => !known.has(String(message)))
    for (const message of fresh) {
      known.add(String(message))
      onMessage(message)
    }
  }

  #run(props: CutdownProps, done: (result: Result) => void, fail: (error: Error) => void): void {
    const source = sourceOf(props)
    const streaming = Boolean(props.streaming)
    const pipeline = this.#pipelineFor(optionsOf(props))
    const last = this.#last?.pipeline === pipeline ? this.#last.result : undefined
    if (last?.source === source && last.streaming === streaming) return done(last)

    const file = new VFile(source)
    pipeline.run(file, streaming, (error, tree) => {
      if (error) return fail(error)
      const before = this.#last
      const canReuse = before?.pipeline.options.passNode === pipeline.options.passNode
      const rendered = toElements(tree!, pipeline.options, canReuse ? before?.rendered : undefined)
      // While text arrives, most messages are about what is yet to come.
      const messages = streaming ? [] : file.messages
      const result = {source, streaming, element: rendered.element, messages}
      this.#last = {pipeline, result, rendered}
      done(result)
    })
  }

  #pipelineFor(options: Options): Pipeline {
    if (!this.#pipeline || !isEqual(this.#pipeline.options, options)) {
      this.#pipeline = new Pipeline(options)
    }
    return this.#pipeline
  }
}

function sourceOf({children}: CutdownProps): string {
  const source: unknown = children ?? ''
  if (typeof source === 'string') return source
  throw new TypeError(
    'Expected one string as the children of `Cutdown`, as in `<Cutdown>{text}</Cutdown>`'
  )
}

const notOptions = new Set(['children', 'fallback', 'onMessage', 'streaming'])

function optionsOf(props: CutdownProps): Options {
  return Object.fromEntries(Object.entries(props).filter(([name]) => !notOptions.has(name)))
}
