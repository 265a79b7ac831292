// A reader with no math extension takes a formula for Markdown, and nothing can be escaped in one.
// So a formula is written in a way that starts no tag, link or code for such a reader.
import type {MathBlock, MathInline} from 'cutdown-ast'
import type {PhrasingContent, RootContent} from 'mdast'
import type {Exporter} from './exporter.ts'

/** The first character of a tag or an autolink, and the bracket before a link's destination. */
const markupStart = /<(?=[!?/]|[a-z][\w+.-]*[\s>/:]|[\w+.-]+@)|\](?=[(:])/gi

/** This would pair with the opener of later code, and let the content of that code out. */
const codeStart = /`|~~~/

/** A formula with a space in whatever looks like a tag or a link. TeX ignores those spaces. */
export function spaceOutMarkup(formula: string): string {
  return formula.replace(markupStart, '$& ')
}

export function exportMathBlock({value}: MathBlock, exporter: Exporter): RootContent {
  if (exporter.isForMan) return displayMath(value)
  // GitHub and rehype-katex typeset this fence too.
  if (codeStart.test(value)) return {type: 'code', lang: 'math', meta: null, value}
  // The line ending before the closer can end the name of a tag.
  return displayMath(spaceOutMarkup(`${value}\n`).slice(0, -1))
}

/** Formulas side by side are joined, so it is `tidy` that spaces out their markup. */
export function exportMathInline(node: MathInline, exporter: Exporter): PhrasingContent | [] {
  let {value} = node
  if (exporter.isBetweenPipes && value.includes('|')) {
    const note = 'It is written `\\vert`, and `\\|` is written `\\Vert`.'
    exporter.report(node, 'Math in a Markdown table cannot hold `|`', note)
    value = value.replace(
      /\\[\\|]|\|/g,
      (match) => ({'|': '\\vert ', '\\|': '\\Vert '})[match] ?? match
    )
  }
  if (value.includes('`') && !exporter.isForMan) {
    const reason = 'A backtick in math starts code for a Markdown reader that has no math'
    exporter.report(node, reason, 'The formula is written as code.')
    return {type: 'inlineCode', value}
  }
  return value ? inlineMath(value) : []
}

// remark-rehype has no handler for math, and reads what remark-math leaves in `data`.

export function displayMath(value: string): RootContent {
  const properties = {className: ['language-math', 'math-display']}
  const children = [{type: 'text' as const, value}]
  const hChildren = [{type: 'element' as const, tagName: 'code', properties, children}]
  return {type: 'math', meta: null, value, data: {hName: 'pre', hChildren}}
}

export function inlineMath(value: string): PhrasingContent {
  const hProperties = {className: ['language-math', 'math-inline']}
  const hChildren = [{type: 'text' as const, value}]
  return {type: 'inlineMath', value, data: {hName: 'code', hProperties, hChildren}}
}
