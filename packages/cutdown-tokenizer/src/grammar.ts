import {codeBlock, mathBlock, meta} from './block/fence.ts'
import {fileRef} from './block/file-ref.ts'
import {heading} from './block/heading.ts'
import {imageBlock} from './block/image-block.ts'
import {list} from './block/list.ts'
import {namedBlock} from './block/named-block.ts'
import {quoteBlock} from './block/quote-block.ts'
import {refDefinition} from './block/ref-definition.ts'
import type {BlockTokenizer} from './block/scanner.ts'
import {table} from './block/table.ts'
import {thematicBreak} from './block/thematic-break.ts'
import type {BlockConstruct, Construct, InlineConstruct, SyntaxExtension} from './construct.ts'
import {attributes} from './inline/attributes.ts'
import {doubleQuote, emphasis, singleQuote, strikethrough, strong} from './inline/delimited.ts'
import {escape, textBreak} from './inline/escape.ts'
import {imageInline, link} from './inline/link.ts'
import type {InlineTokenizer} from './inline/scanner.ts'
import {span} from './inline/span.ts'
import {variable} from './inline/variable.ts'
import {codeInline, mathInline} from './inline/verbatim.ts'

const blocks: readonly BlockConstruct<BlockTokenizer>[] = [
  heading,
  list,
  thematicBreak,
  codeBlock,
  mathBlock,
  meta,
  namedBlock,
  quoteBlock,
  table,
  refDefinition,
  fileRef,
  imageBlock
]

const inlines: readonly InlineConstruct<InlineTokenizer>[] = [
  escape,
  textBreak,
  emphasis,
  strong,
  strikethrough,
  doubleQuote,
  singleQuote,
  codeInline,
  mathInline,
  link,
  imageInline,
  span,
  variable,
  attributes
]

const alwaysEscapable = '=#*_~`$[]()!{}:->/\\|"\'^'

/** The constructs in use, by the UTF-16 unit that they start with. */
export class Grammar {
  readonly block: Array<BlockConstruct<BlockTokenizer>[] | undefined>
  readonly inline: Array<InlineConstruct<InlineTokenizer>[] | undefined>
  /** Matches text on one line in which no inline construct starts. */
  readonly plainText: RegExp
  /** The units that a backslash makes text. */
  readonly escapable: Set<number>
  readonly #disabled: Set<string>

  constructor(extensions: readonly SyntaxExtension[]) {
    const addedBlocks = extensions.flatMap((extension) => extension.block ?? [])
    const addedInlines = extensions.flatMap((extension) => extension.inline ?? [])
    const added = [...addedBlocks, ...addedInlines]
    this.#disabled = new Set(extensions.flatMap((extension) => extension.disable ?? []))
    checkNames(this.#disabled, [...blocks, ...inlines, ...added])

    this.block = this.#byFirstCode([...addedBlocks, ...blocks])
    this.inline = this.#byFirstCode([...addedInlines, ...inlines])
    const stops = this.inline.flatMap((constructs, code) =>
      constructs ? `\\u${code.toString(16).padStart(4, '0')}` : []
    )
    // Stopping at a pipe keeps the scan of one cell from running on through its whole row.
    this.plainText = new RegExp(`[^\\n\\r|${stops.join('')}]+`, 'y')

    const escapable = alwaysEscapable + added.map((construct) => construct.firstCharacters).join('')
    this.escapable = new Set(this.allows('escape') ? firstCodes(escapable) : [])
  }

  /** Whether the construct of this name is in use. */
  allows(name: string): boolean {
    return !this.#disabled.has(name)
  }

  #byFirstCode<T extends Construct>(constructs: readonly T[]): Array<T[] | undefined> {
    const table = Array.from<T[] | undefined>({length: 128})
    for (const construct of constructs) {
      if (!this.allows(construct.name)) continue
      for (const code of firstCodes(construct.firstCharacters)) (table[code] ??= []).push(construct)
    }
    return table
  }
}

let core: Grammar | undefined

/** The grammar for a list of extensions. */
export function grammarFor(extensions: readonly SyntaxExtension[] | null | undefined): Grammar {
  return extensions?.length ? new Grammar(extensions) : (core ??= new Grammar([]))
}

function firstCodes(characters: string): number[] {
  return Array.from(characters, (character) => character.charCodeAt(0))
}

/** A misspelt name must not leave on what a site means to forbid. */
function checkNames(disabled: ReadonlySet<string>, constructs: readonly Construct[]): void {
  const known = new Set(constructs.map((construct) => construct.name)).add('comment')
  for (const name of disabled) {
    if (known.has(name)) continue
    const names = [...known].sort().join(', ')
    throw new TypeError(`Cannot disable \`${name}\`: the constructs are ${names}`)
  }
}
