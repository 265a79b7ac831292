import {fromCutdown} from 'cutdown-parse'
import {toHtml} from 'hast-util-to-html'
import {describe, expect, test} from 'vitest'
import {toHast} from '../src/index.ts'
import {html, render} from './render.ts'

function cases(title: string, rows: string[][]) {
  describe(title, () => {
    test.each(rows)('%j', (source, expected) => {
      expect(render(source)).toMatchObject({html: expected, codes: []})
    })
  })
}

cases('structure', [
  ['', ''],
  ['~~~\na: 1\n~~~', ''],
  ['a\n\n--- {.b}\nc', '<p>a</p>\n<hr class="b">\n<p>c</p>'],
  ['= A {#a}\nb\n\n== C', '<h1 id="a">A</h1>\n<p>b</p>\n<h2>C</h2>'],
  ['====== A\n======= B', '<h6>A</h6>\n<h6 aria-level="7">B</h6>'],
  ['> a {.q}', '<blockquote class="q">\n<p>a</p>\n</blockquote>'],
  [':::note {.wide}\na\n:::', '<div class="note wide">\n<p>a</p>\n</div>'],
  [':::constructor\n:::', '<div class="constructor">\n</div>']
])

cases('inline content', [
  ['**a** __b__ ~~c~~', '<p><em>a</em> <strong>b</strong> <del>c</del></p>'],
  [`""a ''b''""`, '<p><q>a <q>b</q></q></p>'],
  ['a\\\nb', '<p>a<br>\nb</p>'],
  ['``<b>`` &amp; <i>', '<p><code>&#x3C;b></code> &#x26;amp; &#x3C;i></p>'],
  ['std::vector ::constructor', '<p>std::vector ::constructor</p>'],
  ['a ::mark{#m} b', '<p>a <span id="m"></span> b</p>']
])

cases('code and math', [
  ['```\n\ta\n```', '<pre><code>\ta\n</code></pre>'],
  ['```\n```', '<pre><code></code></pre>'],
  ['```text\n```', '<pre><code class="language-text"></code></pre>'],
  ['```c++ b {#x}\na\n```', '<pre id="x"><code class="language-c++">a\n</code></pre>'],
  [
    '$$$ {#e}\nx\n$$$',
    '<div id="e"><pre><code class="language-math math-display">x</code></pre></div>'
  ],
  ['$$x$${.a}', '<p><span class="a"><code class="language-math math-inline">x</code></span></p>']
])

cases('lists', [
  ['0. a {.l}', '<ol start="0" class="l">\n<li>a</li>\n</ol>'],
  ['- a {.i}{}', '<ul>\n<li class="i">a</li>\n</ul>'],
  ['- a\n  > b\n  c', '<ul>\n<li>a\n<blockquote>\n<p>b</p>\n</blockquote>\nc</li>\n</ul>'],
  [
    '- [ ] > a',
    '<ul class="contains-task-list">\n<li class="task-list-item"><input type="checkbox" disabled>\n' +
      '<blockquote>\n<p>a</p>\n</blockquote>\n</li>\n</ul>'
  ]
])

cases('files and images', [
  ['![a **b** ::c](d.png) {width=3}', '<p><img src="d.png" alt="a b ::c" width="3"></p>'],
  ['x ![a ![b](c)](d)', '<p>x <img src="d" alt="a b"></p>'],
  ['/é.pdf?q=1#p {.f}', '<p><a href="/%C3%A9.pdf?q=1#p" class="f">/é.pdf?q=1#p</a></p>'],
  [
    '/x/a.png?v=/2 {.g}\n![b](b.png)',
    '<div class="file-group g">\n<img src="/x/a.png?v=/2" alt="a.png">\n<img src="b.png" alt="b">\n</div>'
  ],
  [
    '/a.mp4 {height=9}{}',
    '<div class="file-group">\n<video src="/a.mp4" controls height="9"><a href="/a.mp4">/a.mp4</a></video>\n</div>'
  ],
  [
    '/a.mp3',
    '<div class="file-group">\n<audio src="/a.mp3" controls><a href="/a.mp3">/a.mp3</a></audio>\n</div>'
  ]
])

