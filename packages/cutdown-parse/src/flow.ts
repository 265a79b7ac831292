import type {BlockContent, Section} from 'cutdown-ast'
import type {Range, Token} from 'cutdown-tokenizer'
import type {Builder} from './builder.ts'
import {isLayout} from './cursor.ts'
import {FileLines} from './file-lines.ts'
import {endOf} from './position.ts'

/**
 * Gives what is to stand in the tree for a finished block outside every container: a node with a
 * position, or nothing. A Section comes when it opens. Give back all Sections or none: then their
 * blocks follow them, and do not stand in them.
 */
export type ReplaceBlock = (block: BlockContent) => BlockContent | undefined

/** The blocks of one container or Page. It nests them in Sections, and groups file lines. */
export class Flow {
  /** Whether a blank line stood among the blocks. */
  hasBlankLine = false
  readonly #build: Builder
  readonly #children: BlockContent[] = []
  readonly #sections: Section[] = []
  readonly #depth: number
  readonly #outerDepth: number
  readonly #replaceBlock: ReplaceBlock | undefined
  #files: FileLines | undefined
  /** Whether the hook takes the Sections, so that no block can stand in one. */
  #isFlat = false

  constructor(build: Builder, depth: number, place: Range, replaceBlock?: ReplaceBlock) {
    build.checkDepth(depth, place)
    this.#build = build
    this.#replaceBlock = replaceBlock
    this.#outerDepth = build.depth
    this.#depth = build.depth = depth
  }

  /** Take the next token, and return its node unless it has none or is a file line. */
  add(token: Token): BlockContent | undefined {
    if (token.type === 'lineEndingBlank') {
      this.hasBlankLine = true
      this.#endFiles()
      return undefined
    }
    if (isLayout(token)) return undefined
    if (token.type === 'fileRef' || token.type === 'imageBlock') {
      this.#files ??= new FileLines(this.#build)
      this.#files.add(token)
      return undefined
    }

    this.#endFiles()
    // The heading's text is built before its level is known, so it counts from the container.
    if (token.type === 'heading') this.#build.depth = this.#depth
    const node = this.#build.node(token)
    const {type} = node
    const block: BlockContent =
      type === 'Text'
        ? {type: 'Paragraph', children: [node], position: this.#build.position(token)}
        : (node as BlockContent)

    if (type === 'Section') this.#openSection(node, token)
    else this.#append(block)
    return block
  }

  finish(): BlockContent[] {
    this.#endFiles()
    this.#closeSections(0)
    this.#build.depth = this.#outerDepth
    return this.#children
  }

  #append(finished: BlockContent): BlockContent | undefined {
    const block = this.#replaceBlock ? this.#replaceBlock(finished) : finished
    if (!block) return undefined
    const sections = this.#sections
    if (sections.length > 0 && !this.#isFlat) sections[sections.length - 1]!.children.push(block)
    else this.#children.push(block)
    return block
  }

  #openSection(section: Section, token: Token): void {
    this.#closeSections(section.level)
    this.#isFlat = this.#append(section) !== section
    this.#build.depth = this.#depth + this.#sections.push(section)
    this.#build.checkDepth(this.#build.depth, token)
  }

  #closeSections(level: number): void {
    const sections = this.#sections
    while (sections.length > 0 && sections[sections.length - 1]!.level >= level) {
      const section = sections.pop()!
      section.position!.end = endOf(section.children)
    }
  }

  #endFiles(): void {
    if (!this.#files) return
    for (const block of this.#files.finish()) this.#append(block)
    this.#files = undefined
  }
}
