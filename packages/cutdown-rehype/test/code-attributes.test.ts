import {cutdownParse} from 'cutdown-parse'
import {sanitize} from 'hast-util-sanitize'
import {toHtml} from 'hast-util-to-html'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {cutdownRehype} from '../src/index.ts'
import {h} from './render.ts'

const replacing = (replace) => () =>
  function walk(parent) {
    parent.children?.forEach((node, index) => {
      if (node.tagName === 'pre') parent.children[index] = replace(node)
      else walk(node)
    })
  }
/** As @shikijs/rehype does it. */
const shiki = replacing(() => ({type: 'root', children: [h('pre', {class: 'shiki dark'})]}))

function run(source, ...plugins) {
  // A copy of a frozen processor, whose later plugins must count too.
  const processor = unified().use(cutdownParse).use(cutdownRehype).freeze()().use(plugins)
  return toHtml(processor.runSync(processor.parse(source))).replaceAll('\n', '')
}

test('a fence’s attributes outlive a highlighter, wherever it stands', () => {
  expect(run('``` {#a .b}\n```\n```\n```\n> ``` {#c}\n> ```', shiki)).toBe(
    '<pre id="a" class="shiki dark b"></pre><pre class="shiki dark"></pre>' +
      '<blockquote><pre id="c" class="shiki dark"></pre></blockquote>'
  )
})

test('an element around the `<pre>` does not get them too', () => {
  const wrap = replacing((pre) => h('div', {}, [pre]))
  expect(run('``` {#a}\n```', wrap)).toBe('<div><pre id="a"><code></code></pre></div>')
})

test('what a sanitizer has removed stays away', () => {
  expect(run('a\n\n``` {.b}\n```', () => (tree) => sanitize(tree), shiki)).toBe(
    '<p>a</p><pre class="shiki dark"></pre>'
  )
})
