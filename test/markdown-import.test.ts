import {tests as examples} from 'commonmark-spec'
import {cutdownParse, cutdownRehype, cutdownStringify, lint, remarkCutdown} from 'cutdown'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'

const importer = unified().use(remarkParse).use(remarkCutdown).use(cutdownStringify)
const renderer = unified().use(cutdownParse).use(cutdownRehype).use(rehypeStringify)
const htmlParser = unified().use(rehypeParse, {fragment: true})

/** Markdown to Cutdown text, and that to HTML. */
function move(markdown: string, plugins = []) {
  const file = importer().use(plugins).processSync(markdown)
  const page = renderer.processSync(String(file))
  return {html: String(page), messages: file.messages, laterMessages: page.messages}
}

/** What a reader sees or hears of some HTML, with each run of whitespace as one space. */
function visibleText(html: string) {
  const textOf = (node) =>
    node.type === 'text'
      ? node.value
      : (node.properties?.alt ?? node.children?.map(textOf).join('') ?? '')
  return textOf(htmlParser.parse(html))
    .replace(/[ \t\n]+/g, ' ')
    .trim()
}

/** The letters and digits of `text` that `other` does not have in that order. */
function missingFrom(other: string, text: string) {
  let index = 0
  return (text.match(/[\p{L}\p{N}]/gu) ?? []).filter((letter) => {
    const found = other.indexOf(letter, index)
    if (found >= 0) index = found + 1
    return found < 0
  })
}

describe('the examples of the CommonMark specification', () => {
  const results = examples.map(({markdown, html, number}) => {
    const moved = move(markdown.replaceAll('→', '\t'))
    const expected = visibleText(html.replaceAll('→', '\t'))
    return {number, expected, actual: visibleText(moved.html), messages: moved.messages}
  })
  const quiet = results.filter(({messages}) => messages.length === 0)
  const reported = results.filter(({messages}) => messages.length > 0)
  const differs = ({actual, expected}) => actual !== expected

  test('keep their visible text, unless there is a message', () => {
    expect(quiet.filter(differs)).toEqual([])
  })

  test('lose no letter, even if there is a message', () => {
    expect(
      reported.filter(({actual, expected}) => missingFrom(actual, expected).length > 0)
    ).toEqual([])
  })

  test('have a place for every message', () => {
    expect(reported.flatMap(({messages}) => messages).filter(({place}) => !place)).toEqual([])
  })

  test('are counted in the docs', () => {
    const page = readFileSync(join(import.meta.dirname, '../docs/markdown.md'), 'utf8')
    const stated = (row: string) =>
      Number(new RegExp(`^\\| ${row}[^|]*\\| +(\\d+)`, 'm').exec(page)?.[1])
    expect(['Same text, no', 'Same text, with', 'Other text', 'All'].map(stated)).toEqual([
      quiet.length,
      reported.length - reported.filter(differs).length,
      reported.filter(differs).length,
      examples.length
    ])
  })
})

describe.skipIf(!process.env.CUTDOWN_TEXTS)('a book keeps its visible text whole', () => {
  const remark = unified().use(remarkParse).use(remarkGfm).use(remarkRehype).use(rehypeStringify)

  test.each(['progit-en.md', 'progit-ja.md'])('%s', (name) => {
    const markdown = readFileSync(join(process.env.CUTDOWN_TEXTS!, name), 'utf8')
    const moved = move(markdown, [remarkGfm, remarkDirective])
    const words = (html: string) =>
      visibleText(html)
        .replace(/(?<=[\u3000-\u9fff\uff01-\uff9f]) (?=[\u3000-\u9fff\uff01-\uff9f])/g, '')
        .split(' ')

    const expected = words(String(remark.processSync(markdown)))
    expect(expected.length).toBeGreaterThan(10_000)
    expect(words(moved.html)).toEqual(expected)
    expect(moved.laterMessages).toEqual([])
    expect(lint(String(importer.processSync(markdown))).map(String)).toEqual([])
  })
})

test('an import keeps the lines and the comments where they were', () => {
  const markdown = '<!-- draft -->\n\n# Tea\n\n**Green** tea\nis *not* black.\n\n緑茶は\n緑です。\n'
  expect(String(importer.processSync(markdown))).toBe(
    '# draft\n= Tea\n\n__Green__ tea \nis **not** black.\n\n緑茶は\n緑です。\n'
  )
})

test('code that no Cutdown fence can hold is reported at its place in the Markdown', () => {
  const {messages} = move('a\n\n~~~\n```\n~~~\n')
  expect(messages).toMatchObject([{line: 3, column: 1}])
})

test.each([
  ['a\n\n\n\nb\n', 'a\n\nb\n'],
  ['**a** &amp; b\n', '__a__ & b\n'],
  ['[a](b "c")\n', '[a](b) {title=c}\n']
])(
  '%j keeps none of its spelling, though Cutdown finds nodes at the same places',
  (markdown, text) => {
    expect(String(importer.processSync(markdown))).toBe(text)
  }
)
