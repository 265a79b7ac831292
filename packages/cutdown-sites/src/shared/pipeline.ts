import type {Document} from 'cutdown-ast'
import {cutdownLint} from 'cutdown-lint'
import {conversionRules} from 'cutdown-lint/internal'
import {cutdownMatter} from 'cutdown-matter'
import {cutdownParse} from 'cutdown-parse'
import {cutdownRehype} from 'cutdown-rehype'
import type {Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {unified, type PluggableList, type Processor} from 'unified'
import type {VFile} from 'vfile'
import {identifyHeadings, listHeadings, type PageHeading} from './headings.ts'
import {settleMessages} from './messages.ts'
import type {SiteOptions} from './options.ts'

/** A file after all plugins have run. */
export interface Page {
  tree: Root
  /** The first Page's Meta, with what plugins have added to `file.data.matter`. */
  matter: Record<string, unknown>
  headings: PageHeading[]
}

/** Writes a line to the generator's log. */
export type Warn = (text: string) => void

/** The one way from Cutdown to HTML that all adapters share. It keeps nothing between files. */
export class Pipeline {
  readonly #processor: Processor
  readonly #strict: boolean

  constructor({cutdownPlugins = [], rehypePlugins = [], strict = false, ...options}: SiteOptions) {
    const {extensions = [], ...settings} = options
    const lint: PluggableList = usesLint(cutdownPlugins)
      ? []
      : [[cutdownLint, {rules: conversionRules}]]

    this.#strict = strict
    this.#processor = unified()
      .data('cutdownExtensions', [...extensions])
      .use([[cutdownParse, settings], cutdownMatter, ...lint, ...cutdownPlugins])
      .use([[cutdownRehype, settings], () => identifyHeadings, ...rehypePlugins])
  }

  /** Only a file's Meta, for a generator that wants data first. Warnings are left to `render`. */
  readMatter(file: VFile): Page['matter'] {
    try {
      cutdownMatter()(this.#processor.parse(file) as Document, file)
    } catch (error) {
      throw settleMessages(file, error, false, () => {}) ?? error
    }
    return file.data.matter ?? {}
  }

  /** Run the plugins, and log the file's messages. Rejects if one of them fails the build. */
  render(file: VFile, warn: Warn): Promise<Page> {
    return new Promise((resolve, reject) => this.run(file, warn, resolve, reject))
  }

  /** As `render`, but it has finished on return unless a plugin is async. */
  run(file: VFile, warn: Warn, done: (page: Page) => void, fail: (error: Error) => void): void {
    const finish = (thrown: unknown, tree?: Root): void => {
      const failure = settleMessages(file, thrown, this.#strict, warn)
      if (failure) fail(failure)
      else if (tree) done({tree, matter: file.data.matter ?? {}, headings: listHeadings(tree)})
    }

    let parsed
    try {
      parsed = this.#processor.parse(file)
    } catch (error) {
      return finish(error)
    }
    this.#processor.run(parsed, file, (error, tree) => {
      finish(error, tree as Root | undefined)
    })
  }
}

/** Raw nodes come only from plugins, such as highlighters: Cutdown has no syntax for HTML. */
export function serialize(tree: Root): string {
  return toHtml(tree, {allowDangerousHtml: true})
}

/** A site that adds the linter itself chooses the rules. */
function usesLint(plugins: PluggableList): boolean {
  return plugins.some((entry) => {
    if ('plugins' in entry) return usesLint(entry.plugins ?? [])
    return (Array.isArray(entry) ? entry[0] : entry) === cutdownLint
  })
}
