// The JSON form of the Haskell package pandoc-types. `t` is a constructor, and `c` its arguments.

interface Tag<Name extends string> {
  t: Name
}

interface Tagged<Name extends string, Content> {
  t: Name
  c: Content
}

export type Attr = [id: string, classes: string[], pairs: Array<[key: string, value: string]>]

export interface Citation {
  citationId: string
  citationPrefix: PandocInline[]
  citationSuffix: PandocInline[]
  citationMode: Tag<'AuthorInText' | 'NormalCitation' | 'SuppressAuthor'>
  citationNoteNum: number
  citationHash: number
}

/** An inline element of Pandoc's tree. */
export type PandocInline =
  | Tag<'LineBreak' | 'SoftBreak' | 'Space'>
  | Tagged<'Str', string>
  | Tagged<
      'Emph' | 'SmallCaps' | 'Strikeout' | 'Strong' | 'Subscript' | 'Superscript' | 'Underline',
      PandocInline[]
    >
  | Tagged<'Quoted', [Tag<'DoubleQuote' | 'SingleQuote'>, PandocInline[]]>
  | Tagged<'Cite', [Citation[], PandocInline[]]>
  | Tagged<'Code', [Attr, string]>
  | Tagged<'Math', [Tag<'DisplayMath' | 'InlineMath'>, string]>
  | Tagged<'RawInline', [format: string, value: string]>
  | Tagged<'Image' | 'Link', [Attr, PandocInline[], [url: string, title: string]]>
  | Tagged<'Note', PandocBlock[]>
  | Tagged<'Span', [Attr, PandocInline[]]>

export type Alignment = Tag<'AlignCenter' | 'AlignDefault' | 'AlignLeft' | 'AlignRight'>
export type ColSpec = [Alignment, Tag<'ColWidthDefault'> | Tagged<'ColWidth', number>]
export type Cell = [Attr, Alignment, rowSpan: number, colSpan: number, PandocBlock[]]
export type Row = [Attr, Cell[]]
type Caption = [short: PandocInline[] | null, PandocBlock[]]
type TableBody = [Attr, rowHeadColumns: number, head: Row[], body: Row[]]
type ListAttributes = [start: number, style: Tag<string>, delimiter: Tag<string>]

/** A block element of Pandoc's tree. */
export type PandocBlock =
  | Tag<'HorizontalRule'>
  | Tagged<'Para' | 'Plain', PandocInline[]>
  | Tagged<'LineBlock', PandocInline[][]>
  | Tagged<'CodeBlock', [Attr, string]>
  | Tagged<'RawBlock', [format: string, value: string]>
  | Tagged<'BlockQuote', PandocBlock[]>
  | Tagged<'BulletList', PandocBlock[][]>
  | Tagged<'OrderedList', [ListAttributes, PandocBlock[][]]>
  | Tagged<'DefinitionList', Array<[term: PandocInline[], definitions: PandocBlock[][]]>>
  | Tagged<'Header', [level: number, Attr, PandocInline[]]>
  | Tagged<'Table', [Attr, Caption, ColSpec[], [Attr, Row[]], TableBody[], [Attr, Row[]]]>
  | Tagged<'Figure', [Attr, Caption, PandocBlock[]]>
  | Tagged<'Div', [Attr, PandocBlock[]]>

export type PandocElement = PandocBlock | PandocInline

export type MetaValue =
  | Tagged<'MetaBool', boolean>
  | Tagged<'MetaInlines', PandocInline[]>
  | Tagged<'MetaString', string>
  | Tagged<'MetaList', MetaValue[]>
  | {t: 'MetaMap'; c: {[key: string]: MetaValue}}

/** What `pandoc --from json` reads, once it has been through `JSON.stringify`. */
export interface PandocDocument {
  'pandoc-api-version': number[]
  meta: Record<string, MetaValue>
  blocks: PandocBlock[]
}
