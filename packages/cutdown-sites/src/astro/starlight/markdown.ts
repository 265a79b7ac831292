import type {AstroConfig} from 'astro'
import {visitElements} from 'cutdown-rehype/internal'
import type {Element} from 'hast'
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'

interface MarkdownRenderer {
  render(text: string, options: {fileURL: URL; frontmatter: object}): Promise<{code: string}>
}

type CreateRenderer = (options: object) => Promise<MarkdownRenderer>

/** The site's own Markdown renderer, with the plugins that Starlight has given it. */
export class SiteMarkdown {
  readonly #config: AstroConfig
  #renderer: Promise<MarkdownRenderer> | undefined

  constructor(config: AstroConfig) {
    this.#config = config
  }

  /** Render pieces of Markdown as if they were one file at this path, and give each its element. */
  async render(pieces: string[], path: string, matter: object): Promise<Element[]> {
    const text = pieces.map((piece, index) => `<div data-piece="${index}">\n\n${piece}\n\n</div>`)
    const renderer = await (this.#renderer ??= createRenderer(this.#config))
    const options = {fileURL: pathToFileURL(path), frontmatter: {...matter}}
    const {code} = await renderer.render(text.join('\n\n'), options)

    const {fromHtml} = await import('hast-util-from-html')
    const results: Element[] = []
    visitElements(fromHtml(code, {fragment: true}), ({children, properties}) => {
      if (properties.dataPiece === undefined) return undefined
      const [element, ...others] = children.filter((node) => node.type === 'element')
      if (element && others.length === 0) results[Number(properties.dataPiece)] = element
      return 'skip'
    })
    return results
  }
}

async function createRenderer({image, markdown, root}: AstroConfig): Promise<MarkdownRenderer> {
  const options = {image, ...markdown}
  const {processor} = markdown as {processor?: {createRenderer: CreateRenderer}}
  if (processor) return processor.createRenderer(options)

  // Before `markdown.processor` there was only one, in a dependency of Astro's.
  const astro = createRequire(new URL('package.json', root)).resolve('astro/package.json')
  const url = pathToFileURL(createRequire(astro).resolve('@astrojs/markdown-remark'))
  const module = (await import(/* @vite-ignore */ url.href)) as Record<
    'createMarkdownProcessor',
    CreateRenderer
  >
  return module.createMarkdownProcessor(options)
}
