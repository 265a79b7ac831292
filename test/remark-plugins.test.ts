import {
  cutdownMention,
  cutdownParse,
  cutdownRehype,
  cutdownRemark,
  cutdownStringify,
  fromCutdown,
  toCutdown
} from 'cutdown'
import fc from 'fast-check'
import {toString} from 'mdast-util-to-string'
import readingTime from 'reading-time'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkEmoji from 'remark-emoji'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkRetext from 'remark-retext'
import remarkSmartypants from 'remark-smartypants'
import remarkToc from 'remark-toc'
import retextEnglish from 'retext-english'
import retextRepeatedWords from 'retext-repeated-words'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {loadFixtures} from './fixtures/load.ts'
import {anySource} from './properties/sources.ts'

const withPlugins = (...plugins) =>
  unified()
    .use(cutdownParse)
    .use(cutdownMention)
    .use(cutdownRemark, unified().use(plugins), {keepChanges: true})

/** The source after a plugin has run on it, with no message. */
async function rewrite(source, plugin) {
  const file = await withPlugins(plugin).use(cutdownStringify).process(source)
  expect(file.messages.map(String)).toEqual([])
  return String(file)
}

/** A plugin that changes each node of a type, or replaces it with the nodes that are returned. */
const each = (type, change) => () => (tree) => {
  visit(tree, type, (node, index, parent) => {
    const made = change(node)
    if (!Array.isArray(made)) return undefined
    parent.children.splice(index, 1, ...made)
    return index + made.length
  })
}

const text = (value) => ({type: 'text', value})
const paragraph = (value) => ({type: 'paragraph', children: [text(value)]})
const shout = each('text', (node) => void (node.value = node.value.toUpperCase()))

describe('on every fixture and on generated documents', () => {
  const examples = loadFixtures().map(({input}): [string] => [input])

  function holds(plugin, expected) {
    const processor = withPlugins(plugin)
    const law = async (source) => {
      const file = new VFile()
      const tree = processor.parse(source)
      const before = structuredClone(tree)
      await processor.run(tree, file)
      expected(tree, before)
      expect(file.messages).toEqual([])
    }
    const numRuns = examples.length + Number(process.env.RUNS ?? 100)
    return fc.assert(fc.asyncProperty(anySource, law), {seed: 14, numRuns, examples})
  }

  const without = (tree, change = (value) => value) =>
    JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : change(value)))

  test.each([
    ['does nothing', () => () => undefined],
    ['returns a clone', () => (tree) => structuredClone(tree)],
    [
      'removes positions and data',
      each(undefined, (node) => void (node.position = node.data = undefined))
    ]
  ])('a plugin that %s leaves the same tree, positions included', (_, plugin) =>
    holds(plugin, (tree, before) => expect(tree).toStrictEqual(before))
  )

  test('a plugin that rewrites all text changes nothing else', () => {
    const swap = (value) => value.replaceAll('a', 'ää')
    const plugin = each('text', ({value}) => [text(swap(value))])
    const swapInText = (node) => (node?.type === 'Text' ? {...node, value: swap(node.value)} : node)
    const withoutAlt = (node) => (/^Image/.test(node?.type) ? {...node, children: []} : node)
    return holds(plugin, (tree, before) =>
      expect(without(tree, withoutAlt)).toBe(
        without(before, (node) => withoutAlt(swapInText(node)))
      )
    )
  })
})

