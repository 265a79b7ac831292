import {fromCutdown} from 'cutdown-parse'
import {VFile} from 'vfile'
import {expect, test, vi} from 'vitest'
import {checkLinks, lintTree, summaryOf} from '../src/internal.ts'

const others = {
  'guide/set up.cutdown': '= First steps\n\nText {#mine}',
  'guide/index.cutdown': '= Guide',
  'home.cutdown': '= Home'
}
const onDisk = new Set(['/site/guide/map.png', '/site/unchecked.cutdown', '/site/100%.png'])

/** The messages of a page in `/site/guide`. */
function check(source: string, options = {}, exists = (path: string) => onDisk.has(path)) {
  const files = Object.entries({'guide/page.cutdown': source, ...others}).map(([path, value]) => {
    const file = new VFile({cwd: '/site', path, value})
    lintTree(fromCutdown(value), file, options)
    return file
  })
  checkLinks(
    files.flatMap((file) => summaryOf(file) ?? []),
    exists
  )
  return files[0]!.messages
}

test.each([
  '[a](set%20up.cutdown#first-steps)',
  '[a](./set up.html?x=1#mine)',
  '[a](../home#home) [b][../home]',
  '[a](./#guide)',
  '![a](map.png) ![b](../100%.png)',
  '[a](../unchecked.html#unknown)',
  '[a](https://example.com/x) [b](mailto:a@example.com) [c](//example.com) [d](/root) [e]()',
  '# lint ignore broken-link\n[a](gone.html)'
])('%j has its target', (source) => {
  expect(check(source)).toEqual([])
})

test.each([
  ['[a](home.html)', 'There is no file `home.html`'],
  ['![a](../map.png)', 'There is no file `../map.png`'],
  ['see [a][gone]', 'There is no file `gone`'],
  ['[a](../home.html#away)', 'Nothing in `../home.html` has the id `away`'],
  ['[a](page.cutdown#b)', 'Nothing in `page.cutdown` has the id `b`']
])('%j has none', (source, reason) => {
  expect(check(source)).toMatchObject([{ruleId: 'broken-link', reason, line: 1, fatal: false}])
})

test('the rule’s setting holds across files', () => {
  expect(check('[a](b)', {rules: {'broken-link': 'error'}})).toMatchObject([{fatal: true}])
  expect(check('[a](b)', {rules: {'broken-link': 'off'}})).toEqual([])
})

test('each path is asked about once', () => {
  const exists = vi.fn(() => true)
  check('![a](a.png) ![a](../guide/a.png)', {}, exists)
  expect(exists.mock.calls).toEqual([['/site/guide/a.png']])
})

test.each([
  ['C:\\site', 'docs\\a.cutdown', 'C:/site/b.png'],
  ['C:\\site', '\\\\host\\share\\docs\\a.cutdown', '//host/share/b.png'],
  ['/site', '/other/docs/a.cutdown', '/other/b.png'],
  ['/', 'docs/a.cutdown', '/b.png'],
  ['/site/docs', undefined, '/site/b.png']
])('in %s, a link from %s is resolved', (cwd, path, expected) => {
  const file = new VFile({cwd, ...(path && {path})})
  const exists = vi.fn(() => true)
  lintTree(fromCutdown('![a](../b.png)'), file)
  checkLinks([summaryOf(file)!], exists)
  expect(exists.mock.calls).toEqual([[expected]])
})
