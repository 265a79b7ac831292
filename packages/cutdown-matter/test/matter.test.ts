import {cutdownParse} from 'cutdown-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {cutdownMatter} from '../src/index.ts'

const processor = unified().use(cutdownParse).use(cutdownMatter).freeze()
const block = (format: string, text: string) => `~~~${format}\n${text}\n~~~\n`

function run(source: string, data = {}) {
  const file = new VFile({value: source, data})
  const tree = processor.runSync(processor.parse(file), file)
  return {tree, matter: file.data.matter, messages: file.messages}
}

test.each([
  ['yaml', 'a: {b: [1, true]}\nday: 2020-02-03\nat: 2020-02-03T04:05:06+01:00'],
  ['toml', 'a.b = [1, true]\nday = 2020-02-03\nat = 2020-02-03T04:05:06+01:00'],
  ['json', '{"a": {"b": [1, true]}, "day": "2020-02-03", "at": "2020-02-03T04:05:06+01:00"}']
])('%s gives plain data, with dates as strings', (format, text) => {
  const {tree, matter, messages} = run(block(format, text))
  const expected = {a: {b: [1, true]}, day: '2020-02-03', at: '2020-02-03T04:05:06+01:00'}
  expect(matter).toStrictEqual(expected)
  expect(tree.children[0].children[0].data.matter).toStrictEqual(expected)
  expect(messages).toEqual([])
})

test('the file gets the first Page’s Meta, wherever it stands, over what it had', () => {
  const {tree, matter} = run(`= A\n== B\n${block('', 'a: 1')}${block('', 'b: 2')}`, {
    matter: {a: 0, c: 3}
  })
  expect(matter).toEqual({a: 1, c: 3})
  expect(tree.children[1].children[0].data.matter).toEqual({b: 2})
})

test.each(['a', `---\n${block('', 'a: 1')}`, block('json', ' '), block('yaml', '# none')])(
  '%j gives empty data',
  (source) => {
    const {matter, messages} = run(source)
    expect([matter, messages]).toEqual([{}, []])
  }
)

test.each([
  ['yaml', '__proto__: {a: 1}'],
  ['toml', '__proto__.a = 1'],
  ['json', '{"__proto__": {"a": 1}}']
])('in %s, `__proto__` is a key like any other', (format, text) => {
  const {matter} = run(block(format, text))
  expect(Object.keys(matter)).toEqual(['__proto__'])
  expect([matter.a, {}.a]).toEqual([undefined, undefined])
})

describe.each(['\n', '\r\n', '\r'])('with the line ending %j', (ending) => {
  test.each([
    ['yaml', 'a: 1\nb: @c', 2, '@c', 'reserved character'],
    ['yaml', 'a:\n  b: 1\n  "b": 2', 3, '"b": 2', 'The key `b` is repeated'],
    ['yaml', 'a: *b', 1, '*b', 'No anchor'],
    ['yaml', 'a: &a [1, *a]', 1, '*a]', 'its own anchor'],
    ['yaml', 'a: {{b}}', 1, '{b}}', 'in quotes'],
    ['yaml', 'a: 1\n---\nb: 2', 2, '---', 'only one document'],
    ['toml', 'a = 1\n\n\tb = ?', 3, '?', 'Invalid TOML: '],
    ['json', '{\n"a": 1\n"b": 2}', 3, '"b": 2}', "Expected ','"],
    ['json', '{\n"a": [true,],\n"b": 2}', 2, '],', 'Unexpected character'],
    ['json', '{"a":\n[', 2, '[', 'Unexpected end']
  ])('a fault in %s %j is placed in the document', (format, text, line, typed, reason) => {
    const source = `\uFEFFIntro\n\n${block(format, text)}`.replaceAll('\n', ending)
    const {matter, messages} = run(source)
    expect(matter).toEqual({})
    expect(messages).toMatchObject([{ruleId: 'invalid-meta', source: 'cutdown', line: line + 3}])
    const {start, end} = messages[0].place
    expect(source.slice(start.offset, end.offset)).toBe(typed)
    expect(source.split(ending)[start.line - 1].slice(start.column - 1)).toBe(typed)
    expect(messages[0].reason).toContain(reason)
    expect(messages[0].reason).not.toContain('\n')
  })
})

test.each(['- a', 'just words'])('%j has no keys, and gets a message', (text) => {
  const {matter, messages} = run(block('', text))
  expect(matter).toEqual({})
  expect(messages).toMatchObject([{ruleId: 'invalid-meta', line: 1}])
})