describe('a page gives the HTML that it gives as Markdown', () => {
  const markdown = `# Tides

## Contents

## The "moon" -- and *why*

It's high water :ocean: at noon... "Come **early**", they say :+1:
and they're right.

- One :tada: "two"
  - \`"code" :tada:\`

### Neap tides

| "Port" | Time |
| - | - |
| Oslo :anchor: | 9--10 |
`
  const source = markdown
    .replace(/^#+/gm, (marks) => '='.repeat(marks.length))
    .replace('**early**', '__early__')
    .replace('*why*', '**why**')
    .replaceAll('`', '``')
    .replace(':+1:\n', ':+1: \n')
  const html = (file) => String(file).replace(/\s+/g, ' ').replaceAll('> <', '><')
  const markTime = each('text', ({value}) =>
    value
      .split(/(noon)/)
      .map((part) => (part === 'noon' ? {...text(part), data: {hName: 'time'}} : text(part)))
  )
  const countMinutes = () => (tree, file) => {
    const {words, text} = readingTime(toString(tree))
    file.data.readingTime = {words, text}
  }

  test.each([
    ['remark-toc', [remarkToc], '<a href="#neap-tides">'],
    ['remark-smartypants', [remarkSmartypants], '“Come <strong>early</strong>”'],
    ['remark-emoji', [remarkEmoji], '🌊'],
    ['text that asks for an element', [markTime], '<time>noon</time>'],
    ['all of them', [remarkEmoji, remarkSmartypants, remarkToc, countMinutes], '“moon”']
  ])('%s', async (_, plugins, sample) => {
    const output = [rehypeSlug, rehypeStringify]
    const theirs = unified().use([remarkParse, remarkGfm, ...plugins, remarkRehype, ...output])
    const ours = withPlugins(...plugins).use([cutdownRehype, ...output])
    const [expected, actual] = [await theirs.process(markdown), await ours.process(source)]
    expect(html(actual)).toContain(sample)
    expect(html(actual)).toBe(html(expected))
    expect(actual.data.readingTime).toEqual(expected.data.readingTime)
  })
})

describe('what mdast cannot say survives', () => {
  test('in and beside changed text, and the rest keeps its source', async () => {
    const source = `~~~
a: b
~~~
=   t {#id}
# note
a **b**{.c} ::icon {{name}} [d][#tag] [e][@cite] [f][page] ""g"" @ann [h][^n] 
  i {.p}

|j|
|-,|
---  {.page}
========  k
:::tip l {open}
- [x] m {.item}{.list}
:::
/v.mp4 {.file}{.group}

[^n]: o
`
    const letters = /(?<=^|[ *["|])[abd-mot](?=[ *\]"|\n])/gm
    expect(await rewrite(source, shout)).toBe(
      source.replace(letters, (letter, at) => (at > 12 ? letter.toUpperCase() : letter))
    )
  })

  test('a table of contents links to the ids of the author, and copies no id', async () => {
    const source = '= Contents\n\n= __Fares__{#bold} for {{year}} [x][#tag] {#fares}\n'
    expect(await rewrite(source, remarkToc)).toBe(
      source.replace('\n\n', '\n\n- [__Fares__ for {{year}} x](#fares)\n\n')
    )
  })

  test('a variable counts as a word', async () => {
    expect(await rewrite(`"{{a--b}}" is {{c}}'s\n`, remarkSmartypants)).toBe(
      '“{{a--b}}” is {{c}}’s\n'
    )
  })

  test('the nodes of extensions, with changes inside them', async () => {
    const aside = (value) => ({
      type: 'Aside',
      side: 'left',
      children: [{type: 'Paragraph', children: [{type: 'Key', children: [{type: 'Text', value}]}]}]
    })
    const treeOf = (value) => ({
      type: 'Document',
      children: [
        {type: 'Page', children: [aside(value), {type: 'Ruler', value: 'r'}]},
        {type: 'Page', children: [aside(value)], data: {own: true}}
      ]
    })
    expect(await withPlugins(shout).run(treeOf('a'))).toEqual(treeOf('A'))
  })
})

describe('changes come back', () => {
  const set = (type, fields) => each(type, (node) => void Object.assign(node, fields))
  const append = (type, child) => each(type, (node) => void node.children.push(child))
  const item = (value) => ({type: 'listItem', children: [paragraph(value)]})
  const row = {type: 'tableRow', children: [{type: 'tableCell', children: [text('c')]}]}

  test.each([
    ['a URL', set('link', {url: 'v'}), '[a](u){.b} [c][p]', '[a](v){.b} [c][v]'],
    ['a page that becomes a URL', set('link', {url: 'x:y'}), '[c][p]', '[c](x:y)'],
    ['the URL of a file', set('link', {url: '/b?q#f'}), '/a.txt {.c}', '/b?q#f {.c}'],
    [
      'the URL of images',
      set('image', {url: '/b.png'}),
      '/a.png\n![{{v}}](a)',
      '/b.png\n![{{v}}](/b.png)'
    ],
    ['a title', set('link', {title: 't'}), 'x [a](u){.b} y', 'x [a](u){.b title=t} y'],
    ['alt text', set('image', {alt: 'b'}), '![a](u) {.c}', '![b](u) {.c}'],
    ['a depth', set('heading', {depth: 2}), '= a {#b}\n\nc', '== a {#b}\n\nc'],
    ['a type', set('strong', {type: 'emphasis'}), 'x __a__{.b} y', 'x **a**{.b} y'],
    ['a language', set('code', {lang: 'ts'}), '```js {#a}\nb\n```', '```ts {#a}\nb\n```'],
    ['Meta', set('yaml', {value: '{}'}), '~~~json\n[]\n~~~', '~~~json\n{}\n~~~'],
    [
      'a name',
      set('containerDirective', {name: 'b'}),
      ':::a T {.c}\nd\n:::',
      ':::b T {.c}\nd\n:::'
    ],
    ['a box', set('listItem', {checked: true}), '- [ ] a {.b}', '- [x] a {.b}'],
    ['a kind of list', set('list', {ordered: true}), '- a {.b}', '1. a {.b}'],
    ['a new item', append('list', item('c')), '-  a {.b}', '-  a {.b}\n- c'],
    ['a second paragraph', append('listItem', paragraph('b')), '- a', '- a\n\n  b'],
    ['a new row', append('table', row), '|a|\n|-,|', '|a|\n|-,|\n| c |'],
    ['a longer footnote', append('footnoteDefinition', paragraph('b')), '[^n]: a', '[^n]: a\\\nb'],
    ['a new page', append('root', {type: 'thematicBreak'}), 'a', 'a\n\n---'],
    ['a removed page break', each('thematicBreak', () => []), '= a\n\n---\n\nb', '= a\n\nb'],
    ['a removed heading', each('heading', () => []), '= a\n\n# c\nb', '# c\nb'],
    ['an unwrapped span', each('strong', (node) => node.children), 'a __b__ c', 'a b c'],
    [
      'an unwrapped image',
      each('paragraph', (node) => node.children),
      '![a](u) {.b}',
      '![a](u) {.b}'
    ],
    [
      'unwrapped paragraphs',
      each('paragraph', (node) => node.children),
      '[![a](u)](v)  [![b](w)](x) {}{.c}\n\n![d](y)\n\n> e {#f}',
      '[![a](u)](v)  [![b](w)](x) {}{.c}\n\n![d](y)\n\n> e {#f}'
    ],
    [
      'a wrapped block',
      each('paragraph', (node) => [{type: 'blockquote', children: [node]}]),
      'a {{b}}',
      '> a {{b}}'
    ],
    [
      'a node in the place of another',
      each('link', ({children}) => [{type: 'link', url: 'v', children}]),
      'x [{{a}}](u){#b} y',
      'x [{{a}}](v){#b} y'
    ],
    [
      'a link that has become a reference',
      () => (tree) => {
        const [link] = tree.children[0].children
        const reference = {type: 'linkReference', identifier: '1', referenceType: 'full'}
        tree.children[0].children[0] = {...reference, children: link.children}
        tree.children.push({type: 'definition', identifier: '1', url: 'v'})
      },
      '[a](u){.b} c',
      '[a](v){.b} c'
    ]
  ])('%s', async (_, plugin, source, expected) => {
    expect(await rewrite(`${source}\n`, plugin)).toBe(`${expected}\n`)
  })

  test('the fields that say what HTML a node becomes', async () => {
    const plugins = [
      set('heading', {data: {hProperties: {lang: 'de'}}}),
      each('blockquote', ({children}) => [{type: 'box', data: {hName: 'aside'}, children}])
    ]
    const processor = withPlugins(...plugins).use([cutdownRehype, rehypeStringify])
    expect(String(await processor.process('= a {#b}\n> c {{d}}')).replaceAll('\n', '')).toMatch(
      /^<h1 id="b" lang="de">a<\/h1><aside><p>c .*d.*<\/p><\/aside>$/
    )
  })

  test('a title stays one', async () => {
    const tree = await withPlugins(shout).run(fromCutdown(':::tip a\nb\n:::'))
    expect(toCutdown(tree)).toBe(':::tip A\nB\n:::\n')
  })
})

test('what a plugin adds and Cutdown cannot hold is kept as text, with a message', async () => {
  const plugin = each('strong', () => [{type: 'widget', value: 'w'}])
  const file = await withPlugins(plugin).use(cutdownStringify).process('a\n\nb __c__ d\n')
  expect(String(file)).toBe('a\n\nb w d\n')
  expect(file.messages).toMatchObject([{ruleId: 'unknown-node', line: 3}])
})

test('messages of plugins point into the source', async () => {
  const prose = unified().use(retextEnglish).use(retextRepeatedWords)
  const processor = withPlugins([remarkRetext, prose]).use(cutdownStringify)
  const {messages} = await processor.process('> - One \n>   two so \n>   so and and')
  expect(messages.map(({line, column}) => [line, column])).toEqual([
    [2, 9],
    [3, 8]
  ])
})

test('`keepChanges` without a processor is refused', () => {
  expect(() => unified().use(cutdownRemark, {keepChanges: true}).freeze()).toThrow(
    'needs a processor'
  )
})

describe('`keepChanges` waits only for a plugin that is async', () => {
  const toHtml = (...plugins) =>
    unified()
      .use(cutdownParse)
      .use(cutdownRemark, unified().use(plugins), {keepChanges: true})
      .use(cutdownRehype)
      .use(rehypeStringify)
  const waits = () => () => new Promise((resolve) => setImmediate(resolve))
  const fails = () => (_, file) => file.fail('No tea')

  test('so `processSync` works', () => {
    expect(String(toHtml(remarkEmoji).processSync(':tea:'))).toBe('<p>🍵</p>')
    expect(() => toHtml(fails).processSync('a')).toThrow('No tea')
  })

  test('and so does `process`', async () => {
    expect(String(await toHtml(waits, remarkEmoji).process(':tea:'))).toBe('<p>🍵</p>')
    await expect(toHtml(waits, fails).process('a')).rejects.toThrow('No tea')
  })
})
