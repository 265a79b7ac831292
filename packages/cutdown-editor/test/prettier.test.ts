import {format} from 'cutdown-stringify'
import * as prettier from 'prettier'
import {expect, test} from 'vitest'
import {loadFixtures} from '../../../test/fixtures/load.ts'
import plugin from '../src/prettier.ts'

const plugins = [plugin]
const run = (source: string, options = {}) =>
  prettier.format(source, {filepath: 'a.cutdown', plugins, ...options})

test('the output is that of `format`, on a fifth of the corpus', async () => {
  for (const {input} of loadFixtures().filter((_, index) => index % 5 === 0)) {
    if (input.includes('\r')) continue
    expect(await run(input), JSON.stringify(input)).toBe(format(input))
  }
})

test('text is filled only under `proseWrap: always`, and keeps the spaces that join it', async () => {
  const source = 'one two three \nfour\n'
  expect(await run(source, {printWidth: 8})).toBe(source)
  expect(await run(source, {printWidth: 8, proseWrap: 'always'})).toBe('one two \nthree \nfour\n')
})

test.each([
  ['lf', 'a \r\nb\r\n', 'a \nb\n'],
  ['crlf', 'a \nb\n\n```\nc \n```', 'a \r\nb\r\n\r\n```\r\nc \r\n```\r\n'],
  ['auto', 'a \r\nb', 'a \r\nb\r\n']
])('`endOfLine: %s`', async (endOfLine, source, expected) => {
  expect(await run(source, {endOfLine})).toBe(expected)
})

test('a cursor stays at its word', async () => {
  const source = '=    Title\n\n\n\ntext'
  const result = await prettier.formatWithCursor(source, {
    parser: 'cutdown',
    plugins,
    cursorOffset: 16
  })
  expect(result.formatted.slice(result.cursorOffset)).toBe('xt\n')
})

test('a fence of Cutdown in Markdown is formatted, and keeps its spaces', async () => {
  const source = '```cutdown\n=   T\n\nb \nc\n```\n'
  expect(await run(source, {filepath: 'a.md'})).toBe(source.replace('=   T', '= T'))
})

test('a source past a limit is refused in the parser’s words', async () => {
  await expect(run('>'.repeat(300))).rejects.toThrow('Nesting is deeper')
})
