import {placed} from 'cutdown-remark/internal'
import type {Parents, RootContent} from 'mdast'
import {keptCode} from '../inline-forms.ts'
import {asMarker, comment, paragraph, text, withAttributes} from '../nodes.ts'
import {excerpt, type Dialect, type Reading, type Syntax} from '../reading.ts'
import {endOfBraces} from '../syntax/braces.ts'
import {
  blockRule,
  inlineRule,
  marker,
  matchAt,
  skipSpaces,
  type Match,
  type Rule
} from '../syntax/pattern.ts'
import {between, searcher} from '../syntax/search.ts'
import {isInline, replace} from '../tree.ts'

/** Strict enough for a `.md` file, where a sentence may start with one of these words. */
const moduleCode =
  /(?<![^\n])(?:import\s+(?:(?:type\s+)?(?:[\w$]+\s*,\s*)?(?:[\w$]+|\{[^{}]{0,999}\}|\*\s+as\s+[\w$]+)\s*from\s*)?(["'])[^"'\s]+\1;?[ \t]*(?:\/\/.*)?$|export\s+(?:(?:const|let|var)\s+[\w$]+\s*=|(?:default\s+)?(?:async\s+)?function\b[\s\w$]{0,99}\(|default\s+(?:[({]|[\w$]+;?$)|\{[^{}]{0,999}\}|\*\s+from\b))/my

/** MDX: `import`, `export` and code in braces. A `.md` file is read as MDX if it imports or exports. */
export const mdx: Dialect = {
  syntax(reading) {
    const imports = blockRule(reading, {
      first: 'ie',
      find: moduleCodeFinder(reading),
      interrupts: false,
      node: (_, typed) => ({...comment(typed), data: {isModuleCode: true}})
    })
    return reading.isMdx ? [imports, ...jsxSyntax(reading)] : [imports]
  },
  transform(tree, reading) {
    replace(tree, (node, parent) => {
      // Docusaurus runs what is in this fence.
      const isFenced = node.type === 'code' && node.lang === 'mdx-code-block'
      if (node.data?.isModuleCode || (isFenced && matchAt(moduleCode, node.value, 0))) {
        const value = 'value' in node ? node.value : ''
        reading.report(
          'mdx-code',
          node,
          `${excerpt(value)} is code, which Cutdown does not run`,
          'It is kept as a comment.'
        )
        return placed(comment(value), node)
      }
      if (isFenced) return placed({type: 'html', value: node.value}, node)
      const {code, line} = asMarker(node, 'expression')?.groups ?? {}
      if (code === undefined) return undefined
      const made = placed(expression(code, line !== undefined, node, parent, reading), node)
      return line !== undefined && made.type !== 'comment' && isInline(made)
        ? paragraph([made])
        : made
    })
  }
}

/** To the next blank line that is not within braces. */
function moduleCodeFinder(reading: Reading): (start: number) => Match | undefined {
  const nextStop = searcher(reading.source, /\{|\r?\n[ \t]*(?:\r?\n(?![ \t]+\S|[ \t]*[)\]])|$)|$/g)
  return (start) => {
    if (!matchAt(moduleCode, reading.source, start)) return undefined
    let stop = nextStop(start)
    while (stop?.[0] === '{') stop = nextStop(endOfBraces(reading, stop.index) ?? stop.index + 1)
    return stop ? {end: stop.index, groups: {}} : undefined
  }
}

/** MDX has no indented code, and no HTML but JSX, which the dialect `html` finds. */
function jsxSyntax(reading: Reading): Syntax[] {
  const {source} = reading
  const expression = (isLine: boolean): Rule => ({
    first: '{',
    find(start) {
      const end = source[start + 1] === '#' ? undefined : endOfBraces(reading, start)
      if (end === undefined) return undefined
      return {end: isLine ? skipSpaces(source, end) : end, groups: {}}
    },
    node: (_, typed) => marker('expression')({code: typed.trim(), line: isLine ? '' : undefined})
  })
  const asHtml = (opener: RegExp, closer: RegExp): Rule => ({
    first: '<',
    find: between(source, opener, closer),
    node: (_, value) => ({type: 'html', value})
  })
  const syntax = [
    blockRule(reading, {...expression(true), interrupts: false}),
    inlineRule(reading, expression(false))
  ]
  if (!reading.reads('html')) return syntax
  return [
    ...syntax,
    blockRule(reading, asHtml(/<!--/y, /-->[ \t]*/g)),
    blockRule(reading, asHtml(/<(?:script|style)[\s>]/y, /<\/(?:script|style)>[ \t]*/g)),
    {micromark: {disable: {null: ['codeIndented', 'htmlFlow']}}}
  ]
}

function expression(
  typed: string,
  isLine: boolean,
  node: RootContent,
  parent: Parents,
  reading: Reading
): RootContent {
  const code = typed.slice(1, -1).trim()
  const remark = /^\/\*((?:(?!\*\/)[^])*)\*\/$/.exec(code)?.[1]
  // React's docs have `{/*id*/}`, and Docusaurus has `{/* #id */}`.
  const id =
    parent.type === 'heading' ? /^(?: ?#([^\s#]+) ?|([\w-]+))$/.exec(remark ?? '') : undefined
  if (id) {
    withAttributes(parent, [{key: 'id', value: id[1] ?? id[2] ?? ''}])
    return text('')
  }
  if (remark !== undefined || code === '') return comment(remark ?? '')
  const literal = /^(["'`])((?:(?!\1)[^\\]|\\.)*)\1$/.exec(code)
  if (literal && !(literal[1] === '`' && code.includes('${')))
    return text(literal[2]!.replace(/\\(.)/g, (_, sign: string) => (sign === 'n' ? '\n' : sign)))
  const key = /^front[mM]atter\.([\w.]+)$/.exec(code)?.[1]
  if (key) return {type: 'variable', value: key}
  reading.report(
    'mdx-code',
    node,
    `${excerpt(typed)} is code, which Cutdown does not run`,
    `It is kept as ${isLine ? 'a comment' : 'code'}. Put in what it stood for.`
  )
  return isLine ? comment(typed) : keptCode(typed)
}
