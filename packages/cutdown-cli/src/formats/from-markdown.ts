import type {Document} from 'cutdown-ast'
import {fromMdast} from 'cutdown-remark'
import {scan} from 'cutdown-tokenizer/internal'
import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import {visitParents} from 'unist-util-visit-parents'
import type {VFile} from 'vfile'
import type {Settings} from '../configuration/settings.ts'
import {dialect} from './markdown-dialect.ts'

const withMath = dialect().use(remarkParse).freeze()
const withPrices = dialect({singleDollarTextMath: false}).use(remarkParse).freeze()

export function fromMarkdown(file: VFile, {maxDepth, maxLength}: Settings): Document {
  // A scan that is never read only applies the limit on length, which remark lacks.
  scan(String(file), {maxLength}, 1)
  const tree = withMath.parse(file)
  return fromMdast(hasPrices(tree, String(file)) ? withPrices.parse(file) : tree, {file, maxDepth})
}

/** Whether something like `$5 or $10` was taken for math, which would lose its dollar signs. */
function hasPrices(tree: Root, source: string): boolean {
  let found = false
  visitParents(tree, 'inlineMath', ({position}) => {
    const end = position!.end.offset!
    const typed = source.slice(position!.start.offset, end)
    if (!typed.startsWith('$$'))
      found ||= /^\$\s|\s\$$/.test(typed) || /\d/.test(source.charAt(end))
  })
  return found
}
