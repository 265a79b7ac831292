import {fromCutdown} from 'cutdown-parse'
import {expect, test} from 'vitest'
import {VFile} from 'vfile'
import {toHast} from '../src/index.ts'
import {html, render} from './render.ts'

const meta = (yaml: string) => `~~~\n${yaml}\n~~~\n`

test('the option wins, then the Page, the first Page and the file', () => {
  const file = new VFile({data: {matter: {a: 'file', b: 'file', c: 'file', d: 'file'}}})
  const source = meta('{a: first, b: first, c: first}') + meta('{a: own, b: own}')
  expect(html(`${source}{{a}} {{b}} {{c}} {{d}}`, {file, variables: {a: 'option'}})).toBe(
    '<p>option own first file</p>'
  )
})

test('a note reads the Meta of the Page where it is defined', () => {
  const source = `${meta('a: 1')}${meta('a: 2')}[^n]: is {{a}}\n\n${meta('a: 3')}[][^n]`
  expect(html(source)).toContain('<p>is 2 ')
})

test('`variables` may be a function of the file', () => {
  const file = new VFile({path: 'tea.cutdown'})
  expect(html('{{name}}', {file, variables: ({stem}) => ({name: stem})})).toBe('<p>tea</p>')
})

test.each([
  ['<b>**a**', '&#x3C;b>**a**'],
  ['', ''],
  [0, '0'],
  [false, 'false'],
  [['a', 1], 'a, 1'],
  [new Date('2020-02-03'), '2020-02-03'],
  [new Date('2020-02-03T04:05:06Z'), '2020-02-03T04:05:06.000Z']
])('%j is text', (a, expected) => {
  expect(render('{{a}}', {variables: {a}})).toMatchObject({html: `<p>${expected}</p>`, codes: []})
})

test('a dot looks inside, unless the key has one', () => {
  const variables = {a: {b: ['x', 'y'], c: 'inner'}, 'a.c': 'whole'}
  expect(html('{{a.b.1}} {{a.c}}', {variables})).toBe('<p>y whole</p>')
})

test.each(['b', 'constructor', '__proto__', 'a.toString', 'a.text.length', 'a', 'a.none', 'a.f'])(
  '{{%s}} prints as typed',
  (key) => {
    const variables = {a: {text: 'x', none: null, f: () => 'x'}}
    expect(render(`x {{${key}}}`, {variables})).toMatchObject({
      html: `<p>x {{${key}}}</p>`,
      messages: [{ruleId: 'undefined-variable', column: 3}]
    })
  }
)

test('attributes get an element', () => {
  expect(html('{{a}}{.b}', {variables: {a: 1}})).toBe('<p><span class="b">1</span></p>')
})

test('the message names `cutdownMatter` only if that has not run', () => {
  const file = new VFile()
  toHast(fromCutdown(`${meta('a: 1')}{{a}}`), {file})
  expect(file.messages[0].note).toContain('.use(cutdownMatter)')
  expect(render(`${meta('a: 1')}{{b}}`).messages[0].note).not.toContain('cutdownMatter')
})

test('a small document cannot print without end', () => {
  const {html, codes} = render(meta(`a: ${'x'.repeat(2 ** 16)}`) + '{{a}}'.repeat(258))
  expect(html.length).toBe(2 ** 24 + '<p>{{a}}{{a}}</p>'.length)
  expect(codes).toEqual(['variable-limit', 'variable-limit'])
})
