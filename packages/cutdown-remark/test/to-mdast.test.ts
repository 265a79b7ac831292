import {fromCutdown} from 'cutdown-parse'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {VFile} from 'vfile'
import {toMdast} from '../src/index.ts'
import {documentOf, exportCutdown, importMarkdown, remark, shape} from './helpers.ts'

describe('gives the Markdown that means the same', () => {
  test.each([
    ['spans', '__a__ **b** ~~c~~ ``d`` $$e$$', '**a** *b* ~~c~~ `d` $e$'],
    ['quotes', '""a \'\'b\'\'""', '“a ‘b’”'],
    ['spans side by side', '~~a~~~~b~~ ``c````d`` $$e$$$$f$$', '~~ab~~ `cd` $e f$'],
    ['empty spans', 'a \n**** \n````b', 'a\nb'],
    ['line breaks', '> a  \n> b\n> c \n> **d** \n> e\\\n> f', '> a\n> bc\n> *d*\n> e\\\n> f'],
    ['line breaks in Japanese', '日\n本 \n語', '日本 語'],
    [
      'text that is markup in Markdown',
      '1\n. a \n\\# b \n2\\) <c> &amp; d:e',
      '1\\. a\n\\# b\n2\\) \\<c> \\&amp; d\\:e'
    ],
    ['a colon after an escape', '[:alpha:] \\*:b', '\\[\\:alpha:] \\*\\:b'],
    ['a break at the end of a block', '**a\\\n**', '*a*'],
    ['sections and pages', '= a  \n=== b\nc\n\n---\nd', '# a\n\n### b\n\nc\n\n***\n\nd'],
    ['links', '[a](u){title=T} [b][c/d] [](e)', '[a](u "T") [b](c/d) [e](e)'],
    ['images', '![a](b){title=T}\n\nc ![d](e)', '![a](b "T")\n\nc ![d](e)'],
    ['files', '/a.png\n/b.png\n\n/c.pdf#d', '![](/a.png)\n\n![](/b.png)\n\n[/c.pdf#d](/c.pdf#d)'],
    ['footnotes', '[a][^b] [][^b]\n\n[^b]: c', 'a[^b] [^b]\n\n[^b]: c'],
    ['code', '```js a b\nc\n```\n```\nd\n```', '```js a b\nc\n```\n\n```\nd\n```'],
    ['math', '$$$\na\n$$$', '$$\na\n$$'],
    ['a named block', ':::a b {#c .d e=f}\n:::', ':::a{#c .d e="f"}\nb\n:::'],
    ['a tight list', '7. a\n  - b\n7. c', '7. a\n   - b\n8. c'],
    ['a loose list', ' - a\n\n - b', '- a\n\n- b'],
    ['text below a quote in an item', '- > a\n  b', '- > a\n\n  b'],
    ['tasks', '- [x] a\n- [ ] b', '- [x] a\n- [ ] b'],
    ['a pipe in code', '|a|\n|:-:|\n|``b|c``|', '| a |\n| :-: |\n| `b\\|c` |'],
    ['a short head', '|a|\n|-|\n|b|c|', '| a | |\n| - | - |\n| b | c |'],
    ['Meta below a heading', '= a\n~~~toml\nb = 1\n~~~', '+++\nb = 1\n+++\n\n# a'],
    ['JSON', '~~~json\n{"a": 1}\n~~~', '---\n{"a": 1}\n---'],
    ['comments', '# a\n# b\nc \n# d\ne\n\n# f', '<!--\na\nb\n-->\n\nc\ne\n\n<!--\nd\nf\n-->'],
    [
      'comments in containers',
      '- a\n# b\n- c\n\n:::d\n# e\n:::',
      '- a\n  <!-- b -->\n- c\n\n:::d\n<!-- e -->\n:::'
    ],
    ['a comment that holds a closer', '# a --> <b> --!>', '<!-- a -- > <b> --! > -->']
  ])('%s', (_, cutdown, expected) => {
    expect(exportCutdown(cutdown)).toMatchObject({markdown: `${expected}\n`, messages: []})
    expect(exportCutdown(`\uFEFF${cutdown.replaceAll('\n', '\r\n')}`).markdown).toBe(
      `${expected}\n`
    )
  })
})