describe('`dates: true`', () => {
  function read(format, text, options = {dates: true}) {
    const file = new VFile(block(format, text))
    cutdownMatter(options)(processor.parse(file), file)
    return {matter: file.data.matter, messages: file.messages}
  }

  test.each([
    ['yaml', 'a: 2026-05-02', '2026-05-02T00:00:00Z'],
    ['yaml', 'a: 2026-05-02 23:30:00', '2026-05-02T23:30:00Z'],
    ['yaml', 'a: 2026-05-02 10:00:00 +02:00', '2026-05-02T08:00:00Z'],
    ['yaml', 'a: 2026-5-2t9:00:00.25 -5', '2026-05-02T14:00:00.250Z'],
    ['yaml', 'b: &b 2026-05-02\na: *b', '2026-05-02T00:00:00Z'],
    ['toml', 'a = 2026-05-02', '2026-05-02T00:00:00Z'],
    ['toml', 'a = 2026-05-02 23:30:00', '2026-05-02T23:30:00Z'],
    ['toml', 'a = 2026-05-02T10:00:00+02:00', '2026-05-02T08:00:00Z']
  ])('%s %j is a `Date`', (format, text, expected) => {
    expect(read(format, text).matter.a).toStrictEqual(new Date(expected))
  })

  test.each([
    ['yaml', 'a: "2026-05-02"', {a: '2026-05-02'}],
    ['yaml', 'a: !!str 2026-05-02', {a: '2026-05-02'}],
    ['yaml', '2026-05-02: 2026-05-02 at noon', {'2026-05-02': '2026-05-02 at noon'}],
    ['toml', 'a = ["2026-05-02", 10:00:00]', {a: ['2026-05-02', '10:00:00']}],
    ['json', '{"a": "2026-05-02"}', {a: '2026-05-02'}]
  ])('%s %j holds only strings', (format, text, matter) => {
    expect(read(format, text)).toEqual({matter, messages: []})
  })

  test.each(['2023-02-30', '2023-02-03 25:00:00'])('%s is reported', (text) => {
    expect(read('yaml', `a: ${text}`).messages).toMatchObject([
      {ruleId: 'invalid-meta', line: 2, column: 4}
    ])
  })

  test.each([null, {dates: null}])('%j means strings', (options) => {
    expect(read('yaml', 'a: 2026-05-02', options).matter).toEqual({a: '2026-05-02'})
  })
})

describe('TOML', () => {
  test.each([
    '2023-02-30',
    '2023-02-29',
    '1900-02-29',
    '2023-04-31T10:00:00Z',
    '2023-06-31 10:00:00',
    '2023-13-01',
    '0012-25-01',
    '2023-01-00',
    '2023- 1-01',
    '24:00:00',
    '23:60:00',
    '2023-01-01T24:00:00Z',
    '2023-01-01T10:00:00+24:00'
  ])('%s is impossible, and is reported where it stands', (value) => {
    const {matter, messages} = run(block('toml', `a = "${value}"\nd = [{e = ${value}}]`))
    expect(matter).toEqual({})
    expect(messages).toMatchObject([{ruleId: 'invalid-meta', line: 3, column: 11}])
  })

  test('a leap day is a day, and an impossible one may stand in a string, key or comment', () => {
    const text = '2023-02-30 = "2023-02-30" # 2023-02-30\n2023-02-31 = 2000-02-29'
    expect(run(block('toml', text))).toMatchObject({
      matter: {'2023-02-30': '2023-02-30', '2023-02-31': '2000-02-29'},
      messages: []
    })
  })
})

describe('YAML', () => {
  test('has aliases and merge keys', () => {
    expect(run(block('', 'a: &a {x: 1}\nb: {<<: *a, y: 2}')).matter.b).toEqual({x: 1, y: 2})
  })

  test('keeps a date a string, whatever it is told', () => {
    expect(run(block('', '%YAML 1.1\n---\na: 2020-02-03')).matter).toEqual({a: '2020-02-03'})
    expect(run(block('', 'a: !!timestamp 2020-02-03'))).toMatchObject({
      matter: {a: '2020-02-03'},
      messages: [{reason: expect.stringContaining('Unresolved tag')}]
    })
  })

  test('keeps the library’s guard against alias expansion', () => {
    const levels = [1, 2, 3, 4, 5].map((n) => `k${n}: &k${n} [${`*k${n - 1},`.repeat(9)}]`)
    const {matter, messages} = run(block('', ['k0: &k0 x', ...levels].join('\n')))
    expect(matter).toEqual({})
    expect(messages[0].reason).toContain('Excessive alias count')
  })

  test('may have 100 aliases', () => {
    const aliases = (count) => run(block('', `a: [${'&x 1, *x,'.repeat(count)}]`))
    expect(aliases(100).matter.a).toHaveLength(200)
    expect(aliases(101).messages[0].reason).toContain('100 aliases')
  })
})

test.each([
  ['yaml', `a: ${'['.repeat(15_000)}${']'.repeat(15_000)}`],
  ['toml', `${'a.'.repeat(15_000)}a = 1`]
])('%s that is nested too deeply gets a message', (format, text) => {
  expect(run(block(format, text)).messages).toMatchObject([
    {reason: expect.stringContaining('nested too deeply')}
  ])
})
