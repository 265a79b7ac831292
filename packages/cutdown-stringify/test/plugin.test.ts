import {cutdownParse, fromCutdown} from 'cutdown-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {cutdownStringify} from '../src/index.ts'
import {document, edit, find, node, paragraph, text, walk} from './support.ts'

const processor = unified().use(cutdownParse).use(cutdownStringify)
const untidy = '# note\r\n=   Title  \r\n>-   a \\- b  \r\n>      [c](old){ .x }\r\n\r\n\r\n|a|b'
const blocks = (tree) => tree.children[0].children
const set = (type, fields, index?) => (tree) => Object.assign(find(tree, type, index), fields)

describe('where the source comes from', () => {
  const relinked = untidy.replace('old', 'new')

  test('a parsed tree needs no file', () => {
    expect(processor.stringify(processor.parse(`\uFEFF${untidy}`))).toBe(`\uFEFF${untidy}`)
  })

  test('the byte order mark of bytes comes back', () => {
    const bytes = () => new TextEncoder().encode(`\uFEFF${untidy}`)
    expect(processor.processSync(bytes()).value).toBe(`\uFEFF${untidy}`)
    const clone = structuredClone(processor.parse(bytes()))
    expect(processor.stringify(clone, new VFile(bytes()))).toBe(`\uFEFF${untidy}`)
  })

  test('a tree from JSON takes the text of the file', () => {
    const tree = JSON.parse(JSON.stringify(fromCutdown(untidy)))
    find(tree, 'Link').href = 'new'
    expect(processor.stringify(tree, new VFile(untidy))).toBe(relinked)
  })

  test('a tree without positions keeps its source', () => {
    const result = edit(untidy, (tree) => {
      for (const {node} of walk(tree)) delete node.position
      find(tree, 'Link').href = 'new'
    })
    expect(result.text).toBe(relinked)
  })

  test('Markdown in the file of an imported tree is not taken for its source', () => {
    const at = (start, end) => ({
      position: {
        start: {line: 1, column: start + 1, offset: start},
        end: {line: 1, column: end + 1, offset: end}
      }
    })
    const heading = node('Heading', at(0, 3), {...text('a'), ...at(2, 3)})
    const tree = {...document(node('Section', {level: 1, ...at(0, 3)}, heading)), ...at(0, 3)}
    expect(processor.stringify(tree, new VFile('# a'))).toBe('= a\n')
  })
})

