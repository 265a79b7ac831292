import type {Document, Nodes} from 'cutdown-ast'
import type {Edit} from 'cutdown-lint'
import {nodesOf} from 'cutdown-lint/internal'
import {cutdownMatter} from 'cutdown-matter'
import {fromCutdown} from 'cutdown-parse'
import type {Configuration} from 'cutdown-project'
import {tokenize, type Range, type Token} from 'cutdown-tokenizer'
import {VFile} from 'vfile'
import type * as lsp from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {findNames, type Name} from './names.ts'
import {touches} from './nodes.ts'

/** Which document a text is of. */
export interface Identity {
  uri: string
  /** Absolute. A document that was never saved has a made-up one, in the workspace's folder. */
  path: string
  /** The editor's version, or `null` for a file that is not open. */
  version: number | null
}

/** A configuration, or the defaults and why they stand in for it. */
export interface Configured extends Configuration {
  error?: unknown
}

/**
 * One version of a document. Each view of it is made when first asked for. A text that the parser
 * refuses has no tokens and an empty tree: its diagnostics say why.
 */
export class Snapshot implements Identity {
  readonly uri: string
  readonly path: string
  readonly version: number | null
  readonly text: string
  readonly configuration: Configured
  readonly #lines: TextDocument
  #tokens: Token[] | undefined
  #tree: Document | undefined
  #nodes: readonly Nodes[] | undefined
  #names: Name[] | undefined

  constructor({uri, path, version}: Identity, text: string, configuration: Configured) {
    this.uri = uri
    this.path = path
    this.version = version
    this.text = text
    this.configuration = configuration
    this.#lines = TextDocument.create(uri, 'cutdown', 0, text)
  }

  get tokens(): readonly Token[] {
    try {
      return (this.#tokens ??= tokenize(this.text, this.configuration.settings).list)
    } catch {
      return (this.#tokens = [])
    }
  }

  /** The tree as parsed, with the data of its Meta blocks. No plugin has changed it. */
  get tree(): Document {
    if (this.#tree) return this.#tree
    try {
      this.#tree = fromCutdown(this.text, this.configuration.settings)
      cutdownMatter()(this.#tree, new VFile())
    } catch {
      this.#tree = fromCutdown('')
    }
    return this.#tree
  }

  get nodes(): readonly Nodes[] {
    return (this.#nodes ??= nodesOf(this.tree))
  }

  get names(): readonly Name[] {
    return (this.#names ??= findNames(this))
  }

  get lineEnding(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n'
  }

  /** The same document with another text. */
  with(text: string): Snapshot {
    return new Snapshot(this, text, this.configuration)
  }

  /** A new file, to take messages. */
  toFile(): VFile {
    return new VFile({path: this.path, value: this.text})
  }

  slice({start, end}: Range): string {
    return this.text.slice(start, end)
  }

  /** The tokens that hold or touch an offset, the outermost first. */
  tokensAt(offset: number): Token[] {
    return this.tokens.filter((token) => touches(token, offset))
  }

  offsetAt(position: lsp.Position): number {
    return this.#lines.offsetAt(position)
  }

  positionAt(offset: number): lsp.Position {
    return this.#lines.positionAt(offset)
  }

  lineStart(offset: number): number {
    return this.offsetAt({line: this.positionAt(offset).line, character: 0})
  }

  toRange({start, end}: Range): lsp.Range {
    return {start: this.positionAt(start), end: this.positionAt(end)}
  }

  toLocation(range: Range): lsp.Location {
    return {uri: this.uri, range: this.toRange(range)}
  }

  toTextEdits(edits: readonly Edit[]): lsp.TextEdit[] {
    return edits.map((edit) => ({range: this.toRange(edit), newText: edit.text}))
  }
}
