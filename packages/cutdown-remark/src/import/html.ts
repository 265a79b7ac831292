import type {Html} from 'mdast'
import type {Importer} from './importer.ts'
import type {InlineBuilder} from './inline-builder.ts'

const comment = /\s*<!--(?:-?>|([^]*?)-->)/y
const tag = /^<(\/?)([a-z][a-z\d-]*)/i
const lineBreak = /^<br\s*\/?>$/i

/** Take the comments that a block of HTML starts with, and return the rest. */
export function htmlBlock(node: Html, importer: Importer): string {
  const rest = takeComments(node.value, importer)
  if (rest) importer.report(node, 'Cutdown has no HTML', 'It is kept as a code block.', 'raw-html')
  return rest
}

/** A comment and `<br>` have a Cutdown form. Any other tag stays as it was typed. */
export function htmlInline(node: Html, importer: Importer, build: InlineBuilder): void {
  const rest = takeComments(node.value, importer)
  if (!rest) return
  if (lineBreak.test(rest) && build.takesBreaks) return build.hardBreak(node)

  build.text(rest, node)
  const [, slash, name] = tag.exec(rest.toLowerCase()) ?? []
  if (name && slash && importer.reportedTags.delete(name)) return
  if (name && !slash) importer.reportedTags.add(name)
  const reason = name ? `Cutdown has no HTML, such as \`<${name}>\`` : 'Cutdown has no HTML'
  importer.report(node, reason, 'It is kept as text, tags included.', 'raw-html')
}

function takeComments(html: string, importer: Importer): string {
  let end = (comment.lastIndex = 0)
  for (let match; (match = comment.exec(html)); end = comment.lastIndex) {
    importer.addComment(match[1] ?? '')
  }
  return end === 0 ? html : html.slice(end).trim()
}
