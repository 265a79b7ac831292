import {linkSync, symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {codesIn, project} from '../support.ts'

describe.concurrent('--output', () => {
  test('a folder keeps the tree, and links follow', async () => {
    const {run, read, list} = project({
      'index.cutdown':
        '[a](sub/a%20b.cutdown?q#x) [][sub/c] [m](/m.md) [w](https://example.com/m.md) [n](no.md)',
      'm.md': '![logo](img/logo.png)',
      'sub/a b.cutdown': '[up](../index.cutdown)',
      'sub/c.cutdown': 'c',
      'img/logo.png': 'logo',
      'img/unused.png': ''
    })
    // The second run must not take the results of the first for input.
    const {status} = await run('cutdown . -o out --to markdown && cutdown . -o out')
    expect(status).toBe(0)
    expect(list('out').filter((name) => !name.endsWith('.md'))).toEqual([
      'img/logo.png',
      'index.html',
      'm.html',
      'sub/a b.html',
      'sub/c.html'
    ])
    expect(read('out/index.html').match(/(?<=href=")[^<]+/g)).toEqual([
      'sub/a%20b.html?q#x">a',
      'sub/c.html">sub/c',
      '/m.html">m',
      'https://example.com/m.md">w',
      'no.md">n'
    ])
    expect(read('out/sub/a b.md')).toBe('[up](../index.md)\n')
    expect(read('out/img/logo.png')).toBe('logo')
  })

  test('a link publishes no file that is hidden, ignored or outside', async () => {
    const {run, path, list} = project({
      'docs/a.cutdown': '[a](.env) [b](../private.txt) [c](link.txt) [d](draft.txt) [e](open.txt)',
      'docs/.env': '',
      'docs/.cutdownignore': 'draft.txt',
      'docs/draft.txt': '',
      'docs/open.txt': '',
      'private.txt': ''
    })
    symlinkSync('../private.txt', path('docs/link.txt'))
    await run('cutdown docs -o site/out')
    expect(list('site')).toEqual(['out/a.html', 'out/open.txt'])
  })

  test.each(['a -o a', 'a -o soft', 'a -o hard', '-o a < a'])(
    '`%s` does not overwrite the input',
    async (line) => {
      const {run, path, read} = project({a: '= A'})
      symlinkSync('a', path('soft'))
      linkSync(path('a'), path('hard'))
      const {status, stderr} = await run(`cutdown --report json ${line}`)
      expect(status).toBe(2)
      expect(JSON.parse(stderr)).toMatchObject([{ruleId: 'would-overwrite'}])
      expect([read('a'), read('hard')]).toEqual(['= A', '= A'])
    }
  )

  test('a source that a glob put after -o is replaced only with --to', async () => {
    const {run, read} = project({'a.cutdown': 'a\n', 'b.cutdown': 'b\n'})
    expect([(await run('cutdown -o *.cutdown')).status, read('a.cutdown')]).toEqual([2, 'a\n'])
    await run('cutdown --to cutdown -o *.cutdown')
    expect(read('a.cutdown')).toBe('b\n')
  })

  test('two inputs do not share an output', async () => {
    const {run, read} = project({'in/a.cutdown': 'first', 'in/a.md': 'second'})
    const {stderr} = await run('cutdown in -o out --report json')
    expect(codesIn(stderr)).toEqual(['in/a.md would-overwrite'])
    expect(read('out/a.html')).toBe('<p>first</p>\n')
  })

  test.each([
    ['a b -o c.html', 'takes a folder'],
    ['a b --standalone', 'cannot share the output'],
    ['a -o b/c.html', 'Cannot write `b/c.html`']
  ])('`%s` writes nothing', async (line, reason) => {
    const {run, list} = project({a: 'a', b: 'b'})
    const stderr = expect.stringContaining(reason)
    expect(await run(`cutdown ${line}`)).toEqual({status: 2, stdout: '', stderr})
    expect(list()).toEqual(['a', 'b'])
  })
})
