import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {select} from 'unist-util-select'
import {visit} from 'unist-util-visit'

/** One page in both languages: its data, and its body in Markdown and, if it differs, in Cutdown. */
export type Twin = [data: string, markdown: string, cutdown?: string]

/** `FOLDER/md/NAME.md` and `FOLDER/cutdown/NAME.cutdown` for each twin. */
export function twinFiles(folder: string, twins: Record<string, Twin>) {
  return Object.fromEntries(
    Object.entries(twins).flatMap(([name, [data, markdown, cutdown = markdown]]) => [
      [`${folder}/md/${name}.md`, `---\n${data}\n---\n${markdown}\n`],
      [`${folder}/cutdown/${name}.cutdown`, `~~~\n${data}\n~~~\n${cutdown}\n`]
    ])
  )
}

const html = unified().use(rehypeParse).use(rehypeStringify)

/** The body, or the element with this class, without what a reader cannot tell apart. */
export function canonical(text: string, className?: string) {
  const tree = html.parse(text)
  let root = select('[tagName=body]', tree)
  visit(tree, 'element', (node) => {
    if (node.properties.className?.includes(className)) root = node
    node.properties = Object.fromEntries(Object.entries(node.properties).sort())
    node.children = node.children.filter(({value}) => !/^\s*\n\s*$/.test(value ?? ''))
  })
  return html.stringify(root).replace(/(?<=<\/(?:p|h\d|div|pre|ul|aside)>)/g, '\n')
}

/** A page for remark-toc, remark-smartypants and remark-emoji. */
export const pluginTwin: Twin = [
  'title: Plugins',
  '## Contents\n\n## Green tea\n\nIt\'s "hot" -- wait... :tea:\n\n### Sencha\n\nOne minute.',
  '== Contents\n\n== Green tea\n\nIt\'s "hot" -- wait... :tea:\n\n=== Sencha\n\nOne minute.'
]

export const pluginImports = `
import remarkEmoji from 'remark-emoji'
import remarkSmartypants from 'remark-smartypants'
import remarkToc from 'remark-toc'`

/** What those plugins make of it. */
export const pluginResult = /href="#green-tea".*href="#sencha".*It’s “hot” — wait… 🍵/s

/** Dates in each spelling. New York is in daylight saving time on all of them. */
export const dates = `date: 2026-05-02 23:30:00
updated: 2026-06-01
zoned: 2026-05-02 10:00:00 +02:00
quoted: "2026-05-02 23:30:00"
events: [{on: 2026-07-04}]`

export const timeZone = {TZ: 'America/New_York'}

/** Meta with a typo, which must not turn a draft into a page. */
export const unreadableDraft = '~~~\ntitle: Tea: a story\ndraft: true\n~~~\nNot ready'
