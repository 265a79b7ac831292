import {cutdownMatter, cutdownParse, cutdownRehype, sanitizeSchema} from 'cutdown'
import {renderToStaticMarkup} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeHighlight from 'rehype-highlight'
import rehypeKatex from 'rehype-katex'
import rehypeReact from 'rehype-react'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test, vi} from 'vitest'

const bridge = (options?) =>
  unified().use(cutdownParse).use(cutdownMatter).use(cutdownRehype, options)
const html = (source: string, plugins = [], options?) =>
  String(bridge(options).use(plugins).use(rehypeStringify).processSync(source))

const everything = `~~~
name: Tea
~~~
= {{name}} {#top .big lang=en dir=ltr role=heading title=T aria-label=L draft}

**a** __b__ ~~c~~ ""d"" \`\`e\`\`{.code} $$f$$ ::g{#g} [h](https://example.com){.out} [i][page]\\
[j][#tag] [k][@key] [l][^n] [m][^n] [top](#top)

======= Deep

- [x] done {.item}{.list}

3. three

| a | b |
|:-:|-.|
| 1 | 2 |

:::note
> quoted
:::

\`\`\`js {.wide}
let a
\`\`\`

$$$ {#sum}
a + b
$$$

![cup](cup.png) {width=10 height=20}

/a.mp4

/a.mp3

/a.pdf

---

[^n]: A note.
`

describe('the HTML is remark’s where the languages meet', () => {
  const remark = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkMath)
    .use(remarkRehype)
    .use(rehypeStringify)

  test.each([
    ['= A\n\n**b** __c__ ~~d~~ ``e``\\\nf', '# A\n\n*b* **c** ~~d~~ `e`\\\nf'],
    ['> a\n>\n> b\n\n---\n\n```js\nc\n```'],
    ['[a](é) ![b](c)\n\n![d](e)'],
    ['- a\n  - b\n- c\n\n3. d\n4. e'],
    ['- a\n\n  b\n- c\n  - d'],
    ['- [x] a\n- [ ] b\n  - c'],
    ['- [x] a\n\n  b\n- [ ] c'],
    ['| a | b | c |\n|-|:-:|-:|\n| 1 | 2 | 3 |'],
    ['| a |\n|-|'],
    ['$$a$$\n\n$$$\nb\n$$$', '$a$\n\n$$\nb\n$$'],
    ['[a][^n] [b][^m] [c][^n]\n\n[^m]: M\n[^n]: N', 'a[^n] b[^m] c[^n]\n\n[^m]: M\n[^n]: N']
  ])('%j', (cutdown, markdown = cutdown) => {
    const expected = String(remark.processSync(markdown))
    expect(html(cutdown)).toBe(expected.replaceAll('footnote-label', 'user-content-$&'))
  })
})

test('rehype-slug keeps the author’s ids, and rehype-autolink-headings links to all', () => {
  const plugins = [rehypeSlug, [rehypeAutolinkHeadings, {behavior: 'wrap'}]]
  expect(html('= Green **tea**\n== Cups {#mine}', plugins)).toBe(
    '<h1 id="green-tea"><a href="#green-tea">Green <em>tea</em></a></h1>\n' +
      '<h2 id="mine"><a href="#mine">Cups</a></h2>'
  )
})

test('rehype-katex renders both kinds of math, and attributes outlive it', () => {
  const output = html('$$a$$\n\n$$$ {#sum}\nb\n$$$', [rehypeKatex])
  expect(output).toMatch(/^<p><span class="katex">/)
  expect(output).toContain('<div id="sum"><span class="katex-display">')
  expect(output).not.toContain('language-math')
})

test('rehype-katex places its messages in the Cutdown source', () => {
  const file = bridge().use(rehypeKatex).use(rehypeStringify).processSync('a\n\nb $$\\nope$$')
  expect(file.messages).toMatchObject([{source: 'rehype-katex', line: 3, column: 3}])
})

test('rehype-highlight finds the language', () => {
  expect(html('```js title {#a}\nlet\n```', [rehypeHighlight])).toBe(
    '<pre id="a"><code class="hljs language-js"><span class="hljs-keyword">let</span>\n</code></pre>'
  )
})

describe('rehype-sanitize with `sanitizeSchema`', () => {
  const sanitize = [[rehypeSanitize, sanitizeSchema]]

  test('changes nothing that the bridge makes', () => {
    expect(html(everything, sanitize, {sections: true})).toBe(
      html(everything, [], {sections: true})
    )
  })

  test.each([undefined, '', 'post-1-'])(
    'keeps footnote links with the prefix %j',
    (clobberPrefix) => {
      const output = html(everything, sanitize, {clobberPrefix})
      const targets = [...output.matchAll(/(?:href="#|describedby=")([^"]+)"/g)].map(([, id]) => id)
      expect(targets).toHaveLength(7)
      for (const id of targets) expect(output).toContain(` id="${id}"`)
    }
  )

  test('removes what the dangerous options let through', () => {
    const options = {allowDangerousAttributes: true, allowDangerousProtocol: true}
    expect(html('[a](javascript:x){onclick=x style=x}', sanitize, options)).toBe('<p><a>a</a></p>')
  })
})

test('rehype-react renders every element, and React has no complaint', () => {
  const complaints = vi.spyOn(console, 'error')
  onTestFinished(() => complaints.mockRestore())
  const components = {q: ({children}) => `«${children}»`}
  const {result} = bridge()
    .use(rehypeReact, {...runtime, components})
    .processSync(everything)
  const output = renderToStaticMarkup(result)

  expect(output).toContain(
    '<h1 id="top" class="big" lang="en" dir="ltr" role="heading" title="T" aria-label="L" data-draft="">Tea</h1>'
  )
  expect(output).toContain('«d»')
  expect(output).toContain('<h6 aria-level="7">')
  expect(output).toContain('<td data-align="decimal" style="text-align:right">')
  expect(complaints).not.toHaveBeenCalled()
})
