import type {ParseExtension, ParseSettings} from 'cutdown-parse'
import type {VFile} from 'vfile'

/** The text on either side of a node's inline children. */
export interface AroundText {
  before: string
  after?: string | null | undefined
}

/** The lines above and below a node's block children. */
export interface AroundBlocks {
  open: string
  close: string
}

/**
 * Writes an extension's inline node: its whole source, or what stands around its children.
 * Annotate the parameter with the type of your node. Its attributes are added for you.
 */
export type InlineWriter = (node: never) => string | AroundText

/**
 * Writes an extension's block: its whole source, or what stands around its children. Annotate the
 * parameter with the type of your node. Its attributes are added to the first line for you.
 */
export type BlockWriter = (node: never) => string | AroundText | AroundBlocks

/** What an extension adds to the writer. Its syntax tells the writer what needs an escape. */
export interface StringifyExtension extends ParseExtension {
  /** Writers by node type. */
  toCutdown?:
    | {
        inline?: Readonly<Record<string, InlineWriter>> | null | undefined
        block?: Readonly<Record<string, BlockWriter>> | null | undefined
      }
    | null
    | undefined
}

/** The writer's options that also work as unified settings. */
export interface StringifySettings extends ParseSettings {
  /** Pad the cells of a table so that its columns line up. Default: `true`. */
  padTables?: boolean | null | undefined
}

/** Options of `cutdownStringify`. */
export interface StringifyOptions extends StringifySettings {
  /** Extensions, after those that plugins have added. */
  extensions?: readonly StringifyExtension[] | null | undefined
}

/** Options of `toCutdown`. */
export interface ToCutdownOptions extends StringifyOptions {
  /** The file that takes the messages. */
  file?: VFile | null | undefined
}

/** Options of `format`. */
export interface FormatOptions extends ToCutdownOptions {
  /** Fill running text to this many columns. Default: the author's line breaks stay. */
  width?: number | null | undefined
}
