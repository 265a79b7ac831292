import {fromCutdown, mentionExtension, toPandoc} from 'cutdown'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'

const none = ['', [], []]
const str = (c) => ({t: 'Str', c})
const space = {t: 'Space'}

function convert(source, options = {}) {
  const file = new VFile(source)
  const document = toPandoc(fromCutdown(source, options), {...options, file})
  const messages = file.messages.map(({ruleId, line, column}) => `${line}:${column} ${ruleId}`)
  return {...document, messages, inlines: document.blocks[0]?.c}
}

describe('running text', () => {
  test.each([
    ['a  b', [str('a'), space, str('b')]],
    ['a\u2028\fb', [str('a'), space, str('b')]],
    ['**a**', [{t: 'Emph', c: [str('a')]}]],
    ['__a__', [{t: 'Strong', c: [str('a')]}]],
    ['~~a~~', [{t: 'Strikeout', c: [str('a')]}]],
    ['""a""', [{t: 'Quoted', c: [{t: 'DoubleQuote'}, [str('a')]]}]],
    ["''a''", [{t: 'Quoted', c: [{t: 'SingleQuote'}, [str('a')]]}]],
    ['$$x^2$$', [{t: 'Math', c: [{t: 'InlineMath'}, 'x^2']}]],
    ['``a``{#b .c d=e}', [{t: 'Code', c: [['b', ['c'], [['d', 'e']]], 'a']}]],
    ['a\\\nb', [str('a'), {t: 'LineBreak'}, str('b')]],
    [
      '::icon {name=cup} a',
      [{t: 'Span', c: [['', ['icon'], [['name', 'cup']]], []]}, space, str('a')]
    ],
    ['[a](b){title=c}', [{t: 'Link', c: [none, [str('a')], ['b', 'c']]}]],
    ['[][guide]', [{t: 'Link', c: [none, [str('guide')], ['guide', '']]}]],
    ['[a][#b]', [{t: 'Span', c: [['', [], [['data-tag', 'b']]], [str('a')]]}]],
    ['**2**{.sup}', [{t: 'Span', c: [['', ['sup'], []], [{t: 'Superscript', c: [str('2')]}]]}]]
  ])('%j', (source, inlines) => {
    expect(convert(source)).toMatchObject({inlines, messages: []})
  })
})

describe('blocks', () => {
  test('a heading has the id that it has in HTML', () => {
    const {blocks} = convert('= Setup\n\n== Other {#setup .a}')
    expect(blocks).toEqual([
      {t: 'Header', c: [1, ['setup-1', [], []], [str('Setup')]]},
      {t: 'Header', c: [2, ['setup', ['a'], []], [str('Other')]]}
    ])
  })

  test('a named block is a Div, and a paragraph with attributes gets one', () => {
    const paragraph = {t: 'Div', c: [['', [], [['lang', 'nl']]], [{t: 'Para', c: [str('a')]}]]}
    expect(convert(':::note {#n}\na {lang=nl}\n:::').blocks).toMatchObject([
      {t: 'Div', c: [['n', ['note'], []], [paragraph]]}
    ])
  })

  test('lists keep their start and their boxes', () => {
    expect(convert('3. a\n\ntext\n\n- [x] b').blocks).toMatchObject([
      {t: 'OrderedList', c: [[3, {}, {}], [[{t: 'Plain', c: [str('a')]}]]]},
      {t: 'Para'},
      {t: 'BulletList', c: [[{t: 'Plain', c: [str('☒'), space, str('b')]}]]}
    ])
  })

  test('only a wide table has widths, and a lost alignment is reported', () => {
    const columns = (source) => convert(source).blocks[0].c[2]
    expect(columns('| a | b |\n|:-:|--:|')).toEqual([
      [{t: 'AlignCenter'}, {t: 'ColWidthDefault'}],
      [{t: 'AlignRight'}, {t: 'ColWidthDefault'}]
    ])
    const [narrow, wide] = columns(`| a | ${'word '.repeat(20)}|`).map(([, {c}]) => c)
    expect(narrow).toBeLessThan(wide)
    expect(narrow + wide).toBeCloseTo(1)
    expect(convert('| a |\n|--.|').messages).toEqual(['1:1 not-in-pandoc'])
  })

  test('widths follow what is printed, and each column has room for its longest word', () => {
    const widths = (source) => convert(source).blocks[0].c[2].map(([, {c}]) => c)
    expect(widths(`| [a](${'b'.repeat(80)}) | c${' '.repeat(80)}|`)).toEqual([undefined, undefined])
    const [name] = widths(`| ${'n'.repeat(30)} |${` ${'word '.repeat(20)}|`.repeat(2)}`)
    expect(name).toBeGreaterThan(30 / 72)
  })

  test('a short row is filled to the width of its table', () => {
    const [, , , , [[, , , rows]]] = convert('| a | b | c |\n| d |').blocks[0].c
    expect(rows[1][1].map(([, , , columnSpan]) => columnSpan)).toEqual([1, 2])
  })
})

