import {callouts, cutdownMatter, cutdownParse, cutdownRehype} from 'cutdown'
import type {Root} from 'hast'
import {toString} from 'hast-util-to-string'
import {h} from 'hastscript'
import {disarm} from 'playground/disarm'
import {toFragment} from 'playground/link'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {codeBlocksOf} from './highlight.ts'

/** Show each `cutdown` code block beside its result, with a link that opens it in the playground. */
export async function showExamples(page: Root, playgroundUrl: string): Promise<void> {
  const blocks = codeBlocksOf(page).filter(({language}) => language === 'cutdown')

  for (const [index, {pre}] of blocks.entries()) {
    const source = toString(pre)
    const href = playgroundUrl + (await toFragment(source))
    const example = h('figure.example', [
      {...pre},
      h('.result', await render(source, `example-${index + 1}-`)),
      h('a.try', {href, ariaLabel: 'Edit this example in the playground'}, 'Edit')
    ])
    Object.assign(pre, example)
  }
}

async function render(source: string, clobberPrefix: string): Promise<Root> {
  const processor = unified()
    .use(cutdownParse)
    .use(cutdownMatter)
    .use(cutdownRehype, {blocks: callouts, clobberPrefix})
  const result = await processor.run(processor.parse(source), source)
  visit(result, 'element', (node) => {
    // An example's links and files are made up, but for its own notes.
    if (!String(node.properties.href).startsWith(`#${clobberPrefix}`)) disarm(node)
  })
  return result
}
