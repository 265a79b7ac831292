import {expect, test} from 'vitest'
import {callouts} from '../src/index.ts'
import {html} from './render.ts'

const show = (source, options = {}) =>
  html(source, {blocks: callouts, ...options}).replaceAll('\n', '')

test.each([
  [
    ':::note Mind **this** {#a .b}\nText\n:::',
    '<aside class="callout callout-note b" role="note" id="a">' +
      '<p class="callout-title">Mind <em>this</em></p><p>Text</p></aside>'
  ],
  [
    ':::warning\nText\n:::',
    '<aside class="callout callout-warning" role="note">' +
      '<p class="callout-title">Warning</p><p>Text</p></aside>'
  ],
  [
    ':::faq Why? {collapsible open}\nSo.\n:::',
    '<details class="callout callout-faq" open>' +
      '<summary class="callout-title">Why?</summary><p>So.</p></details>'
  ],
  [
    ':::details\n:::',
    '<details class="callout callout-details">' +
      '<summary class="callout-title">Details</summary></details>'
  ],
  [
    '```js {title="<a>.js" #a}\n```',
    '<figure class="callout-code"><figcaption>&#x3C;a>.js</figcaption>' +
      '<pre id="a"><code class="language-js"></code></pre></figure>'
  ],
  ['```text {title=a}\n```', /<code class="language-text">/],
  ['``` {#a}\n```', '<pre id="a"><code></code></pre>'],
  [':::figure\n:::figcaption A\n:::\n:::', '<figure><figcaption><p>A</p></figcaption></figure>'],
  [':::other\n:::', '<div class="other"></div>']
])('%j', (source, expected) => {
  if (typeof expected === 'string') expect(show(source)).toBe(expected)
  else expect(show(source)).toMatch(expected)
})

test('each group of tabs has its own name, one open tab, and keeps other content', () => {
  const group = (flag) => `:::tabs\nStray\n\n:::tab A\na\n:::\n:::tab B ${flag}\nb\n:::\n:::\n`
  const result = show(group('') + group('{open}'), {clobberPrefix: 'x-'})
  expect(result.match(/<details[^>]*>/g)).toEqual([
    '<details class="callout-tab" name="x-tabs-1" open>',
    '<details class="callout-tab" name="x-tabs-1">',
    '<details class="callout-tab" name="x-tabs-2">',
    '<details class="callout-tab" open name="x-tabs-2">'
  ])
  expect(result).toContain('<p>Stray</p>')
})
