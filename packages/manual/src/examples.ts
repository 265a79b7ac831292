import {cutdownMatter, cutdownParse, cutdownRehype, tokenize} from 'cutdown'
import type {Element, Root} from 'hast'
import {toString} from 'hast-util-to-string'
import {h} from 'hastscript'
import {disarm} from 'playground/disarm'
import {toFragment} from 'playground/link'
import {tokenClasses} from 'playground/token-classes'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'

/** Show each `cutdown` code block beside its result, with a link that opens it in the playground. */
export async function showExamples(page: Root, playgroundUrl: string): Promise<void> {
  const blocks: Element[] = []
  visit(page, 'element', (node) => {
    const code = node.tagName === 'pre' ? node.children[0] : undefined
    const classes = code?.type === 'element' ? code.properties.className : undefined
    if (Array.isArray(classes) && classes.includes('language-cutdown')) blocks.push(node)
  })

  for (const [index, block] of blocks.entries()) {
    const source = toString(block)
    const href = playgroundUrl + (await toFragment(source))
    const example = h('figure.example', [
      h('pre', highlight(source)),
      h('.result', await render(source, `example-${index + 1}-`)),
      h('a.try', {href, ariaLabel: 'Edit this example in the playground'}, 'Edit')
    ])
    Object.assign(block, example)
  }
}

function highlight(source: string): Element {
  const open = [h('code')]
  let offset = 0
  for (const [kind, token] of tokenize(source)) {
    const className = tokenClasses.get(token.type)
    if (!className) continue
    const next = kind === 'enter' ? token.start : token.end
    open.at(-1)!.children.push({type: 'text', value: source.slice(offset, next)})
    offset = next
    if (kind === 'exit') {
      open.pop()
    } else {
      const span = h('span', {className})
      open.at(-1)!.children.push(span)
      open.push(span)
    }
  }
  open[0]!.children.push({type: 'text', value: source.slice(offset)})
  return open[0]!
}

async function render(source: string, clobberPrefix: string): Promise<Root> {
  const processor = unified()
    .use(cutdownParse)
    .use(cutdownMatter)
    .use(cutdownRehype, {clobberPrefix})
  const result = await processor.run(processor.parse(source), source)
  visit(result, 'element', (node) => {
    // An example's links and files are made up, but for its own notes.
    if (!String(node.properties.href).startsWith(`#${clobberPrefix}`)) disarm(node)
  })
  return result
}
