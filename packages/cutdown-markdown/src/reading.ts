import {firstIndex, report} from 'cutdown-ast/internal'
import {defaultMaxDepth, LineTable} from 'cutdown-tokenizer/internal'
import type {Root, RootContent} from 'mdast'
import type {Extension as MdastExtension} from 'mdast-util-from-markdown'
import type {Extension} from 'micromark-util-types'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {Folder} from './links/folder.ts'
import type {DialectName, MarkdownOptions} from './options.ts'
import {visit} from './tree.ts'

type Place = Pick<Node, 'position'>

/** An addition to Markdown's grammar, and what makes nodes of its tokens. */
export interface Syntax {
  micromark?: Extension
  mdast?: MdastExtension | MdastExtension[]
}

/** Something that sites write beyond CommonMark. The steps run in this order. */
export interface Dialect {
  /** Look at the source before it is parsed. */
  prepare?(reading: Reading): void
  syntax?(reading: Reading): Syntax[]
  transform?(tree: Root, reading: Reading): void
}

/** For each code, whether it leaves work for a person. The others are information. */
const needsHand = {
  'code-mark': true,
  component: true,
  'embedded-page': true,
  'joined-lines': false,
  'mdx-code': true,
  'not-in-cutdown': false,
  'raw-html': true,
  'template-resolved': false,
  'template-tag': true,
  'unresolved-link': true
}

/** The state of reading one Markdown file. */
export class Reading {
  /** Without a byte order mark, as mdast's offsets count. */
  readonly source: string
  /** What micromark reads: the source, with some characters replaced one for one. */
  masked: string
  readonly lines: LineTable
  readonly options: MarkdownOptions
  readonly maxDepth: number
  readonly folder: Folder
  isMdx: boolean
  /** The stretches in which a template fills nothing in, in order. */
  rawRanges: Array<[start: number, end: number]> = []
  readonly #file: VFile
  readonly #read: (reading: Reading) => Root
  #labels: Set<string> | undefined
  #reasons = new Set<string>()
  /** Where this text stands in the file, if it is only a part that was found in HTML. */
  #place: Place | undefined

  /** `read` gives the mdast of a text, with all dialects applied. */
  constructor(
    text: string,
    file: VFile,
    options: MarkdownOptions,
    read: (reading: Reading) => Root
  ) {
    this.#read = read
    this.source = this.masked = text.replace(/^\uFEFF/, '')
    this.lines = new LineTable(this.source, false)
    this.options = options
    this.maxDepth = options.maxDepth ?? defaultMaxDepth
    this.folder = new Folder(options.files ?? undefined, file)
    this.isMdx = this.reads('mdx') && /\.mdx$/i.test(file.path ?? '')
    this.#file = file
  }

  reads(dialect: DialectName): boolean {
    return this.options.dialects?.[dialect] !== false
  }

  isRaw(offset: number): boolean {
    const range = this.rawRanges[firstIndex(this.rawRanges, ([, end]) => end > offset)]
    return range !== undefined && range[0] <= offset
  }

  /** The blocks of some Markdown that stood in HTML. Its nodes and messages all get one place. */
  readPart(markdown: string, place: Place): RootContent[] {
    // A reference is one only where its definition is in sight. The importer takes the real one.
    const labels = Array.from(markdown.matchAll(/\[([^[\]]{1,999})\]/g), ([, label = '']) => label)
    const definitions = labels
      .filter((label) => this.defines(label))
      .map((label) => `\n\n[${label}]: #`)
    const dialects = {...this.options.dialects, frontMatter: false, mdx: false}
    const part = new Reading(
      markdown + definitions.join(''),
      this.#file,
      {...this.options, breaks: false, dialects},
      this.#read
    )
    part.#place = this.#place ?? place
    part.#reasons = this.#reasons
    const blocks = part
      .#read(part)
      .children.filter(({position}) => (position?.start.offset ?? 0) < markdown.length)
    for (const block of blocks) visit(block, (node) => (node.position = place.position))
    return blocks
  }

  /** Whether the source has a definition of a link's or a footnote's label. */
  defines(label: string): boolean {
    const keyOf = (typed = ''): string => typed.trim().replace(/\s+/g, ' ').toLowerCase()
    this.#labels ??= new Set(
      Array.from(this.source.matchAll(/\[([^[\]]{1,999})\]:/g), (match) => keyOf(match[1]))
    )
    return this.#labels.has(keyOf(label))
  }

  /** A node's Markdown. */
  typed({position}: Pick<Node, 'position'>): string {
    return position ? this.source.slice(position.start.offset, position.end.offset) : ''
  }

  report(
    code: keyof typeof needsHand,
    at: Pick<Node, 'position'>,
    reason: string,
    note: string
  ): void {
    const message = report(this.#file, {code, reason, note, place: (this.#place ?? at).position})
    if (message?.ruleId === code && !needsHand[code]) message.fatal = undefined
  }

  /** Report what is mended in one place, however often the file has it. */
  reportOnce(...details: Parameters<Reading['report']>): void {
    const [, , reason] = details
    if (!this.#reasons.has(reason)) this.report(...details)
    this.#reasons.add(reason)
  }
}

/** The start of some source, in backticks for a message. */
export function excerpt(text: string): string {
  const start = text.trim().slice(0, 200).replace(/\s+/g, ' ')
  return `\`${start.length > 60 ? `${[...start].slice(0, 59).join('')}…` : start}\``
}
