import {rmSync} from 'node:fs'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {checkDocument, Configurations, LinkIndex} from '../src/index.ts'
import {folderWith} from './support.ts'

async function site(documents: Record<string, string>, others: Record<string, string> = {}) {
  const {cwd, path} = folderWith(others)
  const configurations = new Configurations({cwd})
  const index = new LinkIndex()

  async function set(name: string, value: string) {
    const file = new VFile({path: path(name), value})
    index.set(file.path, (await checkDocument(file, await configurations.of(file.path))).links)
    return file.messages
  }

  function reasonsIn(name: string) {
    const file = new VFile({path: path(name)})
    index.check(file.path, file)
    return file.messages.map(({reason}) => reason)
  }

  for (const [name, value] of Object.entries(documents)) await set(name, value)
  return {index, path, set, reasonsIn}
}

const pages = {
  'guide/fares.cutdown': '= Fares\n\n= Setup\n\n= Other {#setup}\n\n= ?',
  'book/README.cutdown': '= Book',
  'home.cutdown': '= Home'
}
const others = {
  '.cutdownrc': '{"linkTargets": ["api/", "./feed.{xml,json}", "../std/**", "home.cutdown"]}',
  'guide/images/a.png': '',
  'built/index.html': ''
}

test.each([
  'fares.cutdown#fares:~:text=adult',
  'fares.cutdown#:~:text=adult',
  'fares.html#setup-1',
  'fares#heading',
  'fares/#fares',
  '../fares/#fares',
  '../../home/',
  '../book/#book',
  '../book/index.html#book',
  '../built/',
  '../api/a.html#b',
  '../api/',
  '../feed.xml',
  '../../std/vec.html',
  '../home.cutdown#made-by-the-build',
  '{{site.url}}/a'
])('%s is a good link', async (url) => {
  const {reasonsIn} = await site({...pages, 'guide/a.cutdown': `[a](${url})`}, others)
  expect(reasonsIn('guide/a.cutdown')).toEqual([])
})

test.each([
  ['images/', 'There is no file `images/`'],
  ['images', 'There is no file `images`'],
  ['./', 'There is no file `./`'],
  ['../', 'There is no file `../`'],
  ['../gone/', 'There is no file `../gone/`'],
  ['feed.xml', 'There is no file `feed.xml`'],
  ['../fares/#fairs', 'Nothing in `../fares/` has the id `fairs`'],
  ['fares#fairs:~:text=adult', 'Nothing in `fares` has the id `fairs`']
])('%s is broken', async (url, reason) => {
  const {reasonsIn} = await site({...pages, 'guide/a.cutdown': `[a](${url})`}, others)
  expect(reasonsIn('guide/a.cutdown')).toEqual([reason])
})

test('within a file, a text directive is no part of the id, and advice has all of it', async () => {
  const id = 'long-'.repeat(20)
  const messages = await (await site({})).set('a', `= Fares\n\n[a](#fares:~:text=b) [c](#${id})`)
  expect(messages).toMatchObject([{note: expect.stringContaining(`{#${id}}`)}])
})

test('the index takes one changed file, and sees the disk as it is', async () => {
  const {index, path, set, reasonsIn} = await site(
    {'a.cutdown': '[b](b.html#b) ![c](c.png)', 'b.cutdown': '= B'},
    {'c.png': ''}
  )
  expect(reasonsIn('a.cutdown')).toEqual([])
  await set('b.cutdown', '= Other')
  expect(reasonsIn('a.cutdown')).toEqual(['Nothing in `b.html` has the id `b`'])
  index.delete(path('b.cutdown'))
  rmSync(path('c.png'))
  expect(reasonsIn('a.cutdown')).toEqual(['There is no file `b.html`', 'There is no file `c.png`'])
})

test('the index knows incoming links, also muted ones and those to no file yet', async () => {
  const {index, path, set} = await site({
    'a.cutdown': '# lint ignore\n[c](c/)',
    'b.cutdown': '[][c]'
  })
  const incoming = () => index.linksTo(path('c/index.cutdown'))
  expect(incoming()).toEqual([path('a.cutdown'), path('b.cutdown')])
  await set('a.cutdown', 'no link')
  await set('c/index.cutdown', '[self](./)')
  index.delete(path('b.cutdown'))
  expect(incoming()).toEqual([path('c/index.cutdown')])
  expect(index.resolve(path('a.cutdown'), 'c#x')).toBe(path('c/index.cutdown'))
})
