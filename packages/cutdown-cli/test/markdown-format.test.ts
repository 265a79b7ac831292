import {fromCutdown} from 'cutdown-parse'
import {describe, expect, test} from 'vitest'
import {write} from '../src/formats/markdown.ts'

const toMarkdown = (source) =>
  write(fromCutdown(source), {configuration: {settings: {}}}, {variables: []}).trimEnd()

describe('--to markdown', () => {
  test.each([
    'At 12:30:15, key:value and std:io',
    'See https://example.org:8080/a_b?c=1&d=2, or www.example.org.',
    'Write to ann@example.org of AT&T',
    'Take 2 * 3 from list[0] and [1]',
    '| https://a.b |\n| ----------- |'
  ])('needs no backslash in %j', (text) => {
    expect(toMarkdown(text)).toBe(text)
  })

  test.each([
    ['a named block', '\\:\\:\\:a', '::\\:a'],
    ['an emoji', 'a :tada: b', 'a \\:tada: b'],
    ['a character reference', 'a &copy; &#35;', 'a \\&copy; \\&#35;'],
    ['a definition', '[][^a]:b\n\n[^a]: c', '[^a]\\:b\n\n[^a]: c'],
    ['a link', 'a [b\\](c) [^d]', 'a [b]\\(c) \\[^d]'],
    ['a backslash', 'a\\\\:b', 'a\\\\:b'],
    ['a URL that would take in an escape', 'https://a.b/*c* 1:2', 'https\\://a.b/\\*c\\* 1:2'],
    ['a URL that would take in markup', 'https://a.b/``c``', 'https\\://a.b/`c`']
  ])('keeps those of %s', (_, source, expected) => {
    expect(toMarkdown(source)).toBe(expected)
  })

  test('lets no tag or link out of the attributes of a named block', () => {
    expect(toMarkdown(':::a {b="<img src=x> [c](d)"}\n:::')).toBe(
      ':::a{b="&#60;img src=x> &#91;c](d)"}\n:::'
    )
  })
})
