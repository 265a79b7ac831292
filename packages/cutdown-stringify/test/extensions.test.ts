import {expect, test} from 'vitest'
import {format} from '../src/index.ts'
import {bare, document, edit, find, node, paragraph, read, write} from './support.ts'

const block = (name, marker, tokenize) => ({
  name,
  firstCharacters: marker[0],
  tokenize(scanner, line) {
    if (!scanner.source.startsWith(marker, line.start)) return false
    scanner.enter(name, line.start)
    scanner.token('marker', line.start, line.start + marker.length)
    tokenize(scanner, line, scanner.findAttributes(line.start, line.end))
    return true
  }
})

/** One construct for each shape that a writer can return. */
const extension = {
  name: 'shapes',
  inline: [
    {
      name: 'ticket',
      firstCharacters: '%',
      tokenize(scanner, start) {
        const [digits] = /^\d*/.exec(scanner.source.slice(start + 1, scanner.end))
        if (!digits || /\w/.test(scanner.source.charAt(start - 1))) return undefined
        scanner.token('ticket', start, start + 1 + digits.length)
        scanner.acceptAttributes()
        return start + 1 + digits.length
      }
    },
    {
      name: 'mark',
      firstCharacters: '+',
      tokenize(scanner, start) {
        if (!scanner.source.startsWith('++', start)) return undefined
        scanner.delimiter('mark', start, start + 2)
        return start + 2
      }
    }
  ],
  block: [
    block('contents', '&toc', (scanner, line, attributes) => {
      scanner.attributes(attributes, line.end)
      scanner.exit()
    }),
    block('caption', '?? ', (scanner, line, attributes) => {
      scanner.inline(line.start + 3, attributes < line.end ? attributes - 1 : line.end)
      scanner.attributes(attributes, line.end)
      scanner.exit()
    }),
    block('box', '<<', (scanner, line, attributes) => {
      scanner.attributes(attributes, line.end)
      const unclosed = {code: 'open-box', reason: 'Open', recovery: '', ...line}
      scanner.openContainer({closer: ';;', unclosed})
    })
  ],
  fromTokens: {
    ticket: (token, build) => ({type: 'Ticket', value: build.slice(token).slice(1)}),
    mark: (token, build) => ({type: 'Mark', children: build.inlines(token)}),
    contents: () => ({type: 'Contents'}),
    caption: (token, build) => ({type: 'Caption', children: build.inlines(token)}),
    box: (token, build) => ({type: 'Box', children: build.blocks(token)})
  },
  toCutdown: {
    inline: {Ticket: ({value}) => `%${value}`, Mark: () => ({before: '++', after: '++'})},
    block: {
      Contents: () => '&toc',
      Caption: () => ({before: '?? '}),
      Box: () => ({open: '<<', close: ';;'})
    }
  }
}

const options = {extensions: [extension]}
const ticket = (value, fields?) => ({type: 'Ticket', value, ...fields})
const id = {attributes: [{key: 'id', value: 'a'}]}

test.each([
  ['an inline node', paragraph(ticket('1', id), ' b'), '%1{#a} b'],
  ['text that looks like it', paragraph('%1, 5% and a%2'), '\\%1, 5% and a%2'],
  ['text that would run into it', paragraph('a', ticket('1'), '2'), 'a\n%1{}2'],
  ['inline children', paragraph(node('Mark', id, 'a++'), '.'), '++a+\\+++{#a}.'],
  ['a block', {type: 'Contents', ...id}, '&toc {#a}'],
  ['text that looks like a block', paragraph('&toc'), '\\&toc'],
  ['a block of text', node('Caption', id, '**a**'), '?? \\**a** {#a}'],
  ['a container', node('Box', id, paragraph('a'), paragraph('b')), '<< {#a}\na\n\nb\n;;'],
  ['text that would close it', node('Box', {}, paragraph(';;')), '<<\n;\n;\n;;']
])('an extension writes %s', (_, block, expected) => {
  expect(write(document(block), options)).toEqual({text: `${expected}\n`, messages: []})
  expect(read(expected, options)).toEqual(bare(document(block)))
})

test('a node that its own syntax does not read back has a message', () => {
  expect(write(paragraph(ticket('x')), options).messages).toMatchObject([{ruleId: 'unwritable'}])
})

test('a disabled construct needs no escape', () => {
  const extensions = [{name: 'plain', disable: ['heading', 'span']}]
  expect(write(paragraph('= std::vector'), {extensions}).text).toBe('= std::vector\n')
})

test('an edit in the nodes of an extension leaves the rest alone', () => {
  const source = '<<\n   ?? a \\- ++%1++\n;;'
  const {text} = edit(source, (tree) => (find(tree, 'Ticket').value = '2'), options)
  expect(text).toBe(source.replace('1', '2'))
})

test('the formatter moves the block of an extension, and leaves its layout', () => {
  expect(format('>   <<\n>     a  %1 { .b }\n# c\n>   ;;\n>&toc', options)).toBe(
    '> <<\n>   a  %1 { .b }\n# c\n> ;;\n>\n> &toc\n'
  )
})
