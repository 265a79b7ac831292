import {existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {writePages} from '../src/build.ts'
import {findBrokenLinks} from '../src/check-links.ts'

const frame = ['assets/manual.css', 'assets/icon.svg', 'api/index.html', 'playground/index.html']

/** Build the pages of a small repository. What Vite and typedoc would add is there, but empty. */
async function build(sources: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'cutdown-manual-'))
  onTestFinished(() => rmSync(root, {recursive: true}))
  const site = join(root, 'site')
  const all = {'docs/a.md': '# A', ...sources}
  for (const [path, text] of [
    ...Object.entries(all),
    ...frame.map((path) => [`site/${path}`, ''])
  ]) {
    mkdirSync(dirname(join(root, path)), {recursive: true})
    writeFileSync(join(root, path), text)
  }
  const files = await writePages(root, site)
  const read = (path) => readFileSync(join(site, path), 'utf8')
  return {site, files, read, broken: findBrokenLinks(site)}
}

test('links lead to pages, images come along, and source files are only named', async () => {
  const {site, read, broken} = await build({
    'README.md': '# Home\n\n[b](docs/b%20c.cutdown#two) [p](pack) [l](LICENSE) ![i](docs/i.png)',
    'docs/b c.cutdown': '= B\n\n== Two\n\n[home](../README.md)',
    'docs/i.png': '',
    'pack/README.md': '# Pack',
    LICENSE: ''
  })
  expect(broken).toEqual([])
  expect(read('index.html')).toContain(
    '<a href="docs/b%20c.html#two">b</a> <a href="pack/index.html">p</a> <span title="LICENSE in the repository">l</span>'
  )
  expect(read('docs/b c.html')).toContain('<a href="../index.html">home</a>')
  expect(existsSync(join(site, 'docs', 'i.png'))).toBe(true)
})

test('the menu follows the README’s table, and ends with the pages that it leaves out', async () => {
  const {read} = await build({
    'README.md':
      'See [y](docs/y.md).\n\n| For | Pages |\n|-|-|\n| All | [z](docs/z.md#z), [y](docs/y.md) |',
    'docs/y.md': '# Y',
    'docs/z.md': '# Z'
  })
  const [menu] = /<div class="menu">.*?<\/div>/.exec(read('docs/y.html'))
  expect(menu.match(/(?<=>)[^<]+/g)).toEqual(['Overview', 'All', 'Z', 'Y', 'More', 'A'])
  expect(menu).toContain('<a href="y.html" aria-current="page">')
  expect(read('docs/y.html')).toMatch(/rel="prev" href="z.html".*rel="next" href="a.html"/)
})

test.each([
  'docs/none.md',
  'docs/a.md#none',
  '#none',
  'none.png',
  '../README.md',
  '/docs/a.md',
  '%E0'
])('a link to %s is broken', async (url) => {
  const {broken} = await build({'README.md': `[x](${url})`})
  expect(broken).toEqual([expect.stringMatching(/^index\.html: broken link to /)])
})

test('examples are highlighted and rendered, each with its own ids and no live links or files', async () => {
  const example = '```cutdown\n**a**[][^n] [b](none.html) ![d](none.png)\n\n[^n]: c\n```\n\n'
  const {read, broken} = await build({'README.md': example + example})
  const html = read('index.html')
  expect(broken).toEqual([])
  expect(html).toMatch(/"color:var\(--accent\)[^>]*>\*\*<\/span><span [^>]*italic">a</)
  expect(html).toContain('<em>a</em>')
  expect(html).toContain('>d · none.png</span>')
  expect(html.match(/id="example-\d-fn-n"/g)).toEqual([
    'id="example-1-fn-n"',
    'id="example-2-fn-n"'
  ])
})

test('what the importer cannot carry over is reported', async () => {
  const {files} = await build({'README.md': 'Press <kbd>Esc</kbd>'})
  expect(files[0].messages[0].ruleId).toBe('raw-html')
})

test('code is highlighted, and plain in a language that is not known', async () => {
  const {files, read} = await build({'README.md': '```js\nlet a\n```\n\n```tides\nlow\n```'})
  expect(files[0].messages).toEqual([])
  expect(read('index.html')).toMatch(/--purple\)">let<.*language-tides">low\n</s)
})
