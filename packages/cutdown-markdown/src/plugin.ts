import type {Document} from 'cutdown-ast'
import type {Plugin} from 'unified'
import {fromMarkdown} from './from-markdown.ts'
import type {MarkdownDialects, MarkdownOptions} from './options.ts'

declare module 'unified' {
  interface Settings {
    /** Whether each line break in a Markdown paragraph shows, as in Obsidian. */
    breaks?: boolean | null | undefined
    /** Markdown dialects to turn off, as in `{emoji: false}`. */
    dialects?: MarkdownDialects | null | undefined
  }
}

/**
 * Parse Markdown into a Cutdown tree, as the command does. Positions point into the Markdown.
 * Options are the processor's `settings`, then the plugin's own.
 */
export const markdownParse: Plugin<[(MarkdownOptions | null | undefined)?], string, Document> =
  function (options) {
    this.parser = (text, file) => fromMarkdown(text, file, {...this.data('settings'), ...options})
  }
