import {cutdownParse, fromCutdown, toSpecResult} from 'cutdown-parse'
import {toHast} from 'cutdown-rehype'
import {toMdast} from 'cutdown-remark'
import {toCutdown} from 'cutdown-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {cutdownMention, mentionExtension} from '../src/index.ts'

const extensions = [mentionExtension()]
const inlines = (tree) => tree.children[0].children[0].children
const outline = (source) =>
  inlines(fromCutdown(source, {extensions})).map((node) =>
    node.type === 'Text' ? node.value : [node.type, node.value ?? node.target]
  )

test.each([
  ['@crew', [['Mention', 'crew']]],
  ['(@a.b-c_1...)', ['(', ['Mention', 'a.b-c_1'], '...)']],
  ['a\n@b', ['a', ['Mention', 'b']]],
  ['@ @. @', ['@ @. @']],
  ['\\@crew', ['@crew']],
  ['desk@example.com 7@b café@c 𝒜@d', ['desk@example.com 7@b café@c 𝒜@d']],
  ['[@crew]', ['[@crew]']],
  ['[a][@b @c]', [['Link', 'b @c']]],
  ['``@a``', [['CodeInline', '@a']]]
])('%j', (source, expected) => {
  expect(outline(source)).toEqual(expected)
})

test('it is off unless asked for', () => {
  expect(inlines(fromCutdown('\\@a @b'))).toMatchObject([{type: 'Text', value: '\\@a @b'}])
})

test('it takes attributes, and appears in the profile', () => {
  const {ast, profile} = toSpecResult('@a {.b} c', {extensions})
  expect(inlines(ast)[0]).toEqual({
    type: 'Mention',
    value: 'a',
    attributes: [{key: 'class', value: ['b']}]
  })
  expect(profile).toEqual({base: 'core', extensions: ['mention']})
})

test('the plugin works before the parser and after it', () => {
  const processors = [
    unified().use(cutdownMention).use(cutdownParse),
    unified().use(cutdownParse).use(cutdownMention)
  ]
  expect(processors.map((processor) => inlines(processor.parse('@a'))[0].type)).toEqual([
    'Mention',
    'Mention'
  ])
})

test.each([
  [undefined, 'span', undefined],
  ['/teams/{name}', 'a', '/teams/a'],
  [(name) => `/ü/${name}`, 'a', '/%C3%BC/a'],
  [() => null, 'span', undefined],
  ['javascript:{name}', 'span', undefined]
])('with the url %s, the HTML is <%s>', (url, tagName, href) => {
  const options = {extensions: [mentionExtension({url})]}
  const [element] = toHast(fromCutdown('@a{.b}', options), options).children[0].children
  expect(element).toMatchObject({tagName, children: [{value: '@a'}]})
  expect(element.properties).toEqual({className: ['mention', 'b'], href})
})

test('a bridge without the extension keeps the name, and says so', () => {
  const file = new VFile()
  const {children} = toHast(fromCutdown('@crew', {extensions}), {file}).children[0]
  expect(children[0].value).toContain('crew')
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['unknown-node'])
})

test('the writer gives it back, and escapes text that would be one', () => {
  const source = '@a{.b} and \\@c, d@e\n'
  expect(toCutdown(fromCutdown(source, {extensions}), {extensions})).toBe(source)
})

test('in Markdown it is a link, if it has a URL', () => {
  const options = {extensions: [mentionExtension({url: '/{name}'})]}
  expect(toMdast(fromCutdown('@a', options), options).children[0].children).toMatchObject([
    {type: 'link', url: '/a', children: [{value: '@a'}]}
  ])
})
