import {attributesOn} from 'cutdown-remark/internal'
import type {Code} from 'mdast'
import {valueOf} from '../nodes.ts'
import {excerpt, type Dialect} from '../reading.ts'
import {visit} from '../tree.ts'

/** Shiki's `// [!code focus]`, Docusaurus's `// highlight-next-line` and MkDocs's `# (1)!`. */
const magicComment =
  /\[!code [\w+-]|(?:\/\/|\/\*|#|<!--) ?(?:highlight-(?:next-line|start)\b|\(\d{1,2}\)!)/
/** rustdoc's `# let a = 1;`, but not `#[test]`. */
const hiddenRust = /^[ \t]*#(?: |$)/

/**
 * Marks in a code block that its site acted on and then hid. They stay, since only the author knows
 * whether readers need such a line, and each block that has one is reported.
 */
export const codeMarks: Dialect = {
  transform(tree, reading) {
    visit(tree, (node) => {
      if (node.type !== 'code') return
      const line = node.value.split(/\r\n?|\n/).find(markTest(node))
      if (line === undefined) return
      reading.report(
        'code-mark',
        node,
        `${excerpt(line)} has a mark for the site's highlighter, which readers now see`,
        'The code is kept as it is. Remove the marks, or give your highlighter a plugin for them.'
      )
    })
  }
}

function markTest(node: Code): (line: string) => boolean {
  // These blocks show how to write the marks.
  if (/^(?:markdown|mdx?)$/.test(node.lang ?? '')) return () => false
  // mdBook's way to hide lines of other languages.
  const prefix = valueOf(attributesOn(node), 'hidelines')
  return (line) =>
    magicComment.test(line) ||
    (prefix ? line.trimStart().startsWith(prefix) : node.lang === 'rust' && hiddenRust.test(line))
}