describe('keeps the text of what Markdown cannot hold, with a message at its place', () => {
  const lost = 'not-in-markdown'
  test.each([
    ['= a {#b}\nc', '# a\n\n<!-- {#b} -->\n\nc', 'attributes-dropped = a {#b}'],
    [
      '**a**{.b c="d e"} f',
      '*a* f\n\n<!-- {.b c="d e"} -->',
      'attributes-dropped **a**{.b c="d e"}'
    ],
    ['======= a', '###### a', `${lost} ======= a`],
    ['std::vector', 'std::vector', `${lost} ::vector`],
    ['{{a}}', '{{a}}', `${lost} {{a}}`],
    ['[a][#b]', 'a', `${lost} [a][#b]`],
    ['[][@a]', '@a', `${lost} [][@a]`],
    ['[a [b](c)](d)', '[a b](d)', `${lost} [b](c)`],
    ['[][^a]', '\\[^a]', 'undefined-reference [][^a]'],
    ['[][^a]\n\n[^a]: b\n[^a]: c', '[^a]\n\n[^note-1]: b\n\n[^a]: c', `${lost} [^a]: b`],
    ['[][^a]\n\n[^a]: b\n[^A]: c', '[^note-1]\n\n[^note-1]: b\n\n[^A]: c', `${lost} [^a]: b`],
    ['![**a**](b)', '![a](b)', `${lost} ![**a**](b)`],
    ['/a.mp3', '[/a.mp3](/a.mp3)', `${lost} /a.mp3`],
    ['|a|', '| |\n| - |\n| a |', `${lost} |a|`],
    ['|a|\n|-.|', '| a |\n| -: |', `${lost} |a|\n|-.|`],
    ['|``a\\|b``|\n|-|', '| `a\\`\\|`b` |\n| - |', `${lost} \`\`a\\|b\`\``],
    ['|$$a|b\\|c$$|\n|-|', '| $a\\vert b\\Vert c$ |\n| - |', `${lost} $$a|b\\|c$$`],
    [':::a.b\n:::', ':::div{class="a.b"}\n:::', `${lost} :::a.b\n:::`],
    ['---\n~~~\na: 1\n~~~', '***\n\n```yaml\na: 1\n```', `${lost} ~~~\na: 1\n~~~`],
    ['~~~\n---\n~~~', '```yaml\n---\n```', `${lost} ~~~\n---\n~~~`]
  ])('%j', (cutdown, markdown, message) => {
    expect(exportCutdown(cutdown)).toMatchObject({markdown: `${markdown}\n`, messages: [message]})
  })
})

describe('other nodes', () => {
  const text = (value) => ({type: 'Text', value})
  const tree = documentOf(
    {type: 'Paragraph', children: [text('a '), {type: 'Mention', value: 'b'}]},
    {type: 'Aside', children: [{type: 'Paragraph', children: [text('c')]}]},
    {type: 'Caption', children: [text('d')]}
  )

  test('keep their text, with a message', () => {
    const file = new VFile()
    expect(remark.stringify(toMdast(tree, {file}))).toBe('a b\n\nc\n\nd\n')
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(Array(3).fill('unknown-node'))
  })

  test('go through the handlers of an extension', () => {
    const file = new VFile()
    const handlers = {
      Mention: (node) => ({type: 'text', value: `@${node.value}`}),
      Aside: (node, state) => ({type: 'blockquote', children: state.blocks(node)}),
      Caption: (node, state) => ({type: 'emphasis', children: state.inlines(node)})
    }
    const mdast = toMdast(tree, {file, extensions: [{name: 'test', toMdast: handlers}]})
    expect(remark.stringify(mdast)).toBe('a @b\n\n> c\n\n*d*\n')
    expect(file.messages).toEqual([])
  })
})

test('math is as remark-math gives it, so that remark-rehype can render it', () => {
  const dataOf = ({children: [block, {children}]}) => [block.data, children[0].data]
  const {tree} = exportCutdown('$$$\na\n$$$\n$$b$$')
  expect(dataOf(tree)).toEqual(dataOf(remark.parse('$$\na\n$$\n$b$')))
})

