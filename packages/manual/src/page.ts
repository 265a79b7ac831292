import {cutdownMatter, cutdownParse, cutdownRehype, rehypeHeadingIds, remarkCutdown} from 'cutdown'
import type {Root} from 'hast'
import {toString} from 'hast-util-to-string'
import rehypeKatex from 'rehype-katex'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {showExamples} from './examples.ts'
import {highlightCode} from './highlight.ts'
import {sitePathOf, urlBetween} from './paths.ts'

export interface Heading {
  id: string
  text: string
}

/** A rendered file, not yet in the site's frame. */
export interface Page {
  /** Its path from the repository's root is its `path`. */
  file: VFile
  sitePath: string
  title: string
  /** Those of the second level. */
  headings: Heading[]
  content: Root
}

const fromCutdown = unified()
  .use(cutdownParse)
  .use(cutdownMatter)
  .use(cutdownRehype)
  .use(rehypeHeadingIds)
const fromMarkdown = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkCutdown)
  .use(cutdownRehype)
  .use(rehypeHeadingIds)
const typesetter = unified().use(rehypeKatex)

/** Render Cutdown, or Markdown by way of the importer. */
export async function renderPage(file: VFile): Promise<Page> {
  const sitePath = sitePathOf(file.path)
  const content =
    file.extname === '.md'
      ? await fromMarkdown.run(fromMarkdown.parse(file), file)
      : await fromCutdown.run(fromCutdown.parse(file), file)

  const headingsOf = (tagName: string): Heading[] =>
    content.children
      .filter((node) => node.type === 'element')
      .filter((node) => node.tagName === tagName)
      .map((node) => ({id: String(node.properties.id), text: toString(node)}))
  const title = headingsOf('h1')[0]?.text ?? file.stem!
  const headings = headingsOf('h2')

  await showExamples(content, urlBetween(sitePath, 'playground/index.html'))
  await typesetter.run(content, file)
  await highlightCode(content)
  return {file, sitePath, title, headings, content}
}
