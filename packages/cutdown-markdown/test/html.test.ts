import {describe} from 'vitest'
import {testMoves} from './support.ts'

describe('blocks', () => {
  testMoves([
    [
      '<p align="center"><img src="a.png" alt="A" width="50"></p>',
      ':::div {align=center}\n![A](a.png) {width=50}\n:::'
    ],
    ['<h1 align="center">Tea</h1>', '= Tea {align=center}'],
    [
      '<details open>\n<summary>More <b>tea</b></summary>\n\n*Green*\n\n</details>',
      ':::details More __tea__ {open}\n**Green**\n:::'
    ],
    ['<div class="note">\n*Markdown* here\n</div>', ':::div {.note}\n**Markdown** here\n:::'],
    ['<div markdown="1">\n<span>\n[a](b)\n</span>\n</div>', '[a](b)'],
    [
      '<div class="a">\n<b>One</b>\n</div>\n```html\n<b>\n\n</b>\n```',
      ':::div {.a}\n__One__\n:::\n\n```html\n<b>\n\n</b>\n```'
    ],
    [
      '<figure><img src="a.png" alt="A"><figcaption>Pot</figcaption></figure>',
      ':::figure\n![A](a.png)\n\n:::figcaption\nPot\n:::\n:::'
    ],
    ['<ol start="3"><li>a<ul><li>b</ul><li>c</ol>', '3. a\n   - b\n4. c'],
    ['<dl><dt>Tea<dd>A drink</dl>', '__Tea__ {}{.term}\n\n:::definition\nA drink\n:::'],
    ['<pre><code class="language-js">a &lt; b</code></pre>', '```js\na < b\n```']
  ])
})

describe('tables', () => {
  testMoves([
    [
      '<table><tr><th>a<th align="right">b<tr><td>1<br>2<td>3</table>',
      '| a             |   b |\n| ------------- | --: |\n| 1 ::br{.br} 2 |   3 |'
    ],
    [
      '<table><tr><td colspan="2">a<tr><td>b<td>c</table>',
      '| a |   |\n| b | c |',
      'not-in-cutdown'
    ],
    [
      '<table><tr><td><pre>a</pre></table>',
      ':::table\n:::row\n:::cell\n```\na\n```\n:::\n:::\n:::',
      'not-in-cutdown'
    ]
  ])
})

describe('running text', () => {
  testMoves([
    [
      '<b>a</b> <i>b</i> <s>c</s> <code>d</code> <a href="e" title="f">g</a>',
      '__a__ **b** ~~c~~ ``d`` [g](e) {title=f}'
    ],
    ['2<sup>10</sup>, x<sup>n</sup>, H<sub>2</sub>O', '2¹⁰, x**n**{.sup}, H₂O'],
    ['Press <kbd>Esc</kbd><br>now', 'Press ``Esc``{.kbd}\\\nnow'],
    ['<a href="b"><img src="a.png" alt="A"></a>', '[![A](a.png)](b)'],
    ['Open <a href="https://a.b">https://a.b</a> now', 'Open [https://a.b](https://a.b) now'],
    ['Use Vec<T> here', 'Use Vec``<T>`` here', 'not-in-cutdown']
  ])
})

describe('components', () => {
  testMoves([
    [
      '<Listing number="1" caption="A `pot`">\n\nText\n\n</Listing>',
      ':::Listing A ``pot`` {number=1 caption="A `pot`"}\nText\n:::',
      'component'
    ],
    ['New <Badge type="tip" /> thing', 'New ::Badge{type=tip} thing', 'component']
  ])
})

describe('what has no counterpart', () => {
  testMoves([
    ['<script>\na()\n</script>\n\nText', '# <script>\n# a()\n# </script>\nText', 'raw-html'],
    [
      '<iframe src="https://example.org/v" title="Film"></iframe>',
      '# <iframe src="https://example.org/v" title="Film"></iframe>\n[Film](https://example.org/v)',
      'raw-html'
    ],
    [
      '<video controls><source src="a.mp4"></video>',
      ':::video {controls}\n[a.mp4](a.mp4)\n:::',
      'not-in-cutdown'
    ]
  ])
})

describe('ids', () => {
  testMoves([
    ['<a id="old"></a>\n\n## New', '::anchor {#new}\n\n== New {#old}'],
    ['## <a name="old"></a> New', '::anchor {#new}\n\n== New {#old}'],
    [
      '## Tea <Badge>beta</Badge>\n\n[a](#tea-beta)',
      '== Tea ::Badge{.Badge}beta\n\n[a](#tea-beta)',
      'component'
    ],
    ['## Tea :tada:\n\n[a](#tea-tada)', '== Tea 🎉 {#tea-tada}\n\n[a](#tea-tada)'],
    ["## What's new?\n\n[a](#what-s-new)", "== What's new?\n\n[a](#whats-new)"]
  ])
})
