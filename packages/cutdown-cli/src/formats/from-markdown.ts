import type {Document, Paragraph, Section} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import type {Settings} from 'cutdown-project'
import {fromMdast} from 'cutdown-remark'
import {checkLength} from 'cutdown-tokenizer/internal'
import remarkParse from 'remark-parse'
import {visitParents} from 'unist-util-visit-parents'
import type {VFile} from 'vfile'
import {dialect} from './markdown-dialect.ts'

const reader = dialect().use(remarkParse).freeze()

export function fromMarkdown(file: VFile, {maxDepth, maxLength}: Settings): Document {
  // remark has no limit on length.
  checkLength(String(file), maxLength)
  const tree = fromMdast(reader.parse(file), {file, maxDepth: maxDepth ?? undefined})
  visitParents(tree, (node) => {
    if (node.type === 'Section') takeId(node)
    if (node.type === 'Paragraph') reportAdmonition(node, file)
  })
  return tree
}

/** `## Install {#install}`, as Pandoc and most site generators read it. */
function takeId(section: Section): void {
  const {children} = section.children[0]
  const last = children.at(-1)
  if (last?.type !== 'Text') return
  const start = last.value.lastIndexOf(' {#')
  const id = start < 0 ? undefined : /^ \{#([\p{L}\p{N}_.:-]+)\}$/u.exec(last.value.slice(start))
  if (!id) return
  section.attributes = [{key: 'id', value: id[1]!}]
  last.value = last.value.slice(0, start).trimEnd()
  if (last.value === '') children.pop()
}

/** `:::tip Title` and `::: tip` open a block in some site generators, but are no directives. */
function reportAdmonition({children: [first], position}: Paragraph, file: VFile): void {
  const name = first?.type === 'Text' ? /^:{3,} ?([a-z][\w-]*)/i.exec(first.value)?.[1] : undefined
  if (!name) return
  report(file, {
    code: 'not-a-directive',
    reason: 'This line opens no block in Markdown, so it stays text',
    note: `For a named block, type \`:::${name}\` or \`:::${name}[Title]\` on a line of its own.`,
    place: position?.start
  })
}