test('an imported tree keeps its comments and line breaks, and its file is not read as Cutdown', () => {
  const markdown = '<!-- a -->\n\n# b\n\nc\nd\n\n- e\n  <!-- f -->\n- g\n'
  const file = new VFile(markdown)
  expect(remark.stringify(toMdast(importMarkdown(markdown).tree, {file}))).toBe(markdown)
})

test('a clone finds its comments in the file', () => {
  const file = new VFile('# a\nb')
  const clone = structuredClone(fromCutdown(String(file), {file}))
  expect(remark.stringify(toMdast(clone, {file}))).toBe('<!-- a -->\n\nb\n')
})

test('a changed Text is taken from the tree', () => {
  const tree = fromCutdown('a \nb')
  tree.children[0].children[0].children[0].value = 'a c'
  expect(shape(toMdast(tree).children[0].children)).toEqual([{type: 'text', value: 'a c'}])
})

test('leaves the Cutdown tree as it was', () => {
  const tree = fromCutdown('= a \n\n- ""b"" \n  **c****d**\\\n  ``e````f``\n\n|g|')
  const before = structuredClone(tree)
  toMdast(tree)
  toMdast(tree, {target: 'man'})
  expect(tree).toEqual(before)
})

describe('GitHub alerts', () => {
  test.each([
    [':::note\na\n\nb\n:::', '> [!NOTE]\n> a\n>\n> b'],
    [':::hint Less __heat__\n- a\n:::', '> [!TIP]\n> **Less heat**\n>\n> - a'],
    [':::danger\n```\na\n```\n:::', '> [!CAUTION]\n>\n> ```\n> a\n> ```'],
    [':::important\n\\- a\n:::', '> [!IMPORTANT]\n> \\- a'],
    [':::warning\n:::', '> [!WARNING]'],
    [':::quote\na\n:::', '> a'],
    [':::recipe\n:::note\na\n:::\n:::', ':::recipe\n> [!NOTE]\n> a\n:::']
  ])('%j', (source, markdown) => {
    expect(exportCutdown(source, {alerts: true})).toMatchObject({
      markdown: `${markdown}\n`,
      messages: []
    })
  })

  test('attributes are reported, and kept in a comment', () => {
    const {markdown, messages} = exportCutdown(':::note {#a}\nb\n:::', {alerts: true})
    expect(markdown).toBe('> [!NOTE]\n> b\n\n<!-- {#a} -->\n')
    expect(messages).toEqual(['attributes-dropped :::note {#a}\nb\n:::'])
  })
})

describe('math stays text for a reader that has no math', () => {
  const typesIn = (node) => [node.type, ...(node.children ?? []).flatMap(typesIn)]
  const formulas = [
    '<img src=x onerror=a()>',
    '</p>',
    '<!-- a -->',
    '<javascript:a()>',
    '<a@b.c>',
    '[a](javascript:b())',
    '![a](b)',
    '[a]: b',
    '<script',
    '`',
    '~~~'
  ]
  test.each(['$$X$$', '$$X$$$$a=b>$$', '__$$X$$__', '|$$X$$|\n|-|', '$$$\na\n\nX\n$$$'])(
    'in %j',
    (template) => {
      for (const formula of formulas) {
        const source = `${template.replaceAll('X', () => formula)}\n\n\`\`<b>\`\`\n\n\`\`\`\n~~~\n<i>\n\`\`\``
        const tree = unified().use(remarkParse).parse(exportCutdown(source).markdown)
        expect(typesIn(tree).join(' ')).not.toMatch(/html|link|image|definition/)
      }
    }
  )

  test.each([
    ['$$0<x<1, a<b$$', '$0<x<1, a<b$'],
    ['$$<x> [f](y)$$', '$< x> [f] (y)$'],
    ['$$$\n\\`a\n$$$', '```math\n\\`a\n```']
  ])('and %j stays math', (source, markdown) => {
    expect(exportCutdown(source)).toMatchObject({markdown: `${markdown}\n`, messages: []})
  })
})