cases('links', [
  ['[a](b) [c][d/e]', '<p><a href="b">a</a> <a href="d/e">c</a></p>'],
  ['[](b) [][d]', '<p><a href="b">b</a> <a href="d">d</a></p>'],
  [
    '[a][#t] [b][@k, p. 3]',
    '<p><span data-tag="t">a</span> <cite data-cite="k, p. 3">b</cite></p>'
  ],
  ['[][#t] [][@k]', '<p><span data-tag="t">t</span> <cite data-cite="k">k</cite></p>'],
  ['[[a](b)][#t]', '<p><span data-tag="t"><a href="b">a</a></span></p>']
])

test('a link in a link keeps its text, with a message', () => {
  expect(render('[a **[b](c)**](d) [e](f)')).toMatchObject({
    html: '<p><a href="d">a <em><span>b</span></em></a> <a href="f">e</a></p>',
    messages: [{ruleId: 'nested-link', column: 6}]
  })
})

test('`resolveLink` gives any link its URL, which is made safe', () => {
  const urls = {external: 'b c', page: undefined, tag: '/t', cite: '/c', ref: 'javascript:x'}
  const resolveLink = (link) => urls[link.kind]
  expect(render('[a](a)[b][p][c][#t][d][@k][e][^n]', {resolveLink})).toMatchObject({
    html:
      '<p><a href="b%20c">a</a><a href="p">b</a><a href="/t" data-tag="t">c</a>' +
      '<a href="/c" data-cite="k"><cite>d</cite></a><a>e</a></p>',
    codes: ['unsafe-url']
  })
})

test('a table is not padded, and has a head only with a delimiter row', () => {
  const flat = (source) => html(source).replaceAll('\n', '')
  expect(flat('| a |\n| b | c | {.r}{.t}')).toBe(
    '<table class="t"><tbody><tr><td>a</td></tr><tr class="r"><td>b</td><td>c</td></tr></tbody></table>'
  )
  expect(flat('| a | b |\n|-,|-.|\n| 1 |')).toBe(
    '<table><thead><tr><th align="right" data-align="comma">a</th>' +
      '<th align="right" data-align="decimal">b</th></tr></thead>' +
      '<tbody><tr><td align="right" data-align="comma">1</td></tr></tbody></table>'
  )
})

test('`sections` wraps each Section, and the heading keeps the attributes', () => {
  expect(html('= A {#a}\n== B\nc', {sections: true})).toBe(
    '<section>\n<h1 id="a">A</h1>\n<section>\n<h2>B</h2>\n<p>c</p>\n</section>\n</section>'
  )
})

test('the rest of a code block’s opening line is `data.meta`', () => {
  const [pre] = render('```js title=a.js\n```').hast.children
  expect(pre.children[0].data).toEqual({meta: 'title=a.js'})
})

test.each([
  ['{highlight=1,3-5}', '{1,3-5}'],
  ['"a" {ins=2 del=b mark="1, 4"}', '"a" ins={2} del="b" mark={1, 4}'],
  ['{#a .b showLineNumbers startLineNumber=4}', 'showLineNumbers startLineNumber=4'],
  ['{title=404 wrap=false meta="/a b/"}', 'title="404" wrap=false /a b/'],
  ['{#a .b}', undefined]
])('highlighters find the attributes %s in `data.meta` too', (info, meta) => {
  const [pre] = toHast(fromCutdown(`\`\`\`js ${info}\na\n\`\`\``)).children
  expect(pre.children[0].data?.meta).toBe(meta)
})

test('elements have the positions of their nodes', () => {
  const source = '= A {#a}\n\n- **b**\n'
  const [heading, , list] = render(source).hast.children
  const typed = ({position}) => source.slice(position.start.offset, position.end.offset)
  expect(typed(heading)).toContain('A')
  expect(typed(list)).toBe('- **b**')
  expect(typed(list.children[1].children[0])).toBe('**b**')
})

test('any node gives a root, and the tree is left as it was', () => {
  const tree = fromCutdown('= A {.a}\n\n- [x] b {.c}{.d}\n\n[e][^n]\n\n[^n]: f')
  const before = structuredClone(tree)
  toHast(tree)
  expect(tree).toEqual(before)
  expect(toHast({type: 'Text', value: 'a'})).toEqual({
    type: 'root',
    children: [{type: 'text', value: 'a'}]
  })
  expect(toHtml(toHast(tree.children[0]))).toBe(toHtml(toHast(tree)))
})
