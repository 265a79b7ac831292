import {symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {eventually, workspace} from '../client.ts'

async function rename(files, marked, newName) {
  const {open, outcome} = await workspace(files)
  return outcome(await open('a.cutdown', marked).ask('rename', {newName}))
}

async function move(files, ...moves) {
  const {server, uriOf, outcome} = await workspace(files)
  const list = moves.map(([from, to]) => ({oldUri: uriOf(from), newUri: uriOf(to)}))
  return outcome(await server.connection.sendRequest('workspace/willRenameFiles', {files: list}))
}

export function renaming() {
  test('a heading takes its links along, and so does one whose number changes', async () => {
    const files = {
      'sub/b.cutdown':
        '😀 [a](../a.html?q#use:~:text=x)\r\n\r\n[b](../a#use-1) [c](#use) [d](/a#use)'
    }
    expect(await rename(files, '= U‸se {.c}\n\n= Use\n\n[a](#use)', 'Größe **x**')).toEqual({
      'a.cutdown': '= Größe **x** {.c}\n\n= Use\n\n[a](#größe-x)',
      'sub/b.cutdown':
        '😀 [a](../a.html?q#größe-x:~:text=x)\r\n\r\n[b](../a#use) [c](#use) [d](/a#größe-x)'
    })
  })

  test('a file with a symbolic link to it is edited once', async () => {
    const {open, outcome, path, server} = await workspace({'c.cutdown': '= Twin\n\n[a](a#old)'})
    symlinkSync('c.cutdown', path('b.cutdown'))
    const twins = () => server.connection.sendRequest('workspace/symbol', {query: 'Twin'})
    await eventually(twins).toHaveLength(2)
    const edit = await open('a.cutdown', '= O‸ld').ask('rename', {newName: 'Newer'})
    expect(outcome(edit)).toEqual({'a.cutdown': '= Newer', 'c.cutdown': '= Twin\n\n[a](a#newer)'})
  })

  test('a heading is renamed from a link to it', async () => {
    const {open, outcome} = await workspace({'b.cutdown': '\uFEFF= Café'})
    const page = open('a.cutdown', '[a](b#caf‸%C3%A9)')
    const {range, placeholder} = await page.ask('prepareRename')
    expect([page.slice(range), placeholder]).toEqual(['caf%C3%A9', 'Café'])
    expect(outcome(await page.ask('rename', {newName: 'Thé'}))).toEqual({
      'a.cutdown': '[a](b#th%C3%A9)',
      'b.cutdown': '= Thé'
    })
  })

  test.each([
    ['= ‸A {#a}\n\n[a](#a)', '= b {#a}\n\n[a](#a)'],
    ['= A {#‸a}\n\n[a](#a)', '= A {#b}\n\n[a](#b)'],
    ['text {id="a"}\n\n[a](#‸a)', 'text {id="b"}\n\n[a](#b)'],
    ['=‸ [a](#a)', '= b'],
    ['[a][^‸a] [c][^c]\n\n[^a]: x', '[a][^b] [c][^c]\n\n[^b]: x']
  ])('%j', async (marked, expected) => {
    const result = await rename({}, marked, 'b')
    expect(result).toEqual({'a.cutdown': expected})
  })

  test.each([
    ['= ‸A', 'b\n\nc', 'cannot stand there as a heading'],
    ['= ‸A', ' ', 'cannot stand there as a heading'],
    ['a {#‸a}', 'b c', 'cannot stand there as an id'],
    ['a {#‸a}\n\n= B', 'b', 'has the id `b` already'],
    ['[a][^‸a]', 'b c', 'may hold only'],
    ['[a][^‸a] [b][^b]', 'b', 'a note `b` already'],
    ['[a](‸b)', 'c', 'a file at `c` already']
  ])('%j cannot become %j', async (marked, name, reason) => {
    await expect(rename({'b.cutdown': '', 'c.cutdown': ''}, marked, name)).rejects.toThrow(reason)
  })

  test('a file that moves keeps the links to it and from it, each in its style', async () => {
    const files = {
      'a.cutdown':
        '[a](b.cutdown#x) [b](./b.html?q) [c][b] [d](/b) [e](../b/) [f](other) [g](gone)',
      'b.cutdown':
        '[a](./a.cutdown) ![b](i%20x.png) [c](b#x) [d](#x) [e](/a) [f](https://example.com/a)',
      'other.cutdown': '[a](a)',
      'i x.png': ''
    }
    expect(await move(files, ['b.cutdown', 'new/b (2).cutdown'])).toEqual({
      'a.cutdown':
        '[a](new/b%20%282%29.cutdown#x) [b](./new/b%20%282%29.html?q) [c](new/b%20%282%29) [d](/new/b%20%282%29) [e](../new/b%20%282%29/) [f](other) [g](gone)',
      'b.cutdown':
        '[a](../a.cutdown) ![b](../i%20x.png) [c](b%20%282%29#x) [d](#x) [e](/a) [f](https://example.com/a)'
    })
  })

  test('so do a folder and an image', async () => {
    const files = {
      'a.cutdown': '[a](guide/) [b][guide/b] ![c](guide/c.png) ![d](d.png)\n\n/d.png#x',
      'guide/index.cutdown': '[a](../a) [b](b) ![c](./c.png)',
      'guide/b.cutdown': '[a](./) [b](.) [c](index.html)',
      'guide/c.png': '',
      'd.png': ''
    }
    expect(await move(files, ['guide', 'docs/manual'], ['d.png', 'e.png'])).toEqual({
      'a.cutdown':
        '[a](docs/manual/) [b][docs/manual/b] ![c](docs/manual/c.png) ![d](e.png)\n\n/e.png#x',
      'guide/index.cutdown': '[a](../../a) [b](b) ![c](./c.png)'
    })
  })

  test('a file is moved from the path of a link', async () => {
    expect(await rename({'b.cutdown': '[a](a)'}, '[a](‸b.html#top)', 'sub/c.html')).toEqual({
      'a.cutdown': '[a](sub/c.html#top)',
      'b.cutdown': '[a](../a)',
      'move b.cutdown': 'sub/c.cutdown'
    })
  })
}
