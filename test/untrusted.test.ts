import {
  callouts,
  cutdownMatter,
  cutdownParse,
  cutdownRehype,
  rehypeHeadingIds,
  toHtml
} from 'cutdown'
import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {selectAll} from 'unist-util-select'
import {expect, test} from 'vitest'
import {anySource} from './properties/sources.ts'

const rel = 'rel="nofollow ugc noopener"'

test.each([
  ['a {#b .c d=e data-f=g}', '<p id="u-b" class="u-c" data-u-d="e" data-u-f="g">a</p>'],
  [':::modal\n:::', '<div class="u-modal">\n</div>'],
  ['a {class="b\fc"}', '<p class="u-b u-c">a</p>'],
  [
    'a {role=alert name=b aria-owns=c}',
    '<p data-u-role="alert" data-u-name="b" data-u-aria-owns="c">a</p>'
  ],
  ['a {aria-describedby="b c" lang=de}', '<p aria-describedby="u-b u-c" lang="de">a</p>'],
  ['```c++\n```', '<pre><code class="language-c++"></code></pre>'],
  ['```a\fb\n```', '<pre><code></code></pre>'],
  ['[a](#b)[c](#)[d](/e#f)', '<p><a href="#u-b">a</a><a href="#">c</a><a href="/e#f">d</a></p>'],
  [
    '[a](https://b.example){rel=me}',
    `<p><a href="https://b.example" data-u-rel="me" ${rel}>a</a></p>`
  ],
  ['//b.example/c', `<p><a href="//b.example/c" ${rel}>//b.example/c</a></p>`],
  ['[a](javascript:b){onclick=c}', '<p><a data-u-onclick="c">a</a></p>']
])('%j', (source, html) => {
  const dangerous = {allowDangerousAttributes: true, allowDangerousProtocol: true}
  expect(toHtml(source, {untrusted: true, clobberPrefix: 'u-', ...dangerous})).toBe(html)
})

/** The elements as a browser reads them, with the bridge's options given as settings. */
function elementsOf(source, settings) {
  const file = unified()
    .data('settings', settings)
    .use([cutdownParse, cutdownMatter, [cutdownRehype, {blocks: callouts}]])
    .use([rehypeHeadingIds, rehypeStringify])
    .processSync(source)
  return selectAll('element', unified().use(rehypeParse, {fragment: true}).parse(String(file)))
}

/** For each link within the document, the index of the element that it leads to. */
function targetsOf(elements) {
  const ids = elements.map(({properties}) => properties.id && `#${encodeURI(properties.id)}`)
  return elements.map(({properties: {href}}) => (href ? ids.indexOf(href) : -1))
}

const name = fc.constantFrom('a', 'b', 'é', 'a-1', 'fn-a', 'fnref-a', 'footnote-label', 'a\fb')
const key = fc.constantFrom(
  ...'id class name role rel data-x aria-labelledby aria-controls ID'.split(' ')
)
const block = fc
  .tuple(name, name, key, anySource)
  .chain(([a, b, key, any]) =>
    fc.constantFrom(
      `= ${a}`,
      `~~~\nv: "${a}"\n~~~\n= {{v}}`,
      `Text {#${a} .${b}}`,
      `**Text**{${key}="${a} ${b}"}.`,
      `[to](#${a}) [out](HTTPS://x.example/${b}) [note][^${a}]`,
      `[^${a}]: Note {${key}=${b}}`,
      `:::${a}\n:::`,
      `:::tabs {${key}=${a}}\n:::tab T {${key}=${b}}\n:::\n:::`,
      `:::note T {.${a} collapsible}\n:::`,
      `\`\`\`${a} {title=t ${key}=${b}}\n\`\`\``,
      any
    )
  )
const source = fc.array(block, {maxLength: 8}).map((blocks) => blocks.join('\n\n'))

const ownClass =
  /^(?:language-.*|callout(?:-\w+)?|math-\w+|footnotes|sr-only|data-footnote-backref|file-group|contains-task-list|task-list-item)$/s
const ownData = /^data(?:Tag|Cite|Align|Footnotes|FootnoteRef|FootnoteBackref)$/

test('no name of the author’s reaches the page without the prefix, and links still work', () => {
  const holds = (source, clobberPrefix) => {
    const elements = elementsOf(source, {untrusted: true, clobberPrefix})
    for (const {properties} of elements) {
      const {id, name, className = [], ariaLabelledBy, ariaDescribedBy, ariaControls} = properties
      const classes = className.filter((value) => !ownClass.test(value))
      for (const value of [
        id,
        name,
        classes,
        ariaLabelledBy,
        ariaDescribedBy,
        ariaControls
      ].flat()) {
        if (value) expect(value).toMatch(/^user-content-/)
      }
      for (const key of Object.keys(properties)) {
        if (key.startsWith('data') && !ownData.test(key)) expect(key).toMatch(/^dataUserContent/)
      }
      const isOutside = properties.href && URL.parse(properties.href, 'x://here/')?.host !== 'here'
      if (isOutside) expect(properties.rel).toEqual(['nofollow', 'ugc', 'noopener'])
    }

    const targets = targetsOf(elements)
    targetsOf(elementsOf(source, {})).forEach((target, index) => {
      if (target !== -1) expect(targets[index]).toBe(target)
    })
  }
  fc.assert(fc.property(source, fc.constantFrom(null, ''), holds), {numRuns: 500, seed: 1})
})
