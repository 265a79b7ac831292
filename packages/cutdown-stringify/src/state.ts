import type {Attributed, Document, Node, Nodes} from 'cutdown-ast'
import {childrenOf, report, type Report} from 'cutdown-ast/internal'
import {fromCutdown, fromTokens} from 'cutdown-parse'
import {tokenize, type Token, type Tokens} from 'cutdown-tokenizer'
import {noLimits} from 'cutdown-tokenizer/internal'
import type {VFile} from 'vfile'
import type {ParsedNode} from './parsed.ts'
import {triviaInData, type Trivia} from './trivia.ts'
import type {BlockWriter, InlineWriter, StringifyOptions} from './options.ts'

const asciiPunctuation = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'

/** A text with its tokens and its tree. */
export interface ParseResult {
  source: string
  tokens: readonly Token[]
  tree: ParsedNode<Document>
}

/** What all parts of the writer share during one run. */
export class State {
  readonly options: StringifyOptions
  readonly inlineWriters: ReadonlyMap<string, InlineWriter>
  readonly blockWriters: ReadonlyMap<string, BlockWriter>
  /** The characters that a backslash makes text. */
  readonly escapable: ReadonlySet<string>
  readonly allowsComments: boolean
  readonly padsTables: boolean
  /** The comments and line breaks to write with a node. */
  readonly triviaOf: (node: Node) => Trivia
  /** What could not be written. One message is enough for a node. */
  readonly #reports = new Map<Node, Report>()

  constructor(options: StringifyOptions, triviaOf: (node: Node) => Trivia = triviaInData) {
    const writers = options.extensions?.map((extension) => extension.toCutdown) ?? []
    this.options = options
    this.triviaOf = triviaOf
    this.inlineWriters = new Map(writers.flatMap((each) => Object.entries(each?.inline ?? {})))
    this.blockWriters = new Map(writers.flatMap((each) => Object.entries(each?.block ?? {})))
    this.padsTables = options.padTables ?? true
    this.escapable = this.#findEscapable()
    this.allowsComments = this.tokenize('#').list[0]?.type === 'comment'
  }

  tokenize(text: string): Tokens {
    return tokenize(text, {extensions: this.options.extensions, ...noLimits})
  }

  parse(text: string): ParsedNode<Document> {
    const {extensions, fileGroups} = this.options
    return fromCutdown(text, {extensions, fileGroups, ...noLimits}) as ParsedNode<Document>
  }

  parseWithTokens(source: string): ParseResult {
    const {extensions, fileGroups} = this.options
    const tokens = this.tokenize(source)
    const tree = fromTokens(tokens, {extensions, fileGroups, ...noLimits}) as ParsedNode<Document>
    return {source, tokens: tokens.list, tree}
  }

  /** Put a message on a file for each node that could not be written as it is. */
  reportTo(file: VFile): void {
    for (const each of this.#reports.values()) report(file, each)
  }

  /** Say that a node will not parse back as it is. */
  cannotWrite(node: Node, what: string, note: string): void {
    this.#report(node, 'unwritable', `Cutdown cannot write ${what}`, note)
  }

  /** Say so if a node that takes no attributes has some. */
  refuseAttributes(node: Attributed): void {
    if (!node.attributes?.length) return
    const note = node.type === 'Heading' ? 'Put them on its Section.' : 'They are left out.'
    this.cannotWrite(node, `attributes on a ${node.type}`, note)
  }

  /** Say that only the text of a node is written, and return what holds that text. */
  contentOfUnknown(node: Node): readonly Nodes[] {
    const reason = `There is no writer for a \`${node.type}\` node in this place`
    this.#report(node, 'unknown-node', reason, 'Only its text is written.')
    if ('value' in node && typeof node.value === 'string') {
      return [{type: 'Text', value: node.value, position: node.position}]
    }
    return childrenOf(node)
  }

  /** The comments that can be written, of those that a node asks for. */
  comments(node: Node, comments: readonly string[]): readonly string[] {
    if (comments.length === 0 || this.allowsComments) return comments
    this.cannotWrite(node, 'a comment while comments are disabled', 'It is left out.')
    return []
  }

  #report(node: Node, code: string, reason: string, note: string): void {
    if (!this.#reports.has(node))
      this.#reports.set(node, {code, reason, note, place: node.position})
  }

  #findEscapable(): Set<string> {
    const added = (this.options.extensions ?? [])
      .flatMap(({block, inline}) => [...(block ?? []), ...(inline ?? [])])
      .map((construct) => construct.firstCharacters)
    const candidates = Array.from(
      asciiPunctuation + added.join(''),
      (character) => `\\${character}`
    )
    const {source, list} = this.tokenize(candidates.join('\n\n'))
    const escapes = list.filter((token) => token.type === 'escape')
    return new Set(escapes.map((token) => source.charAt(token.start + 1)))
  }
}
