import type {Limits} from 'cutdown-tokenizer'

/** The name of a dialect. The manual says what each one reads. */
export type DialectName =
  | 'admonitions'
  | 'attributes'
  | 'blockIds'
  | 'callouts'
  | 'cjk'
  | 'codeMarks'
  | 'comments'
  | 'containers'
  | 'criticMarkup'
  | 'crossReferences'
  | 'definitionLists'
  | 'emoji'
  | 'fenceInfo'
  | 'frontMatter'
  | 'gfm'
  | 'html'
  | 'includes'
  | 'inlineNotes'
  | 'looseTables'
  | 'marks'
  | 'math'
  | 'mdx'
  | 'templates'
  | 'toc'
  | 'wikiLinks'

/** All dialects are read, but for those that are `false` here. */
export type MarkdownDialects = Partial<Record<DialectName, boolean | null | undefined>>

/** The options that also work as a processor's `settings`. */
export interface MarkdownSettings extends Limits {
  /** Whether each line break in a paragraph shows, as in Obsidian. Default: `false`. */
  breaks?: boolean | null | undefined
  /** Dialects to turn off, as in `{emoji: false}`. */
  dialects?: MarkdownDialects | null | undefined
}

/** Options of `markdownParse`. */
export interface MarkdownOptions extends MarkdownSettings {
  /**
   * The paths of all files of the site, pages and images alike, either all absolute or all
   * from the working folder. Wiki links are looked up among them. Pass the same array for each page.
   */
  files?: readonly string[] | null | undefined
  /** Gives the text of one of `files`, so that links to its headings get their ids in Cutdown. */
  readFile?: ((path: string) => string | null | undefined) | null | undefined
}
