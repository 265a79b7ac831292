import type {ElementContent, Properties} from 'hast'
import type {Data as UnistData, Node as UnistNode} from 'unist'

/** What plugins may leave on a node. */
export interface NodeData extends UnistData {
  /** Tag name of the element that the node becomes. */
  hName?: string | undefined
  /** Properties added to that element. */
  hProperties?: Properties | undefined
  /** Children that replace those of that element. */
  hChildren?: ElementContent[] | undefined
  /** Comment lines that `toCutdown` writes above the node: one entry a line, without the `#`. */
  commentsBefore?: string[] | undefined
  /** Comment lines that `toCutdown` writes below the node. */
  commentsAfter?: string[] | undefined
  /**
   * On a Text: ascending indexes into its `value` before which `toCutdown` starts a new line.
   * The space that joins the lines is in the value, before the index.
   */
  lineBreaks?: number[] | undefined
  /** On a Text: ascending indexes of characters that `toCutdown` escapes, needed or not. */
  escapes?: number[] | undefined
}

/** What every Cutdown node has. */
export interface Node extends UnistNode {
  data?: NodeData | undefined
}

/** One entry of `{#id .class key=value}`. */
export interface Attribute {
  key: string
  /** A list for the key `class`, otherwise a string, which is empty for a flag. */
  value: string | string[]
}

/** A node that takes attributes. */
export interface Attributed extends Node {
  /** In source order; absent where there are none. */
  attributes?: Attribute[] | undefined
}

/** Nodes that stand where a block can. An extension adds its own by augmenting this map. */
export interface BlockContentMap {
  codeBlock: CodeBlock
  fileRef: FileRef
  fileRefGroup: FileRefGroup
  imageBlock: ImageBlock
  list: List
  mathBlock: MathBlock
  meta: Meta
  namedBlock: NamedBlock
  paragraph: Paragraph
  quoteBlock: QuoteBlock
  refDefinition: RefDefinition
  section: Section
  table: Table
  thematicBreak: ThematicBreak
}

/** Nodes that stand in running text. An extension adds its own by augmenting this map. */
export interface InlineContentMap {
  codeInline: CodeInline
  emphasis: Emphasis
  imageInline: ImageInline
  link: Link
  mathInline: MathInline
  quoteInline: QuoteInline
  span: Span
  strikethrough: Strikethrough
  strong: Strong
  text: Text
  textBreak: TextBreak
  variable: Variable
}

/** Any block. */
export type BlockContent = BlockContentMap[keyof BlockContentMap]

/** Any inline node. */
export type InlineContent = InlineContentMap[keyof InlineContentMap]

/** Any node. */
export type Nodes =
  BlockContent | InlineContent | Cell | Document | Heading | ListItem | Page | Row | TaskItem

/** Any node that has children. */
export type Parents = Extract<Nodes, {children: unknown}>

/** The root. It has at least one Page, also when the source is empty. */
export interface Document extends Node {
  type: 'Document'
  children: Page[]
}

/** What stands between two page breaks: a top-level `---`, or a second Meta. */
export interface Page extends Node {
  type: 'Page'
  children: BlockContent[]
}

/** What plugins may leave on a Meta. */
export interface MetaData extends NodeData {
  /** The parsed content, set by `cutdownMatter`. */
  matter?: Record<string, unknown> | undefined
}

/** A `~~~` fence with the data of its Page. It stands in the Page, or in one of its Sections. */
export interface Meta extends Node {
  type: 'Meta'
  format: 'yaml' | 'toml' | 'json'
  /** The lines between the fences, each ending in `\n`. */
  value: string
  data?: MetaData | undefined
}

/** A heading and all that follows it, up to the next heading of its level or above. */
export interface Section extends Attributed {
  type: 'Section'
  /** The number of `=`, from 1 to 9. */
  level: number
  children: [Heading, ...BlockContent[]]
}

/** The first child of a Section. The level and the attributes are the Section's. */
export interface Heading extends Node {
  type: 'Heading'
  children: InlineContent[]
}

/** Running text. */
export interface Paragraph extends Attributed {
  type: 'Paragraph'
  children: InlineContent[]
}

/** A fence of three backticks. */
export interface CodeBlock extends Attributed {
  type: 'CodeBlock'
  /** The text on the opening line, or `text` if there is none. */
  language: string
  value: string
}

/** A `$$$` fence. */
export interface MathBlock extends Attributed {
  type: 'MathBlock'
  value: string
}

/** Lines that start with `>`. */
export interface QuoteBlock extends Attributed {
  type: 'QuoteBlock'
  children: BlockContent[]
}

