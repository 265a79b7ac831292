import {expect, test} from 'vitest'
import {workspace} from '../client.ts'

const outline =
  '= A 😀\n\ntext\n\n=== B\n\n:::n\n== C\n- a\n  - b\n:::\n\n= \n# x\n# y\n```\ncode\n'

export function editing() {
  test.each([
    ['quick\n‸', 'quick \n'],
    ['😀 quick\r\n‸', '😀 quick \r\n'],
    ['quick\n‸ brown', 'quick \nbrown'],
    ['quick\n‸brown', 'quick \nbrown'],
    ['quick \n‸', 'quick \n'],
    ['quick \n\n‸', 'quick\n\n'],
    ['quick \r\n\r\n‸', 'quick\r\n\r\n'],
    ['東京です。\n‸', '東京です。\n'],
    ['```\n  code\n‸\n```', '```\n  code\n\n```'],
    ['```\n  - code\n    ‸\n```', '```\n  - code\n    \n```'],
    ['= Title\n‸', '= Title\n'],
    ['> a\n‸', '> a \n> '],
    ['> a\n> ‸', '> a \n> '],
    ['> a \n> \n‸', '> a\n\n'],
    ['- a\r\n‸', '- a\r\n- '],
    ['- a\n  1. b\n  ‸', '- a\n  1. b\n  2. '],
    ['- a\n- \n‸', '- a\n\n'],
    ['- a\n- ‸', '- a\n- '],
    ['- a\n‸ b', '- a \n  b']
  ])('Enter that left %j', async (marked, expected) => {
    const page = (await workspace()).open('a.cutdown', marked)
    expect(page.apply(await page.ask('onTypeFormatting', {ch: '\n', options: {}}))).toBe(expected)
  })

  test('Enter inside a word leaves it one word', async () => {
    const {open} = await workspace()
    open('a.cutdown', 'breakwater')
    const page = open('a.cutdown', 'break\n‸water')
    expect(await page.ask('onTypeFormatting', {ch: '\n', options: {}})).toEqual([])
  })

  test('formatting is that of the command, in edits that leave the words alone', async () => {
    const source = '=   Title\r\n\r\n\r\none 😀 two three four\r\n\r\n|a|b|\r\n|-|-|\r\n'
    const {open, run} = await workspace({
      '.cutdownrc': '{"settings": {"width": 12}}',
      'a.cutdown': source
    })
    const page = open('a.cutdown')
    const edits = await page.ask('formatting', {options: {}})
    expect(page.apply(edits)).toBe((await run('cutdown format a.cutdown')).stdout)
    expect(edits.map(({range}) => page.slice(range)).join('')).not.toMatch(/\w/)
  })

  test('the outline nests headings', async () => {
    const page = (await workspace()).open('a.cutdown', outline)
    const names = (symbols) => symbols.map(({name, children}) => [name, ...names(children)])
    const symbols = await page.ask('documentSymbol')
    expect(names(symbols)).toEqual([['A 😀', ['B', ['C']]], ['=']])
    expect(page.slice(symbols[0].range)).toBe(outline.slice(0, outline.indexOf('\n\n= \n')))
  })

  test('sections, blocks, items and comments fold', async () => {
    const ranges = await (await workspace()).open('a.cutdown', outline).ask('foldingRange')
    expect(ranges.map(({startLine, endLine}) => `${startLine}-${endLine}`).join(' ')).toBe(
      '0-10 4-10 6-10 7-9 8-9 12-16 15-16 13-14'
    )
  })

  test('a selection grows from the text to the document', async () => {
    const page = (await workspace()).open('a.cutdown', '= A\n\n- x **b‸c** y\n- z\n\n= B')
    const texts = []
    let [each] = await page.ask('selectionRange', {positions: [page.position]})
    for (; each; each = each.parent) texts.push(page.slice(each.range))
    expect(texts.slice(0, -1)).toEqual([
      'bc',
      '**bc**',
      'x **bc** y',
      '- x **bc** y',
      '- x **bc** y\n- z',
      '= A\n\n- x **bc** y\n- z'
    ])
  })

  test('semantic tokens are the tokenizer’s', async () => {
    const {open, server} = await workspace()
    const page = open('a.cutdown', '= 😀 **a**\r\n# c\r\n__b\r\nc__ ** [d](e){.f}')
    const {tokenTypes, tokenModifiers} = server.capabilities.semanticTokensProvider.legend
    const {data} = await page.ask('semanticTokens/full')
    const found = []
    for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
      const [down, right, length, type, bits] = data.slice(index)
      line += down
      character = down ? right : character + right
      const text = page.slice({
        start: {line, character},
        end: {line, character: character + length}
      })
      const names = [tokenTypes[type], ...tokenModifiers.filter((_, bit) => bits & (1 << bit))]
      if (names[0] !== 'operator') found.push(`${text}: ${names.join(' ')}`)
    }
    expect(found).toEqual([
      '😀 : class heading',
      'a: type heading emphasis',
      '# c: comment',
      'b: type strong',
      'c: type strong',
      'e: function',
      '.f: property'
    ])
  })

  test('the preview has lines, and is safe whatever the settings say', async () => {
    const settings = {
      allowDangerousAttributes: true,
      allowDangerousProtocol: true,
      variables: {v: '<b>'}
    }
    const {open} = await workspace({'.cutdownrc': JSON.stringify({settings})})
    const html = await open('a.cutdown', '= A\n\n[a](javascript:x){onclick=x} {{v}}').preview()
    expect(html).toBe(
      '<h1 id="a" data-line="0">A</h1>\n<p data-line="2"><a data-onclick="x" data-line="2">a</a> &#x3C;b></p>'
    )
  })
}
