import {describe, expect, test} from 'vitest'
import {toCutdown} from '../src/index.ts'
import {bare, document, node, paragraph, read, text, write} from './support.ts'

const emphasis = (...children) => node('Emphasis', {}, ...children)
const link = (href, ...children) => node('Link', {kind: 'external', href, target: ''}, ...children)
const item = (...children) => node('ListItem', {}, ...children)
const list = (fields, ...items) =>
  node('List', {kind: 'bullet', start: null, loose: false, ...fields}, ...items)
const section = (fields, heading, ...blocks) =>
  node('Section', {level: 1, ...fields}, node('Heading', {}, ...heading), ...blocks)
const cell = (...children) => node('Cell', {row: 0, column: 0}, ...children)
const table = (...cells) =>
  node('Table', {kind: 'simple', align: cells.map(() => 'left')}, node('Row', {}, ...cells))
const code = (value) => ({type: 'CodeInline', value})
const span = (name) => node('Span', {name})
const id = {attributes: [{key: 'id', value: 'a'}]}

describe('text', () => {
  test.each([
    ['LOG_LEVEL: 2 * $5', 'LOG_LEVEL: 2 * $5'],
    ['a ** b [c] {d} e\\f (g)', 'a ** b [c] {d} e\\f (g)'],
    ['**a**', '\\**a**'],
    ['[a](b)', '\\[a](b)'],
    ['std::vector', 'std\\::vector'],
    ['# a', '\\# a'],
    ['- a - b', '\\- a - b'],
    ['ends in {word}', 'ends in \\{word}'],
    ['a\\*', 'a\\\\*'],
    ['{{no key}}', '\\{{no key}}'],
    ['1986. A year', '1986\n. A year'],
    ['__😀__', '\\__😀__']
  ])('%j is written %j', (value, expected) => {
    expect(toCutdown(paragraph(value))).toBe(`${expected}\n`)
  })

  test('a long text has its escapes where they are needed, and only there', () => {
    const written = toCutdown(paragraph('a_b (c) x::y. '.repeat(3000).trim()))
    expect(written).toBe(`${'a_b (c) x\\::y. '.repeat(3000).trim()}\n`)
  })
})

describe('what takes a trick', () => {
  test.each([
    ['a name before a letter', paragraph(span('a'), 'b'), '::a{}b'],
    ['a bracket in link text', paragraph(link('u', 'a]b')), '[a\\]b](u)'],
    ['an open parenthesis in a URL', paragraph(link('a(b)(', 'c')), '[c](a(b)\\()'],
    ['a `!` before a link', paragraph('a!', link('u', 'b')), 'a\\![b](u)'],
    ['two backticks in code', paragraph(code('a``b')), '``a`\n`b``'],
    ['one backtick as code', paragraph(code('`')), '`````'],
    ['a paragraph of one image', paragraph(node('ImageInline', {src: 's'}, 'a')), '![a](s\n)'],
    ['a break at the end', paragraph('a', {type: 'TextBreak'}), 'a\\\n{}'],
    ['attributes after a span', {...paragraph(emphasis('a')), ...id}, '**a** {}{#a}'],
    ['attributes of an item', list({}, {...item('a'), ...id}), '- a {#a}{}'],
    ['attributes of a quote', node('QuoteBlock', id, paragraph('a')), '> a\n{#a}'],
    ['a box in a bullet', list({}, item('[x] a')), '- \\[x] a'],
    ['a loose list', list({loose: true}, item('a'), item('b')), '  - a\n\n  - b'],
    ['a pipe in a cell', table(cell('a|b', code('|'))), '| a\\|b``|`` |'],
    ['the root as a file', {type: 'FileRef', path: '/', query: '', fragment: ''}, '/#'],
    ['spaces that end a heading', section({}, ['a  ']), '= a  ']
  ])('%s', (_, block, expected) => {
    const {text, messages} = write(document(block))
    expect(text).toBe(`${expected}\n`)
    expect(read(text)).toEqual(bare(document(block)))
    expect(messages).toEqual([])
  })
})

test('spaces at the edge of a span move outside it, with no message', () => {
  const tree = paragraph('a', node('Strong', id, ' b', emphasis(' c ')), 'd')
  expect(write(tree)).toEqual({text: 'a __b **c**__{#a} d\n', messages: []})
})

