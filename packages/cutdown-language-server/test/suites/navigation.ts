import {expect, test} from 'vitest'
import {workspace} from '../client.ts'

const files = {
  'guide/index.cutdown':
    '\uFEFF= Guide\n\nFirst *words*.\n\n== Café 😀\n\nCoffee. {#cup}\n\n[up](#café-)',
  'other.cutdown': '[a](guide/#caf%C3%A9-) [b][guide] [c](/guide/index.html#cup)\n\n``[d](guide)``',
  'a b.png': ''
}

export function navigation() {
  test.each([
    ['[a](gui‸de/index.cutdown)', 'guide/index.cutdown:1'],
    ['[‸a](guide/#café-)', 'guide/index.cutdown:5 Café 😀'],
    ['[a](/guide/index.html#c‸up)', 'guide/index.cutdown:7 cup'],
    ['[a][gu‸ide]', 'guide/index.cutdown:1'],
    ['[![a](a%20b.p‸ng)](guide)', 'a b.png:1'],
    ['/a%20b.p‸ng', 'a b.png:1'],
    ['= A\n\n= A\n\n= [a](#a‸-1)', 'a.cutdown:3 A'],
    ['[a][^‸n]\n\n[^n]: first\n[^n]: last', 'a.cutdown:4 n'],
    ['~~~\r\nb: 😀\r\na:\r\n  b: 1\r\n~~~\r\n{{a.‸b}}', 'a.cutdown:4 b'],
    ['~~~toml\n[a]\nb = 1\n~~~\n{{a.‸b}}', 'a.cutdown:3 b'],
    ['~~~\na: 1\n~~~\n{{‸b}}', undefined],
    ['[a](https://example.com/‸)', undefined],
    ['[a](go‸ne)', undefined],
    ['``[a](gu‸ide)``', undefined]
  ])('the definition of %j', async (marked, expected) => {
    const {open, show} = await workspace(files)
    const location = await open('a.cutdown', marked).ask('definition')
    expect(location ? show(location) : undefined).toBe(expected)
  })

  test.each([
    [
      '= Guide\n\n== Ca‸fé 😀\n\n[up](#café-)',
      ['guide/index.cutdown:5 #café-', 'other.cutdown:1 guide/#caf%C3%A9-']
    ],
    ['text {#c‸up}', ['other.cutdown:1 /guide/index.html#cup']],
    ['= Gu‸ide', ['other.cutdown:1 guide']],
    [
      'te‸xt',
      [
        'other.cutdown:1 guide/#caf%C3%A9-',
        'other.cutdown:1 guide',
        'other.cutdown:1 /guide/index.html#cup'
      ]
    ],
    ['[a][^n] [b][^m]\n\n[^‸n]: x', ['guide/index.cutdown:1 n']],
    ['~~~\na: 1\n‸b: 2\n~~~\n{{a}} {{b}}', ['guide/index.cutdown:5 b']],
    ['{{‸a}} {{b}} \n{{a}}', ['guide/index.cutdown:1 a', 'guide/index.cutdown:2 a']]
  ])('the references of %j', async (marked, expected) => {
    const {open, show} = await workspace(files)
    const found = await open('guide/index.cutdown', marked).ask('references', {
      context: {includeDeclaration: false}
    })
    expect(found.map(show)).toEqual(expected)
  })

  test.each([
    ['[a](gu‸ide)', 'Guide\n\nFirst *words*.\n\nguide/index.cutdown'],
    ['[a](gu‸ide#café-)', 'Café 😀\n\nCoffee.\n\nguide/index.cutdown'],
    ['= Two wo‸rds', '#two-words'],
    ['[a‸][^n]\n\n[^n]: The **note**', 'The note'],
    ['~~~\na: {b: [1, 2]}\n~~~\n{{a.‸b}}', '1, 2'],
    ['{{‸a}}', '`a` has no value here']
  ])('the hover of %j', async (marked, value) => {
    const {contents} = await (await workspace(files)).open('a.cutdown', marked).ask('hover')
    expect(contents).toEqual({kind: 'plaintext', value})
  })

  test('links open files and web pages, and nothing else', async () => {
    const {open, uriOf} = await workspace(files)
    const links = await open(
      'a.cutdown',
      '[a](guide) [b](https://example.com) [c](command:x) [d](gone)'
    ).ask('documentLink')
    expect(links.map(({target}) => target)).toEqual([
      uriOf('guide/index.cutdown'),
      'https://example.com'
    ])
  })

  test('workspace symbols leave out the closed files outside its folders', async () => {
    const {server} = await workspace()
    const outside = await workspace(files, server, false)
    await outside.open('a.cutdown', '= Chafé\n\n[a](guide)').diagnostics()
    const symbols = await server.connection.sendRequest('workspace/symbol', {query: 'CAFÉ'})
    expect(symbols.map(({name}) => name)).toEqual(['Chafé'])
  })

  test('workspace symbols are the headings of all files that are not ignored', async () => {
    const {open, show, server} = await workspace({
      ...files,
      '.cutdownignore': 'no.*',
      'no.cutdown': '= Café',
      'node_modules/a.cutdown': '= Café'
    })
    open('a.cutdown', '= Chafé')
    const symbols = await server.connection.sendRequest('workspace/symbol', {query: 'CAFÉ'})
    expect(symbols.map(({location}) => show(location))).toEqual([
      'guide/index.cutdown:5 == Café 😀',
      'a.cutdown:1 = Chafé'
    ])
  })
}
