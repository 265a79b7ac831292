import {tokenize} from 'cutdown-tokenizer'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {cutdownParse, fromCutdown, fromTokens, toSpecResult} from '../src/index.ts'

/** Each node below the Page, as its type and its own text. */
function slices(source) {
  const walk = (node) => [
    `${node.type} ${source.slice(node.position.start.offset, node.position.end.offset)}`,
    ...(node.children ?? []).flatMap(walk)
  ]
  return fromCutdown(source).children[0].children.flatMap(walk)
}

const blocksOf = (source, options?) => fromCutdown(source, options).children[0].children

describe('the tree', () => {
  test('has a Heading as the first child of a Section, and a Meta where it stands', () => {
    expect(blocksOf('= A {#a}\n~~~\nb: 1\n~~~\nc')).toMatchObject([
      {
        type: 'Section',
        level: 1,
        attributes: [{key: 'id', value: 'a'}],
        children: [{type: 'Heading'}, {type: 'Meta', value: 'b: 1\n'}, {type: 'Paragraph'}]
      }
    ])
  })

  test('has rows as the children of a Table', () => {
    const [table] = blocksOf('| a |\n|-:|\n| b | c |')
    expect(table.align).toEqual(['right', 'left'])
    expect(table.children.map((row) => row.head)).toEqual([true, undefined])
  })

  test('has no `attributes` where there are none', () => {
    expect(blocksOf('a {}')[0]).not.toHaveProperty('attributes')
  })

  test('is plain JSON, and the same from tokens', () => {
    const source = '= A\n\n- **b**{.c} d\n\n--- e'
    const tree = fromCutdown(source)
    expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree)
    expect(fromTokens(tokenize(source))).toStrictEqual(tree)
  })

  test('groups files by the lists in `fileGroups`', () => {
    const blocks = blocksOf('/a.WEBM\n/b.mp4\n/c.png', {fileGroups: {video: ['webm']}})
    expect(blocks.map((block) => block.group)).toEqual(['video', undefined, 'image'])
  })
})

describe('positions', () => {
  test.each([
    ['** a **{.b} c', ['Paragraph ** a **{.b} c', 'Emphasis ** a **{.b}', 'Text a', 'Text  c']],
    ['> a\r\n> b\r\n>\r\n', ['QuoteBlock > a\r\n> b\r\n>', 'Paragraph a\r\n> b', 'Text a\r\n> b']],
    ['\uFEFF= a\n\nb\n\n', ['Section = a\n\nb', 'Heading = a', 'Text a', 'Paragraph b', 'Text b']],
    ['| a ||', ['Table | a ||', 'Row | a ||', 'Cell a', 'Text a', 'Cell ']],
    [' - a {.b}\n\n', ['List - a {.b}', 'ListItem - a {.b}', 'Text a']],
    ['```\na\n```  \n', ['CodeBlock ```\na\n```']]
  ])('slice %j into each node’s own text', (source, expected) => {
    expect(slices(source)).toEqual(expected)
  })

  test('count a byte order mark as an offset, but not as a column', () => {
    expect(blocksOf('\uFEFF😀')[0].position).toEqual({
      start: {line: 1, column: 1, offset: 1},
      end: {line: 1, column: 3, offset: 3}
    })
  })
})

describe('messages', () => {
  test('have a source, a code, a place and a note, and come in source order', () => {
    const file = new VFile()
    fromCutdown(':::a\nb {#c #d}', {file})
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['CDN-0004', 'CDN-0020'])
    expect(file.messages[1]).toMatchObject({
      source: 'cutdown',
      fatal: false,
      note: 'The first id is kept.',
      place: {start: {line: 2, column: 7}, end: {line: 2, column: 9}}
    })
  })

  test('are errors under `strict`, and parsing goes on', () => {
    const file = new VFile()
    expect(toSpecResult('```', {file, strict: true}).diagnostics[0].level).toBe('error')
    expect(file.messages[0].fatal).toBe(true)
  })

  test('are cut off in the file, but not in the canonical result', () => {
    const file = new VFile()
    expect(toSpecResult('{{a b}}'.repeat(1500), {file}).diagnostics).toHaveLength(1500)
    expect(file.messages).toHaveLength(1001)
    expect(file.messages.at(-1)).toMatchObject({
      ruleId: 'too-many-messages',
      reason: 'There are 500 more messages'
    })
  })

  test('tell of a token that no handler takes, whose text stays', () => {
    const tokenize = (scanner, line) => (scanner.token('odd', line.start, line.end), true)
    const extensions = [{name: 'odd', block: [{name: 'odd', firstCharacters: '%', tokenize}]}]
    const file = new VFile()
    expect(blocksOf('% a', {extensions, file})).toMatchObject([
      {type: 'Paragraph', children: [{type: 'Text', value: '% a'}]}
    ])
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['unknown-token'])
  })
})

describe('bytes', () => {
  const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))

  test('are read as UTF-8, a typed U+FFFD included', () => {
    expect(blocksOf(bytes('\uFEFFé\uFFFD'))[0].children[0].value).toBe('é\uFFFD')
  })

  test('lose only the first of two byte order marks', () => {
    expect(blocksOf(bytes('\uFEFF\uFEFFa'))[0].children[0].value).toBe('\uFEFFa')
  })

  test('that are not UTF-8 are an error with a place', () => {
    const file = new VFile({path: 'a.cutdown', value: bytes('\uFFFD\ncaf', [0xe9], '!')})
    expect(() => unified().use(cutdownParse).parse(file)).toThrow('0xE9')
    expect(file.messages).toMatchObject([
      {ruleId: 'invalid-encoding', fatal: true, line: 2, column: 4, file: 'a.cutdown'}
    ])
  })
})

describe('the canonical result', () => {
  test('has sorted keys, and leaves out our own messages', () => {
    expect(JSON.stringify(toSpecResult('~~~js\n~~~'))).toBe(
      '{"ast":{"children":[{"children":[],"meta":{"format":"yaml","raw":"","type":"Meta"},' +
        '"type":"Page"}],"type":"Document"},"cutdown_version":"0.3.6","diagnostics":[],' +
        '"profile":{"base":"core"}}'
    )
  })

  test('names each extension once, sorted', () => {
    const extensions = [{name: 'b'}, {name: 'a'}, {name: 'b'}]
    expect(toSpecResult('', {extensions}).profile).toEqual({base: 'core', extensions: ['a', 'b']})
  })
})

describe('cutdownParse', () => {
  function firstMessage(processor) {
    const file = new VFile('```')
    processor.parse(file)
    return file.messages[0]
  }

  test('reads the settings, then its own options', () => {
    const strict = () => unified().data('settings', {strict: true})
    expect(firstMessage(strict().use(cutdownParse)).fatal).toBe(true)
    expect(firstMessage(strict().use(cutdownParse, {strict: false})).fatal).toBe(false)
  })

  test('puts the edition and the profile on the file', () => {
    const file = new VFile('')
    unified()
      .use(cutdownParse)
      .data('cutdownExtensions', [{name: 'a'}])
      .parse(file)
    expect(file.data.cutdown).toEqual({
      edition: '0.3.6',
      profile: {base: 'core', extensions: ['a']}
    })
  })
})
