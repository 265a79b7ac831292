import type {Document} from 'cutdown-ast'
import {serialize as serializeHast} from 'cutdown-html/internal'
import {cutdownLint} from 'cutdown-lint'
import {conversionRules} from 'cutdown-lint/internal'
import {addMatter, toDate} from 'cutdown-matter/internal'
import {cutdownParse} from 'cutdown-parse'
import {cutdownRehype, rehypeHeadingIds} from 'cutdown-rehype'
import {listHeadings, type PageHeading} from 'cutdown-rehype/internal'
import {bridgeToRemark} from 'cutdown-remark/internal'
import type {Root} from 'hast'
import {unified, type PluggableList, type Processor} from 'unified'
import type {VFile} from 'vfile'
import {bodyOf} from './body.ts'
import {withoutFrontMatter} from './front-matter.ts'
import {settleMessages} from './messages.ts'
import {given, type SiteOptions} from './options.ts'
import {sortPlugins} from './plugins.ts'

/** A file's data, and the rest of its text. */
export interface Source {
  /** The first Page's Meta. */
  matter: Record<string, unknown>
  /** The text without its Meta blocks. */
  body: string
}

/** A file after all plugins have run. Its `matter` has what they added to `file.data.matter`. */
export interface Page extends Source {
  tree: Root
  headings: PageHeading[]
}

/** A generator's own steps, around the site's plugins. */
export interface Adapter {
  /** Set if what is rendered may be no page, and `read` has failed for a page with unreadable Meta. */
  toleratesMeta?: boolean
  afterMeta?: (tree: Document, file: VFile) => void
  beforeBridge?: (tree: Document, file: VFile) => void
  afterBridge?: (tree: Root, file: VFile) => void
  afterPlugins?: (tree: Root, file: VFile) => void
}

/** Writes a line to the generator's log. */
export type Warn = (text: string) => void

/** The one way from Cutdown to HTML that all adapters share. It keeps nothing between files. */
export class Pipeline {
  readonly #processor: Processor
  readonly #strict: boolean
  readonly #readDate: typeof toDate | undefined

  constructor(options?: SiteOptions | null, adapter: Adapter = {}) {
    const {dates, extensions = [], strict = false, ...settings} = given(options)
    const {cutdown, remark, rehype} = sortPlugins(settings)
    const readDate = dates ? toDate : undefined
    const readMeta = (tree: Document, file: VFile): void =>
      addMatter(tree, file, {readDate, fatal: !adapter.toleratesMeta})

    this.#strict = strict
    this.#readDate = readDate
    this.#processor = unified()
      .data('cutdownExtensions', [...extensions])
      .data('settings', {rules: settings.rules, schema: settings.schema})
      .use([[cutdownParse, settings], () => readMeta, ...lintOf(cutdown, settings)])
      .use([() => adapter.afterMeta, ...bridgeToRemark(withoutFrontMatter(remark)), ...cutdown])
      .use([() => adapter.beforeBridge, [cutdownRehype, settings], rehypeHeadingIds])
      .use([() => adapter.afterBridge, ...rehype, () => adapter.afterPlugins])
      // A wrong schema or rule fails here, and is not blamed on the first page.
      .freeze()
  }

  /** For a generator that wants data first. No plugin runs, and warnings are left to `render`. */
  read(file: VFile): Source {
    const tree = this.#parse(file)
    // Unreadable Meta may have said that the page is a draft.
    addMatter(tree, file, {readDate: this.#readDate, fatal: true})
    const failure = settleMessages(file, undefined, false, () => {})
    if (failure) throw failure
    return {matter: file.data.matter ?? {}, body: bodyOf(tree)}
  }

  /** Run the plugins, and log the file's messages. Rejects if one of them fails the build. */
  render(file: VFile, warn: Warn): Promise<Page> {
    return new Promise((resolve, reject) => this.run(file, warn, resolve, reject))
  }

  /** As `render`, but it has finished on return unless a plugin is async. */
  run(file: VFile, warn: Warn, done: (page: Page) => void, fail: (error: Error) => void): void {
    let parsed
    try {
      parsed = this.#parse(file)
    } catch (error) {
      return fail(error as Error)
    }

    const body = bodyOf(parsed)
    this.#processor.run(parsed, file, (thrown, result) => {
      const failure = settleMessages(file, thrown, this.#strict, warn)
      const tree = result as Root
      if (failure) fail(failure)
      else done({tree, body, matter: file.data.matter ?? {}, headings: listHeadings(tree)})
    })
  }

  #parse(file: VFile): Document {
    try {
      return this.#processor.parse(file) as Document
    } catch (error) {
      throw settleMessages(file, error, false, () => {}) ?? error
    }
  }
}

/** Raw nodes come only from plugins, such as highlighters: Cutdown has no syntax for HTML. */
export function serialize(tree: Root): string {
  return serializeHast(tree, {allowDangerousHtml: true})
}

/** A site that adds the linter itself starts from all rules. */
function lintOf(plugins: PluggableList, {rules}: SiteOptions): PluggableList {
  const isListed = plugins.some((entry) => Array.isArray(entry) && entry[0] === cutdownLint)
  return isListed ? [] : [[cutdownLint, {rules: {...conversionRules, ...rules}}]]
}
