import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {markdownParse} from '../src/index.ts'
import {move} from './support.ts'

const examples = {
  admonitions: '!!! note\n    a',
  attributes: 'a\n{: .b}',
  blockIds: 'a ^name',
  callouts: '> [!NOTE]\n> a',
  cjk: '**注意：**这是',
  comments: 'a %%b%%',
  containers: '::: tip\na\n:::',
  criticMarkup: '{--a--}',
  crossReferences: '[a][b.c]',
  definitionLists: 'a\n: b',
  emoji: ':tada:',
  fenceInfo: '```js,a\nb\n```',
  frontMatter: '---\na: 1\n---',
  gfm: '~~a~~',
  html: '<b>a</b>',
  includes: '<<< @/a.js',
  inlineNotes: 'a^[b c]',
  marks: '==a==',
  math: '$a$',
  mdx: "import A from 'a'",
  templates: '{{ a }}',
  toc: '[TOC]',
  wikiLinks: '[[a]]'
}

describe('the option `dialects`', () => {
  test.each(Object.entries(examples))('turns off %s, and only that', (name, markdown) => {
    const options = {dialects: {[name]: false}}
    expect(move(markdown, options).text).not.toBe(move(markdown).text)
    for (const other of Object.values(examples).filter((other) => other !== markdown)) {
      expect(move(other, options).text).toBe(move(other).text)
    }
  })

  test('works as a setting, and takes `null`', () => {
    const parse = (options) =>
      unified()
        .data('settings', {dialects: {emoji: false}})
        .use(markdownParse, options)
        .parse(':tada:').children[0].children[0].children[0].value
    expect(parse(null)).toBe(':tada:')
    expect(parse({dialects: {emoji: null}, files: null, readFile: null, maxDepth: null})).toBe('🎉')
  })

  test('refuses an unknown name', () => {
    expect(() => move('a', {dialects: {emojis: false}})).toThrow(
      '`emojis` is not a Markdown dialect'
    )
  })
})

describe('the option `breaks`', () => {
  test.each([
    ['a\r\n*b\r\nc*\r\n[[d]]', 'a\\\n**b\\\nc**\\\n[d](d)'],
    ['> [!note] 标题\n> 一\n> 二', ':::note 标题\n一\\\n二\n:::'],
    ['- a\n  b ^name', '- a\\\n  b {#name}{}'],
    ['a<br>\nb  \nc', 'a\\\nb\\\nc'],
    ['a\n%%b%% %%c%%\nd', '# b\n# c\na\\\nd'],
    ['<p>a\nb</p>', 'a \nb']
  ])('%j', (markdown, expected) => {
    expect(move(markdown, {breaks: true}).text).toBe(expected)
  })

  test('is pointed out for a note with wiki links, until it is set', () => {
    const codes = (markdown, breaks) => move(markdown, {files: ['page.md'], breaks}).codes
    expect(codes('[[page]] a\nb\n\nc\nd', null)).toEqual(['joined-lines'])
    expect(codes('[[page]] a\nb', false)).toEqual([])
    expect(codes('a\nb', null)).toEqual([])
  })
})

test.each([
  ['Text\n\n<div>\n  <iframe src="a"></iframe>\n</div>', '4:3'],
  ['[a]({{ b\n}})\n\n> <script></script>', '4:3'],
  ['\uFEFFa\r\n\r\nb <script></script>', '3:3']
])('a message about %j points into the Markdown', (markdown, place) => {
  const {line, column} = move(markdown).messages.find(({ruleId}) => ruleId === 'raw-html')
  expect(`${line}:${column}`).toBe(place)
})

describe('limits', () => {
  const refusal = (ruleId) => expect.objectContaining({ruleId, fatal: true})

  test.each([
    ...['- ', '* ', '>', '1. ', '- > ', '-\t', '[^a]: ', '<div>'].map((mark) => [mark, '']),
    [':::a\n', ''],
    ['*', '*'],
    ['_a ', ' b_'],
    ['![', '](b)']
  ])('%j many times over is too deep', (opener, closer) => {
    const markdown = `${opener.repeat(3000)}a${closer.repeat(3000)}`
    expect(() => move(markdown)).toThrow(refusal('max-depth'))
  })

  test('a long rule and a long row of spans are not deep', () => {
    expect(move('- '.repeat(3000)).text).toBe('---')
    expect(move('*a* '.repeat(300)).text).toBe('**a** '.repeat(300).trimEnd())
  })

  test('can be set', () => {
    expect(() => move('> > > a', {maxDepth: 2})).toThrow(refusal('max-depth'))
    expect(() => move('abc', {maxLength: 2})).toThrow(refusal('max-length'))
    expect(() => move('a\n\nb\n\nc', {maxNodes: 4})).toThrow(refusal('max-nodes'))
  })
})