/** Blocks between `:::name` and `:::`. */
export interface NamedBlock extends Attributed {
  type: 'NamedBlock'
  name: string
  children: BlockContent[]
}

/** Items with one kind of marker. */
export interface List extends Attributed {
  type: 'List'
  kind: 'bullet' | 'numbered' | 'checklist'
  /** The first number of a numbered list, otherwise `null`. */
  start: number | null
  /** Whether a blank line stands between its items, or between the parts of one. */
  loose: boolean
  children: Array<ListItem | TaskItem>
}

/** An item. Its text is in Paragraphs if a blank line parts it, and stands bare otherwise. */
export interface ListItem extends Attributed {
  type: 'ListItem'
  children: Array<BlockContent | InlineContent>
}

/** An item of a checklist. Its children are as those of a ListItem. */
export interface TaskItem extends Attributed {
  type: 'TaskItem'
  checked: boolean
  children: Array<BlockContent | InlineContent>
}

/** How a column of a table is aligned. */
export type Alignment = 'left' | 'right' | 'center' | 'comma' | 'decimal'

/** Lines that start with `|`. */
export interface Table extends Attributed {
  type: 'Table'
  /** `gfm` if it has a head row and a delimiter row. */
  kind: 'simple' | 'gfm'
  /** One entry for each cell of the longest line. */
  align: Alignment[]
  children: Row[]
}

/** A line of a table, with just the cells that it has. */
export interface Row extends Attributed {
  type: 'Row'
  /** `true` on the head row, absent on the others. */
  head?: boolean | undefined
  children: Cell[]
}

/** A cell of a table. */
export interface Cell extends Node {
  type: 'Cell'
  /** From 0; the count starts again in the body. */
  row: number
  /** From 0. */
  column: number
  children: InlineContent[]
}

/** `![alt](src)` alone on its line. The children are the alt text. */
export interface ImageBlock extends Attributed {
  type: 'ImageBlock'
  src: string
  children: InlineContent[]
}

/** `/path/to/file` alone on its line. */
export interface FileRef extends Attributed {
  type: 'FileRef'
  /** With the query, without the fragment. */
  path: string
  /** With its `?`, or empty. */
  query: string
  /** Without its `#`, or empty. */
  fragment: string
}

/** Adjacent file lines with one kind of media. */
export interface FileRefGroup extends Attributed {
  type: 'FileRefGroup'
  group: 'image' | 'video' | 'audio'
  children: Array<FileRef | ImageBlock>
}

/** `---`. Outside every container it is the first child of a new Page. */
export interface ThematicBreak extends Attributed {
  type: 'ThematicBreak'
}

/** `[^id]: text`, the note that a `ref` link leads to. */
export interface RefDefinition extends Attributed {
  type: 'RefDefinition'
  id: string
  children: InlineContent[]
}

/** Plain text. The parser makes none that is empty, and no two side by side. */
export interface Text extends Node {
  type: 'Text'
  value: string
}

/** `**text**`. */
export interface Emphasis extends Attributed {
  type: 'Emphasis'
  children: InlineContent[]
}

/** `__text__`. */
export interface Strong extends Attributed {
  type: 'Strong'
  children: InlineContent[]
}

/** `~~text~~`. */
export interface Strikethrough extends Attributed {
  type: 'Strikethrough'
  children: InlineContent[]
}

/** `""text""` or `''text''`. */
export interface QuoteInline extends Attributed {
  type: 'QuoteInline'
  kind: 'double' | 'single'
  children: InlineContent[]
}

/** Code between double backticks. */
export interface CodeInline extends Attributed {
  type: 'CodeInline'
  value: string
}

/** `$$formula$$`. */
export interface MathInline extends Attributed {
  type: 'MathInline'
  value: string
}

/** `[text](url)`, `[text][page]`, `[text][#tag]`, `[text][^ref]` or `[text][@cite]`. */
export interface Link extends Attributed {
  type: 'Link'
  kind: 'external' | 'page' | 'tag' | 'ref' | 'cite'
  /** The URL of an external link, otherwise empty. */
  href: string
  /** The target of any other link, without its sigil. */
  target: string
  children: InlineContent[]
}

/** `![alt](src)` in running text. The children are the alt text. */
export interface ImageInline extends Attributed {
  type: 'ImageInline'
  src: string
  children: InlineContent[]
}

/** `::name`, a hook for the renderer. The parser leaves it empty. */
export interface Span extends Attributed {
  type: 'Span'
  name: string
  children: InlineContent[]
}

/** `{{key}}`. */
export interface Variable extends Attributed {
  type: 'Variable'
  key: string
}

/** A backslash at the end of a line. */
export interface TextBreak extends Node {
  type: 'TextBreak'
}
