import {markAsTitle, titleOf} from 'cutdown-ast/internal'
import {fromCutdown} from 'cutdown-parse'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {toCutdown} from '../src/index.ts'
import {noise, sources} from './sources.ts'
import {bare, check, document, node, paragraph, read, text, walk, write} from './support.ts'

const tip = (title, ...body) => node('NamedBlock', {name: 'tip'}, markAsTitle(title), ...body)
const wide = {attributes: [{key: 'class', value: ['wide']}]}

test.each([
  ':::tip Mind **the gap** {.wide}\nBody\n:::\n',
  ':::tip\nBody\n:::\n',
  ':::tip Only a title\n:::\n',
  '> - a\n>\n>   :::tip - Not a list \\{x}\n>   - b\n>   :::\n'
])('a parsed title stays a title, and a body a body: %j', (source) => {
  expect(toCutdown(fromCutdown(source))).toBe(source)
})

test('a marked title stands on the opening line, below its comments', () => {
  const title = {
    ...paragraph(text('Mind the gap', {lineBreaks: [5]})),
    data: {commentsBefore: ['c']}
  }
  expect(write(tip(title, paragraph('Body')))).toEqual({
    text: '#c\n:::tip Mind the gap\nBody\n:::\n',
    messages: []
  })
})

test.each([
  ['attributes', {...paragraph('a'), ...wide}],
  ['attributes at its end', paragraph(node('Strong', wide, 'a'))],
  ['a break', paragraph('a', {type: 'TextBreak'}, 'b')],
  ['code that needs two lines', paragraph({type: 'CodeInline', value: 'a``b'})]
])('a title with %s is the first paragraph of the body', (_, title) => {
  const {text, messages} = write(tip(title))
  expect(text).toMatch(/^:::tip\n/)
  expect(read(text)).toEqual(bare(document(tip(title))))
  expect(messages).toEqual([])
})

test('any text can be a title', () => {
  const values = noise.map((value) => value.replaceAll('\t', '').trim()).filter(Boolean)
  check(
    fc.property(values, (value) => {
      const [block] = fromCutdown(toCutdown(tip(paragraph(value)))).children[0].children
      expect(bare(titleOf(block))).toEqual(paragraph(value))
    })
  )
})

test('writing a parsed tree keeps each title, and makes none', () => {
  const titles = (source) =>
    walk(fromCutdown(source)).flatMap(({node}) =>
      node.type === 'NamedBlock' ? [Boolean(titleOf(node))] : []
    )
  check(
    fc.property(sources, (source) => {
      expect(titles(toCutdown(fromCutdown(source)))).toEqual(titles(source))
    })
  )
})
