import type {Document} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {supplyMetaKeys} from 'cutdown-lint/internal'
import {toIsoTimestamp} from 'cutdown-matter/internal'
import type {PageHeading} from 'cutdown-rehype/internal'
import type {Root} from 'hast'
import type {VFile} from 'vfile'
import type {SiteOptions} from '../shared/options.ts'
import {Pipeline, serialize} from '../shared/pipeline.ts'
import type {EleventyConfig} from './api.ts'
import {addExcerpt} from './excerpt.ts'
import {resolveLinks, type SiteMap} from './links.ts'
import {contentOf} from './source.ts'

/** A file to render, and what its variables see. */
export interface Job {
  file: VFile
  variables: object
  /** Set for a string within a page, which needs no Meta. */
  isFragment?: boolean
  /** Is told the input paths that its links lead to, or would if there were such a file. */
  onLinks?: (inputPaths: string[]) => void
}

/** A rendered file. */
export interface Result {
  html: string
  headings: PageHeading[]
}

/** The shared pipeline, with Eleventy's data cascade, pages and log. */
export class Renderer {
  readonly #config: EleventyConfig
  readonly #pipeline: Pipeline
  readonly #jobs = new WeakMap<VFile, Job>()
  /** What this build has logged, since a paginated file is rendered once for each page. */
  readonly #logged = new Set<string>()
  #site: SiteMap | undefined

  constructor(config: EleventyConfig, options: SiteOptions | null | undefined) {
    this.#config = config
    this.#pipeline = new Pipeline(options, {
      toleratesMeta: true,
      afterMeta: this.#addVariables,
      afterBridge: this.#resolveLinks
    })

    config.on('eleventy.before', () => this.#logged.clear())
    config.on('eleventy.contentMap', ({inputPathToUrl}: {inputPathToUrl: SiteMap['urls']}) => {
      this.#site = {input: config.directories.input, urls: inputPathToUrl}
    })
  }

  /** A file's Meta, for the data cascade. */
  readData(file: VFile): Record<string, unknown> {
    const {matter: data, body} = this.#pipeline.read(file)
    // Eleventy reads an ISO date as UTC, but none of YAML's spellings with spaces.
    if (typeof data.date === 'string') {
      data.date = toIsoTimestamp(data.date) ?? data.date.replace(/^([\d-]{10}) +(?=\d)/, '$1T')
    }
    addExcerpt(this.#config, data, contentOf(file, body))
    return data
  }

  render(job: Job): Promise<Result> {
    return new Promise((resolve, reject) => this.run(job, resolve, reject))
  }

  /** As `render`, but it has finished on return unless a plugin is async. */
  run(job: Job, done: (result: Result) => void, fail: (error: Error) => void): void {
    this.#jobs.set(job.file, job)
    supplyMetaKeys(job.file, (key) => job.isFragment === true || key in job.variables)
    this.#pipeline.run(
      job.file,
      this.#warn,
      ({tree, headings}) => done({html: serialize(tree), headings}),
      fail
    )
  }

  /** The cascade has the last word on the first Page's Meta, which it has merged and computed with. */
  readonly #addVariables = (tree: Document, file: VFile): void => {
    const matter = {...file.data.matter, ...this.#jobs.get(file)?.variables}
    const meta = findMeta(tree.children[0]?.children ?? [])
    if (meta) meta.data = {...meta.data, matter}
    file.data.matter = matter
  }

  readonly #resolveLinks = (tree: Root, file: VFile): void => {
    const targets = this.#site ? resolveLinks(tree, file, this.#site) : []
    this.#jobs.get(file)?.onLinks?.(targets)
  }

  readonly #warn = (message: string): void => {
    if (this.#logged.has(message)) return
    this.#logged.add(message)
    // Forced, or `--quiet` would hide it along with the list of written files.
    this.#config.logger.logWithOptions({message, type: 'warn', color: 'yellow', force: true})
  }
}
