import type {Document} from 'cutdown-ast'
import {fromCutdown} from 'cutdown-parse'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {fromMdast, toMdast, type ToMdastOptions} from '../src/index.ts'

export const remark = unified()
  .use(remarkParse)
  .use(remarkStringify, {bullet: '-'})
  .use(remarkGfm, {tablePipeAlign: false})
  .use(remarkMath)
  .use(remarkFrontmatter, ['yaml', 'toml'])
  .use(remarkDirective)

/** A tree less its positions, and less what it carries for the writer. */
export function shape(tree: unknown) {
  const keep = (key: string, value: unknown) =>
    key === 'position' || key === 'data' ? undefined : value
  return JSON.parse(JSON.stringify(tree, keep))
}

/** Each message as its code and the source at its place. */
export function findings(file: VFile) {
  return file.messages.map(({ruleId, place}) => {
    const range = place && 'start' in place ? [place.start.offset, place.end.offset] : [0, 0]
    return `${ruleId} ${String(file).slice(range[0], range[1])}`
  })
}

export function importMarkdown(markdown: string) {
  const file = new VFile(markdown)
  const tree = fromMdast(remark.parse(file), {file})
  return {tree, blocks: tree.children[0].children, messages: findings(file)}
}

export function exportCutdown(source: string, options?: ToMdastOptions) {
  const file = new VFile(source)
  const tree = toMdast(fromCutdown(source), {...options, file})
  return {tree, markdown: remark.stringify(tree), messages: findings(file)}
}

export function documentOf(...children: unknown[]) {
  return {type: 'Document', children: [{type: 'Page', children}]} as Document
}