describe('an edit leaves the rest alone', () => {
  test.each([
    [
      'an image block',
      '![a \\* b](c)  { .x }',
      set('ImageBlock', {src: 'd'}),
      '![a \\* b](d)  { .x }'
    ],
    [
      'the first row of a body',
      '|a|\n|-|\n|b|\n|c|',
      (tree) => find(tree, 'Table').children.splice(1, 1),
      '|a|\n|-|\n|c|'
    ],
    ['a URL', untidy, set('Link', {href: 'n)'}), untidy.replace('old', 'n\\)')],
    [
      'a bracket in a link',
      untidy,
      set('Text', {value: 'c ] d'}, 2),
      untidy.replace('[c', '[c \\] d')
    ],
    [
      'a delimiter that would close an earlier one',
      '2 ** 3  \n [a](b)',
      set('Text', {value: 'a**b'}, 1),
      '2 ** 3  \n [a\\*\\*b](b)'
    ],
    [
      'text for an empty link',
      'a  \n [][^n]',
      set('Link', {children: [text('b')]}),
      'a  \n [b][^n]'
    ],
    ['text for an empty cell', '|a||', set('Cell', {children: [text('b')]}, 1), '|a|b|'],
    [
      'text above an open fence',
      '-  a\r\r ```\r\r\r',
      set('Text', {value: 'b'}),
      '-  b\r\r ```\r\r\r'
    ],
    ['a word', untidy, set('Text', {value: 'a - B '}, 1), untidy.replace('- b', '- B')],
    ['a cell', untidy, set('Text', {value: 'x|'}, 4), untidy.replace('|b', '|x\\|')],
    ['words on two lines', 'a \\-  \n# c\n  b', set('Text', {value: 'A - B'}), 'A \\-  \n# c\n  B'],
    ['a box', '- []   a\n    b', set('TaskItem', {checked: true}), '- [x]   a\n    b'],
    ['a level', '=   a \\-\nb', set('Section', {level: 2}), '==   a \\-\nb'],
    ['an id', '=   a\nb', set('Section', {attributes: [{key: 'id', value: 'x'}]}), '=   a {#x}\nb'],
    ['a name', ':::a  T\n   b\n:::', set('NamedBlock', {name: 'c'}), ':::c T\n   b\n:::'],
    [
      'code',
      '>a\n>\n> ```\n> b\n> ```',
      set('CodeBlock', {value: 'c\nd'}),
      '>a\n>\n> ```\n> c\n> d\n> ```'
    ],
    [
      'attributes for a link that ends an item',
      '-   [a](b)',
      set('Link', {attributes: [{key: 'rel', value: 'me'}]}),
      '-   [a](b){rel=me}{}{}'
    ],
    [
      'a Text cut up by a link',
      'see x.org \n# c\n   and \\- more',
      set('Paragraph', {
        children: [
          text('see '),
          node('Link', {kind: 'external', href: 'u', target: ''}, 'x.org'),
          text(' and - more')
        ]
      }),
      'see [x.org](u) \n# c\n   and \\- more'
    ],
    [
      'a new block',
      '# c\na\n\n\nb',
      (tree) => blocks(tree).unshift(paragraph('n')),
      'n\n\n# c\na\n\n\nb'
    ],
    [
      'a new item',
      '> -   a\r\n> -   b\r\n',
      (tree) => find(tree, 'List').children.splice(1, 0, node('ListItem', {}, 'n')),
      '> -   a\r\n> - n\r\n> -   b\r\n'
    ],
    [
      'a removed block',
      'a\n\n# c\nb\n# in b\nb\n\nd',
      (tree) => blocks(tree).splice(1, 1),
      'a\n\n# c\n\nd'
    ],
    ['a removed section', '= a\n# c\nb\n\n=   d\n', (tree) => blocks(tree).shift(), '=   d\n'],
    [
      'moved blocks, with their comments',
      '# file\n\n# one\n|a|\n\n# two\n>b\n\n# end\n',
      (tree) => blocks(tree).reverse(),
      '# file\n\n# two\n>b\n\n# one\n|a|\n\n# end\n'
    ],
    [
      'a block moved into a quote',
      '# c\na \nb\n\n|x|',
      (tree) => (blocks(tree)[0] = node('QuoteBlock', {}, blocks(tree)[0])),
      '# c\n> a \n> b\n\n|x|'
    ],
    [
      'a comment from a plugin',
      '|x|\n\na',
      set('Paragraph', {data: {commentsBefore: [' c']}}),
      '|x|\n\n# c\na'
    ]
  ])('%s', (_, source, change, expected) => {
    expect(edit(source, change)).toMatchObject({text: expected, messages: []})
  })
})

describe('more is written anew where an edit alone would change the meaning', () => {
  test.each([
    [
      'an open fence before a new block',
      '|x|\n\n|y|\n\n```\na\n',
      (tree) => blocks(tree).push(paragraph('n')),
      '|x|\n\n|y|\n\n```\na\n```\n\nn\n'
    ],
    [
      'the first number of a list',
      '1. a\n2. b\n',
      (tree) => find(tree, 'List').children.shift(),
      '1. b\n'
    ],
    ['text that becomes a marker', 'a \nb', set('Text', {value: '- a b'}), '\\- a \nb']
  ])('%s', (_, source, change, expected) => {
    expect(edit(source, change)).toMatchObject({text: expected, messages: []})
  })
})

test('what cannot be said is reported once, at its node', () => {
  const {text, messages} = edit('|x|\n\n```\na\n```', set('CodeBlock', {value: '```'}))
  expect(text).toBe('|x|\n\n```\n````\n```')
  expect(messages).toMatchObject([{ruleId: 'unwritable', line: 3}])
})

test('options come from the settings too', () => {
  const tree = structuredClone(fromCutdown('|a|\n|long|'))
  const compact = processor().data('settings', {padTables: false})
  expect(compact.stringify(tree)).toBe('| a |\n| long |\n')
})

describe('a line that has lost all its text goes too', () => {
  test.each([
    ['the last', '>  One \n>  two \n>  three\n\nz', 'One two', '>  One \n>  two\n\nz'],
    ['the first', '-  One \n   two \n   three', 'two three', '-  two \n   three'],
    ['one in the middle', ' One \n two \n three', 'One three', ' One \n three'],
    ['and no word is split', ' One \n two \n three', 'Everything', ' Everything']
  ])('%s', (_, source, value, expected) => {
    expect(edit(source, set('Text', {value})).text).toBe(expected)
  })
})

test('a copy with the position of its original leaves the source of that one alone', () => {
  const {text} = edit(' a  \\- b\n# c\n', (tree) => {
    blocks(tree).unshift(node('QuoteBlock', {}, structuredClone(blocks(tree)[0])))
  })
  expect(text).toBe('> a  - b\n\n a  \\- b\n# c\n')
})
