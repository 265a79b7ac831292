import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {format} from '../src/index.ts'

describe('one layout', () => {
  test.each([
    [
      'blank lines',
      '\n\n=  a\nb\n\n\n\n-----\n/a.png\n/b.png\n/c.txt\n\n',
      '= a\n\nb\n\n---\n\n/a.png\n/b.png\n\n/c.txt\n'
    ],
    ['indentation', '   a \n      b\n\n:::n\n\n    c\n\n:::', 'a \nb\n\n:::n\nc\n:::\n'],
    ['quotes', '>a\n>>b\n>\n', '> a\n>\n> > b\n'],
    [
      'lists',
      ' -   a\n         - [X] b\n         - [] c\n    d',
      '- a\n  - [x] b\n  - [ ] c\n    d\n'
    ],
    ['numbers that repeat', '09. a\n9. b\nc', '9. a\n10. b\n    c\n'],
    ['numbers that count up', '01.  a\n02. b', '1. a\n2. b\n'],
    [
      'numbers that do neither',
      '3.  a\n 1. b\n 1. c\n017. d\ne',
      '3. a\n   1. b\n   2. c\n017. d\n     e\n'
    ],
    ['a loose list', ' - a\n\n\n - b', '  - a\n\n  - b\n'],
    ['two lists', '- a\n\n- b', '- a\n\n- b\n'],
    [
      'a fence in an item',
      '- a\n\n     ``` js{.b}\n       c \n     ```',
      '- a\n\n  ```js {.b}\n    c \n  ```\n'
    ],
    ['attributes', '**a**  { .b   c="d  e" } f{#g}  {}', '**a**{.b c="d  e"} f {#g}{}\n'],
    ['a definition', '[^a]:b\n[^c]:   d', '[^a]: b\n\n[^c]: d\n'],
    ['U+FEFF that comes to stand first', '\n\uFEFFa', '\uFEFF\uFEFFa\n'],
    ['nothing', ' \n\n', '']
  ])('%s', (_, source, expected) => {
    expect(format(source)).toBe(expected)
  })
})

describe('what stays', () => {
  test.each([
    ['comments', '# a\n\n# b\nc\n# d\ne\n\n# f\n'],
    ['a comment in a quote', '> a\n# b\n> c\n'],
    ['spaces that mean something', '= a  \n\nb \nc\nd  e\n\n- \n'],
    ['numbers that skip', '3. Mai: Anreise\n7. Mai: Abreise\n'],
    ['numbers that count down', '> 3. a\n# b\n> 2. c\n> 1. d\n'],
    ['numbers that repeat only at first', '1. a\n1. b\n2. c\n'],
    ['escapes', 'a \\- \\*\\*b\n'],
    ['line endings and a byte order mark', '\uFEFFa \r\nb\r\n'],
    ['text that the parser drops', '--- gone {#a #b}\n\n~~~js {.c}\n~~~\n\nd {.e}{.f}\n'],
    ['an open fence', '```\na\n\n']
  ])('%s', (_, source) => {
    expect(format(source)).toBe(source)
  })

  test('a block whose meaning lies in its whitespace, and only that block', () => {
    expect(format('=  a\n-{b}\n\n\n>c')).toBe('= a\n\n-{b}\n\n> c\n')
  })
})

describe('tables', () => {
  const source = '|東京|☀️|c\n|-:|:-:|\n|a|bbbbb| {.x}'

  test('line up by display width, and gain no cells', () => {
    expect(format(source)).toBe('| 東京 |  ☀️   | c |\n| ---: | :---: |\n|    a | bbbbb | {.x}\n')
  })

  test('are not padded on request', () => {
    expect(format(source, {padTables: false})).toBe(
      '| 東京 | ☀️ | c |\n| --: | :-: |\n| a | bbbbb | {.x}\n'
    )
  })

  test('are not padded where that would make them huge', () => {
    const lopsided = `| ${'w'.repeat(1000)} |\n${'| a |\n'.repeat(1000)}`
    expect(format(lopsided)).toBe(lopsided)
  })
})

describe('width', () => {
  test.each([
    ['fills lines and ends each in its space', 'aa \nbb cc dd ee ff', 'aa bb cc \ndd ee ff'],
    ['counts the marks of containers', '> - aa bb cc', '> - aa bb \n>   cc'],
    ['adds no space in Japanese', '日本語の文章です。次', '日本語の文\n章です。次'],
    [
      'breaks beside a Latin word in Japanese',
      'これ\nはGitとMercurialです',
      'これはGit\nと\nMercurial\nです'
    ],
    ['splits no word at a middle dot', 'col·laboracions', 'col·laboracions'],
    ['starts no line with closing punctuation', '日本語の文。次', '日本語の\n文。次'],
    [
      'splits no code, URL or heading',
      '= aaaa bbbb cccc\n\n``a b c d e f`` [g](h i j k l)',
      '= aaaa bbbb cccc\n\n``a b c d e f`` \n[g](h i j k l)'
    ],
    ['starts no line like a block', 'aaaa bbbb # c dddd - e', 'aaaa \nbbbb # c \ndddd - e'],
    ['leaves no path alone on the first line', '/usr/local/bin is it', '/usr/local/bin is \nit'],
    ['keeps breaks, comments and glued words', 'a\\\nb \n# c\nd\ne', 'a\\\nb \n# c\nd\ne']
  ])('%s', (_, source, expected) => {
    expect(format(source, {width: 10})).toBe(`${expected}\n`)
  })

  test('fills no text whose marks take up more than three quarters of it', () => {
    const quoted = (depth) => `${'> '.repeat(depth)}${'rain '.repeat(20_000)}fell\n`
    expect(format(quoted(250), {width: 80})).toBe(quoted(250))
    expect(format(quoted(31), {width: 80})).toBe(quoted(31))
    expect(format(`${'> '.repeat(30)}${'rain '.repeat(4)}fell`, {width: 80})).toBe(
      `${'> '.repeat(30)}${'rain '.repeat(4)}\n${'> '.repeat(30)}fell\n`
    )
  })

  test('must be a number of columns', () => {
    expect(() => format('a', {width: 0})).toThrow('Expected `width`')
  })
})

test('the messages of the parser reach the file once', () => {
  const file = new VFile()
  format('\n\n--- gone', {file})
  expect(file.messages).toMatchObject([{ruleId: 'CDN-0010', line: 3}])
})

test('the limits of the parser hold', () => {
  expect(() => format('> > > a', {maxDepth: 2})).toThrow('deeper than the limit of 2')
  expect(format(`${'>'.repeat(256)}a`)).toBe(`${'> '.repeat(256)}a\n`)
})

test('a layout that would pass the limit on length is refused by its name', () => {
  const items = Array.from({length: 100}, (_, level) => `${' '.repeat(level)}999999999. a\n`)
  const file = new VFile()
  expect(() => format(items.join('') + `${' '.repeat(99)}b\n`.repeat(16_000), {file})).toThrow(
    'The formatted text would be longer than the limit of 16777216'
  )
  expect(file.messages).toMatchObject([{ruleId: 'max-length', fatal: true}])
  expect(format('>a', {maxLength: 2})).toBe('> a\n')
})
