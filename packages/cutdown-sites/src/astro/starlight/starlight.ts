import type {AstroConfig} from 'astro'
import {callouts} from 'cutdown-rehype'
import {findHeadings, visitElements} from 'cutdown-rehype/internal'
import type {Element, Parents} from 'hast'
import {toString} from 'hast-util-to-string'
import {normalize} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {SiteOptions} from '../../shared/options.ts'
import type {Page} from '../../shared/pipeline.ts'
import {SiteMarkdown} from './markdown.ts'
import {asidePiece, codePiece, headingPiece, type Piece} from './pieces.ts'

/**
 * Gives a page Starlight's heading links, asides and code blocks.
 *
 * Starlight makes those only in Markdown, by the site's settings and in the page's language. So we
 * have it render a sample of each, and put our content in the result.
 */
export class Starlight {
  readonly #folder: string
  readonly #markdown: SiteMarkdown

  /** Nothing, unless the site uses Starlight. */
  static of(config: AstroConfig): Starlight | undefined {
    const isUsed = config.integrations.some(({name}) => name === '@astrojs/starlight')
    return isUsed ? new Starlight(config) : undefined
  }

  constructor(config: AstroConfig) {
    this.#folder = fileURLToPath(new URL('content/docs/', config.srcDir))
    this.#markdown = new SiteMarkdown(config)
  }

  /** Whether a file is one of Starlight's pages. */
  holds(path: string): boolean {
    return normalize(path).startsWith(this.#folder)
  }

  /** The site's handlers over `callouts`, less the caption of code, which Starlight draws itself. */
  blocks(own: SiteOptions['blocks']): SiteOptions['blocks'] {
    const blocks: Record<string, NonNullable<typeof own>[string]> = {...callouts, ...own}
    if (blocks['```'] === callouts['```']) delete blocks['```']
    return blocks
  }

  async restyle({tree, matter}: Page, path: string): Promise<void> {
    const headings = new Set(findHeadings(tree))
    const pieces: Array<[Element, Piece]> = []
    visitElements(tree, (element) => {
      const {tagName, properties} = element
      let piece
      if (headings.has(element)) piece = headingPiece(element, toString(element).trim())
      else if (tagName === 'aside') piece = asidePiece(element)
      else if (tagName === 'pre') piece = codePiece(element)
      else if (tagName === 'code') properties.dir ??= 'auto'
      if (piece) pieces.push([element, piece])
      return tagName === 'pre' ? 'skip' : undefined
    })
    if (pieces.length === 0) return

    const samples = pieces.map(([, {markdown}]) => markdown)
    const results = await this.#markdown.render(samples, path, matter)
    const markups = new Map(
      pieces.map(([element, piece], index) => [element, {piece, markup: results[index]}])
    )

    // From the inside out, so that an aside takes its content along when that is done.
    function replaceIn(parent: Parents): void {
      parent.children.forEach((child, index) => {
        if (child.type !== 'element') return
        replaceIn(child)
        const {piece, markup} = markups.get(child) ?? {}
        if (markup && piece?.fill(markup)) parent.children[index] = markup
      })
    }
    replaceIn(tree)
  }
}