describe('notes and citations', () => {
  const note = (text) => ({t: 'Note', c: [{t: 'Para', c: [str(text)]}]})

  test('a note stands at each of its marks', () => {
    expect(convert('a[][^n][][^n]\n\n[^n]: b')).toMatchObject({
      blocks: [{t: 'Para', c: [str('a'), note('b'), note('b')]}],
      messages: []
    })
  })

  test('notes that refer to each other come one after the other', () => {
    const {inlines, messages} = convert('[][^a]\n\n[^a]: x[][^b]\n[^b]: y[][^a]')
    expect(inlines).toEqual([note('x'), note('y')])
    expect(messages).toEqual(['3:8 not-in-pandoc', '4:8 not-in-pandoc'])
  })

  test('a missing note and an unused one keep their text', () => {
    expect(convert('[][^a]\n\n[^b]: c')).toMatchObject({
      blocks: [{c: [str('[^a]')]}, {c: [str('c')]}],
      messages: ['1:1 undefined-reference', '3:1 not-in-pandoc']
    })
  })

  test('the repeats of a long note are bounded', () => {
    const {messages} = convert(`${'[][^a]'.repeat(200)}\n\n[^a]: ${'x'.repeat(100_000)}`)
    expect(messages.length).toBeGreaterThan(20)
  })

  test('a citation follows the text of its link', () => {
    expect(convert('[Knuth][@tex84]').inlines).toMatchObject([
      str('Knuth'),
      space,
      {t: 'Cite', c: [[{citationId: 'tex84'}], [str('[@tex84]')]]}
    ])
  })
})

describe('Meta and variables', () => {
  test('data is text, and never markup', () => {
    const {meta} = convert('~~~\ntitle: "*a* \\\\b"\ndraft: true\nlist: [1, ~]\nmap: {a: b}\n~~~')
    expect(meta).toEqual({
      title: {t: 'MetaInlines', c: [str('*a*'), space, str('\\b')]},
      draft: {t: 'MetaBool', c: true},
      list: {t: 'MetaList', c: [{t: 'MetaInlines', c: [str('1')]}]},
      map: {t: 'MetaMap', c: {a: {t: 'MetaInlines', c: [str('b')]}}}
    })
  })

  test('variables are filled in, and the tree stays as it was', () => {
    const tree = fromCutdown('~~~\na: x\n~~~\n\n{{a}}{{b}}')
    const before = structuredClone(tree)
    expect(toPandoc(tree, {variables: {b: 'y'}}).blocks[0].c).toEqual([str('x'), str('y')])
    expect(tree).toEqual(before)
  })

  test("an unknown variable and a later page's Meta are reported", () => {
    expect(convert('{{a}}\n\n---\n\n~~~\nb: c\n~~~').messages).toHaveLength(2)
  })
})

describe('safety', () => {
  test('a URL that can run code is left out', () => {
    expect(convert('[a](javascript:b)')).toMatchObject({
      inlines: [{t: 'Span', c: [none, [str('a')]]}],
      messages: ['1:1 unsafe-url']
    })
  })

  test('an attribute that a writer would act on gets a prefix, unless it is trusted', () => {
    const source = '![a](b){onload=c page="1]{\\\\input x" width=5} d'
    const keys = (options) => convert(source, options).inlines[0].c[0][2].map(([key]) => key)
    expect(keys()).toEqual(['data-onload', 'data-page', 'width'])
    expect(keys({allowDangerousAttributes: true})).toEqual(['onload', 'page', 'width'])
  })
})

describe('extensions', () => {
  const mention = mentionExtension({url: '/{name}'})

  test('`toPandoc` has a handler for each node type', () => {
    expect(convert('@ann{#a}', {extensions: [mention]}).inlines).toEqual([
      {t: 'Link', c: [['a', ['mention'], []], [str('@ann')], ['/ann', '']]}
    ])
  })

  test('a node with no handler keeps its text', () => {
    expect(convert('@ann', {extensions: [{...mention, toPandoc: null}]})).toMatchObject({
      inlines: [str('ann')],
      messages: ['1:1 unknown-node']
    })
  })
})

test('every option takes null', () => {
  const options = {
    apiVersion: null,
    extensions: null,
    file: null,
    resolveLink: null,
    variables: null
  }
  const tree = fromCutdown('[a](b)')
  expect(toPandoc(tree, options)).toEqual(toPandoc(tree, null))
})
