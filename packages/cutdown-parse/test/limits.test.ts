import {tokenize} from 'cutdown-tokenizer'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {fromCutdown, fromTokens, toSpecResult} from '../src/index.ts'

function refusalOf(source, options?) {
  const file = new VFile()
  expect(() => fromCutdown(source, {...options, file})).toThrow()
  expect(file.messages).toHaveLength(1)
  return file.messages[0]
}

describe.each(
  Object.entries({
    quotes: (depth) => '>'.repeat(depth) + ' a',
    items: (depth) =>
      Array.from({length: depth}, (_, index) => ' '.repeat(index) + '- a\n').join(''),
    'named blocks': (depth) => ':::a\n'.repeat(depth) + 'b',
    links: (depth) => '['.repeat(depth) + 'a' + '](u)'.repeat(depth),
    'a section in quotes': (depth) => '>'.repeat(depth - 1) + ' = a',
    'a span in quotes': (depth) => '>'.repeat(depth - 1) + ' **a**'
  })
)('%s', (_, nest) => {
  test('may nest 256 deep', () => {
    expect(fromCutdown(nest(256)).type).toBe('Document')
  })

  test('are refused at 257', () => {
    expect(refusalOf(nest(257))).toMatchObject({
      ruleId: 'max-depth',
      fatal: true,
      reason: expect.stringMatching(/256.*`maxDepth`/)
    })
  })

  test('go deeper with `maxDepth`', () => {
    expect(fromCutdown(nest(600), {maxDepth: 600}).type).toBe('Document')
  })
})

test('the place of too deep a nesting is the opener that passes the limit', () => {
  expect(refusalOf('a\n\n> > > b', {maxDepth: 2})).toMatchObject({line: 3, column: 5})
})

test('openers that never close are not nesting', () => {
  const source = '[!['.repeat(5000)
  expect(fromCutdown(source).children[0].children[0].children).toMatchObject([{value: source}])
})

test('a source longer than 16 Mi units is refused where the limit falls', () => {
  expect(refusalOf('a\n' + 'b'.repeat(2 ** 24 - 1))).toMatchObject({
    ruleId: 'max-length',
    fatal: true,
    reason: expect.stringMatching(/16777216.*`maxLength`/),
    line: 2,
    column: 2 ** 24 - 1
  })
})

test('`maxLength` sets that limit', () => {
  expect(fromCutdown('abc', {maxLength: 3}).type).toBe('Document')
  expect(refusalOf('abcd', {maxLength: 3}).ruleId).toBe('max-length')
})

test.each([
  '',
  '= a **b** c\n\n---\n\n~~~\n~~~',
  '|a|b|\n|-|-|\n||',
  '/a.png\n/b.png\n\n![c](d)',
  '- a\n  - b\n    - c\nd **e**',
  '- a\n\n  b\n  = c\n  d',
  '> ~~~\n> a'
])('`maxNodes` counts exactly the nodes of %j', (source) => {
  const count = (node) => (node.children ?? []).reduce((sum, child) => sum + count(child), 1)
  const maxNodes = count(fromCutdown(source))
  expect(fromCutdown(source, {maxNodes}).type).toBe('Document')
  expect(tokenize(source, {maxNodes}).source).toBe(source)
  expect(refusalOf(source, {maxNodes: maxNodes - 1})).toMatchObject({
    ruleId: 'max-nodes',
    fatal: true,
    reason: expect.stringMatching(`${maxNodes - 1} .*\`maxNodes\``)
  })
})

test('the place of too many nodes is the first that passes the limit', () => {
  expect(refusalOf('a\n\nb\n\nc', {maxNodes: 4})).toMatchObject({line: 5, column: 1})
})

test.each(['|', 'a\n\n', '- a\n', '**a**'])('`tokenize` holds `maxNodes` on %j', (unit) => {
  expect(() => tokenize(unit.repeat(150), {maxNodes: 100})).toThrow(/`maxNodes`/)
})

test('markup that makes no nodes is bounded too', () => {
  expect(refusalOf('['.repeat(600_000), {maxNodes: 10}).ruleId).toBe('max-nodes')
})

test('footnote marks, which are large in HTML, count for more than other links', () => {
  const options = {maxNodes: 110_000}
  expect(fromCutdown('[][#n]'.repeat(100_000), options).type).toBe('Document')
  expect(refusalOf('[][^n]'.repeat(100_000), options).ruleId).toBe('max-nodes')
})

test('every option takes `null`', () => {
  const names = ['maxDepth', 'maxLength', 'maxNodes', 'strict', 'fileGroups', 'extensions', 'file']
  const options = Object.fromEntries(names.map((name) => [name, null]))
  const source = '> a\n\n/b.png\n\n```'
  const tree = fromCutdown(source)
  expect(fromCutdown(source, options)).toEqual(tree)
  expect(fromTokens(tokenize(source, options), options)).toEqual(tree)
  expect(toSpecResult(source, options)).toEqual(toSpecResult(source))

  const extension = {name: 'a', block: null, inline: null, disable: null, fromTokens: null}
  expect(fromCutdown(source, {extensions: [extension], fileGroups: {image: null}})).toEqual(tree)
})
