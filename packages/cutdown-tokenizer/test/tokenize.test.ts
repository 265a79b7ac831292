import {describe, expect, test} from 'vitest'
import {tokenize} from '../src/index.ts'

/** The tokens as nested text: `type(children)`, or `type:"source"` for one that holds none. */
function outline(source, options?) {
  let text = ''
  let entered
  for (const [kind, token] of tokenize(source, options)) {
    if (kind === 'enter') text += `${entered ? '(' : ' '}${token.type}`
    else text += entered ? `:${JSON.stringify(source.slice(token.start, token.end))}` : ')'
    entered = kind === 'enter'
  }
  return text.trim()
}

describe('tokens', () => {
  test('an empty source has none', () => {
    expect([...tokenize('')]).toEqual([])
  })

  test('a byte order mark, comments and line endings have their own', () => {
    expect(outline('\uFEFF# c\r\n\r\na')).toBe(
      'byteOrderMark:"\uFEFF" comment:"# c" lineEnding:"\\r\\n" lineEndingBlank:"\\r\\n" paragraph(text:"a")'
    )
  })

  test('quote marks and comments stand inside the span that runs over them', () => {
    expect(outline('> **a \n# c\n> b**')).toBe(
      'quoteBlock(quoteMarker:">" whitespace:" " paragraph(emphasis(marker:"**" text:"a" ' +
        'joiningSpace:" " lineEnding:"\\n" comment:"# c" lineEnding:"\\n" quoteMarker:">" ' +
        'whitespace:" " text:"b" marker:"**")))'
    )
  })

  test('a blank line stands in the container that it parts', () => {
    expect(outline(' - a\n\n - b\n\nc')).toBe(
      'whitespace:" " list(listItem(bulletMarker:"-" whitespace:" " content(text:"a")) ' +
        'lineEnding:"\\n" lineEndingBlank:"\\n" whitespace:" " ' +
        'listItem(bulletMarker:"-" whitespace:" " content(text:"b"))) ' +
        'lineEnding:"\\n" lineEndingBlank:"\\n" paragraph(text:"c")'
    )
  })

  test('an opener that never closes leaves only text', () => {
    expect(outline('**[a')).toBe('paragraph(text:"**" text:"[" text:"a")')
  })

  test('attributes are told apart by what they bind to', () => {
    expect(outline('::a{#b} c {d="\\""}')).toBe(
      'paragraph(span(marker:"::" name:"a") attributes(marker:"{" attributeId:"#b" marker:"}") ' +
        'text:" c" whitespace:" " blockAttributes(marker:"{" attribute(attributeKey:"d" marker:"=" ' +
        'attributeValue(marker:"\\"" escape:"\\\\\\"" marker:"\\"")) marker:"}"))'
    )
  })

  test('problems carry offsets', () => {
    expect(tokenize('a\n\n--- b').problems).toMatchObject([{code: 'CDN-0010', start: 7, end: 8}])
  })

  test('anything but a string is refused', () => {
    expect(() => tokenize(undefined)).toThrow('Expected Cutdown source as a string')
  })
})

describe('extensions', () => {
  const using = (extension) => ({extensions: [{name: 'test', ...extension}]})

  test('a construct is tried only at its first characters', () => {
    const tried = []
    const inline = [
      {name: 'a', firstCharacters: '%→', tokenize: (_, start) => void tried.push(start)}
    ]
    tokenize('a % b → ``%`` \\%', using({inline}))
    expect(tried).toEqual([2, 6])
  })

  test('a construct that takes nothing cannot stall the scanner', () => {
    const inline = [{name: 'a', firstCharacters: '%', tokenize: (_, start) => start}]
    expect(outline('%%', using({inline}))).toBe('paragraph(text:"%%")')
  })

  test('what a block leaves without a token is text', () => {
    const block = [{name: 'a', firstCharacters: '%', tokenize: () => true}]
    expect(outline('% left\n', using({block}))).toBe('text:"% left" lineEnding:"\\n"')
  })

  test.each([
    ['heading', '= a'],
    ['thematicBreak', '---'],
    ['codeBlock', '```\na'],
    ['mathBlock', '$$$\na'],
    ['meta', '~~~\na'],
    ['namedBlock', ':::a'],
    ['quoteBlock', '> a'],
    ['list', '- a'],
    ['table', '| a |'],
    ['refDefinition', '[^a]: b'],
    ['fileRef', '/a.png'],
    ['comment', '# a'],
    ['escape', '\\*'],
    ['textBreak', 'a\\\nb'],
    ['emphasis', '**a**'],
    ['strong', '__a__'],
    ['strikethrough', '~~a~~'],
    ['quoteInline', '""a"" \'\'b\'\''],
    ['codeInline', '``a``'],
    ['mathInline', '$$a$$'],
    ['link', '[a](b) ![c][d]'],
    ['span', '::a'],
    ['variable', '{{a.b}} c'],
    ['attributes', 'a {.b}']
  ])('with `%s` off, its source is text', (name, source) => {
    const types = (options) => new Set(tokenize(source, options).list.map(({type}) => type))
    const plain = new Set(['paragraph', 'text', ...(source.includes('\n') ? ['lineEnding'] : [])])
    expect(types(undefined)).not.toEqual(plain)
    expect(types(using({disable: [name]}))).toEqual(plain)
  })

  test('images turn off apart from links', () => {
    const off = (name) => outline('![a](b)', using({disable: [name]}))
    expect(off('imageBlock')).toMatch(/^paragraph\(imageInline/)
    expect(off('imageInline')).toMatch(/^paragraph\(text:"!" externalLink/)
    expect(off('link')).toMatch(/^imageBlock/)
  })

  test('a misspelt name is an error that lists the names', () => {
    expect(() => tokenize('', using({disable: ['headings']}))).toThrow(/`headings`.* heading, /)
  })
})