describe('what Cutdown cannot say', () => {
  const position = {start: {line: 7, column: 1}, end: {line: 7, column: 2}}
  const at = (node) => ({...node, position})

  test.each([
    [at({type: 'CodeBlock', language: 'md', value: 'a\n```\nb'}), '```md\na\n````\nb\n```'],
    [paragraph(at(text('a\nb'))), 'a b'],
    [paragraph(at(text(' a'))), 'a'],
    [paragraph(emphasis(at(text('a  b')))), '**a b**'],
    [paragraph(emphasis('a ', at(emphasis('b')))), '**a b**'],
    [paragraph(at(span('a b'))), '::a-b'],
    [paragraph(at(link(' u', 'a'))), '[a](%20u)'],
    [paragraph(at(node('Link', {kind: 'page', href: '', target: 'é'}, 'a'))), '[a](é)'],
    [at({...paragraph('a'), attributes: [{key: '1', value: 'b'}]}), 'a'],
    [section({}, ['a', at({type: 'TextBreak'}), 'b']), '= a b'],
    [at(section({level: 12}, ['a'])), '========= a'],
    [table(cell(at(code('a``')))), '| a`` |'],
    [list({}, item(at(paragraph('a')))), '- a'],
    [at(list({loose: true}, item('a'))), '- a'],
    [at({type: 'FileRef', path: '/a b', query: '', fragment: ''}), '/a%20b'],
    [document(section({}, ['a']), at(paragraph('b'))), '= a\n\nb'],
    [document(paragraph('a'), at(paragraph()), paragraph('b')), 'a\n\nb'],
    [
      document(at({type: 'FileRef', path: '/a.png', query: '', fragment: ''}), paragraph('b')),
      '/a.png\n\nb'
    ],
    [
      node('Table', {kind: 'gfm', align: ['left']}, at(node('Row', {}, cell('a')))),
      '| a   |\n| --- |'
    ],
    [document(at(list({})), list({}, item('a'))), '- a'],
    [node('Document', {}, node('Page', {}), at(node('Page', {}, paragraph('a')))), '---\n\na']
  ])('is written closely, with one message at the node (%#)', (tree, expected) => {
    const {text, messages} = write(tree)
    expect(text).toBe(`${expected}\n`)
    expect(messages).toMatchObject([{ruleId: 'unwritable', source: 'cutdown', place: position}])
  })

  test('an unknown node keeps its text', () => {
    const {text, messages} = write(
      document(node('Aside', {}, paragraph('a ', {type: 'Key', value: '**'}, '**')), {
        type: 'Raw',
        value: 'b'
      })
    )
    expect(text).toBe('a \\****\n\nb\n')
    expect(messages.map(({ruleId}) => ruleId)).toEqual(new Array(3).fill('unknown-node'))
  })
})

describe('comments and line breaks in data', () => {
  test('are written, outside the marks of a quote', () => {
    const words = text('a b # c', {lineBreaks: [2, 4], commentsAfter: [' two\nlines']})
    const quote = node('QuoteBlock', {data: {commentsBefore: [' one']}}, paragraph(words, 'd'))
    expect(toCutdown(quote)).toBe('# one\n> a \n> b \n> # c\n# two\n#lines\n> d\n')
  })

  test('a break that would change the text is left out', () => {
    expect(toCutdown(paragraph(text('a  b', {lineBreaks: [0, 3, 4]})))).toBe('a  b\n')
  })

  test('a comment that cannot be written has a message', () => {
    const extensions = [{name: 'plain', disable: ['comment']}]
    const written = write(paragraph(text('# a', {commentsBefore: ['b']})), {extensions})
    expect(written).toMatchObject({text: '# a\n', messages: [{ruleId: 'unwritable'}]})
  })
})

test('any one node can be written, and nothing else', () => {
  expect(toCutdown(item('a'))).toBe('- a\n')
  expect(toCutdown(emphasis('a'))).toBe('**a**\n')
  expect(toCutdown(cell('a'))).toBe('| a |\n')
  expect(write({type: 'ThematicBreak'})).toEqual({text: '---\n', messages: []})
  const blocks = node('Document', {}, paragraph('a'), {type: 'ThematicBreak'}, paragraph('b'))
  expect(write(blocks)).toEqual({text: 'a\n\n---\n\nb\n', messages: []})
  expect(toCutdown(document())).toBe('')
  expect(() => toCutdown('a')).toThrow('Expected a Cutdown node')
})
