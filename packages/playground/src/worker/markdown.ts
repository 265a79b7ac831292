import {cutdownRemark, cutdownStringify, type Document} from 'cutdown'
import {markdownParse} from 'cutdown/markdown'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkStringify from 'remark-stringify'
import {unified, type PluggableList} from 'unified'
import type {VFile} from 'vfile'

const dialect: PluggableList = [
  remarkGfm,
  remarkMath,
  remarkDirective,
  [remarkFrontmatter, ['yaml', 'toml']]
]
const importer = unified().use(markdownParse).use(cutdownStringify)
const exporter = unified().use(cutdownRemark).use(dialect).use(remarkStringify, {bullet: '-'})

export function importMarkdown(markdown: string): VFile {
  return importer.processSync(markdown)
}

export function exportMarkdown(tree: Document, file: VFile): string {
  return exporter.stringify(exporter.runSync(tree, file), file)
}
