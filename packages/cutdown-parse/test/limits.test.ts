import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {fromCutdown} from '../src/index.ts'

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
