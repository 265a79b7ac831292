import {symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {codesIn, project} from '../support.ts'

const untidy = '=  A\n'
const pages = ['a.cutdown', 'drafts/b.cutdown', 'old/c.cutdown']
const untidyPages = Object.fromEntries(pages.map((name) => [name, untidy]))

describe.concurrent('`format --write`', () => {
  test.each([
    ['. --ignore-pattern ./drafts', ['drafts/b.cutdown']],
    [`. --ignore-pattern '{drafts,old}'`, ['drafts/b.cutdown', 'old/c.cutdown']],
    [`. --ignore-pattern 'a.*, {drafts,gone}/**'`, ['a.cutdown', 'drafts/b.cutdown']],
    ['. --ignore-pattern old/../drafts', ['drafts/b.cutdown']],
    ['. --ignore-pattern drafts//b.cutdown', ['drafts/b.cutdown']],
    [`. '!drafts/**'`, ['drafts/b.cutdown']],
    [`'!./old' *.cutdown */*.cutdown`, ['old/c.cutdown']],
    ['. --ignore-path one --ignore-path two', ['drafts/b.cutdown', 'old/c.cutdown']]
  ])('`%s` leaves %j alone', async (line, left) => {
    const {run, read} = project({...untidyPages, one: 'drafts', two: 'old'})
    expect((await run(`cutdown format --write ${line}`)).status).toBe(0)
    expect(pages.filter((name) => read(name) === untidy)).toEqual(left)
  })

  test.each([
    [`'!drafts'`, {}, 'only leaves files out'],
    ['. --ignore-path gone', {}, 'Cannot read `gone`'],
    [`. --ignore-pattern '@(drafts|old)'`, {}, 'write a choice as `{a,b}`'],
    ['. --encoding klingon', {'0.cutdown': `\uFEFF${untidy}`}, 'Unknown encoding'],
    ['.', {'old/.cutdownrc': '{"rule": {}}'}, 'Unknown key `rule`'],
    ['.', {'old/.cutdownignore': Buffer.from('café', 'latin1')}, 'not valid UTF-8']
  ])('`%s` is refused before anything is written', async (line, files, reason) => {
    const {run, read, list} = project({...untidyPages, ...files})
    const {status, stderr} = await run(`cutdown format --write ${line}`)
    expect({status, stderr}).toEqual({status: 2, stderr: expect.stringContaining(reason)})
    for (const name of list()) if (name.endsWith('.cutdown')) expect(read(name)).toContain(untidy)
  })

  test('does not reach an ignored file through a symbolic link', async () => {
    const {run, read, path} = project({...untidyPages, '.cutdownignore': 'drafts'})
    symlinkSync('drafts/b.cutdown', path('alias.cutdown'))
    await run(`cutdown format --write . '*.cutdown' alias.cutdown`)
    expect([read('a.cutdown'), read('drafts/b.cutdown')]).toEqual(['= A\n', untidy])
  })
})

describe.concurrent('copying', () => {
  const files = {
    'docs/a.cutdown': '[a](private.sql) ![b](b.png){poster=c.png srcset="b.png 1x, d.png 2x"}',
    'docs/private.sql': '',
    'docs/b.png': '',
    'docs/c.png': '',
    'docs/d.png': ''
  }

  test('says what it copied', async () => {
    const {run, list} = project(files)
    expect((await run('cutdown docs -o out')).stderr).toBe(
      'Converted 1 file.\nCopied 4 linked files: docs/private.sql, docs/b.png, docs/c.png, docs/d.png.\n'
    )
    expect(list('out')).toEqual(['a.html', 'b.png', 'c.png', 'd.png', 'private.sql'])
    const {stderr} = await run('cutdown docs -o out --report json --strict')
    expect(codesIn(stderr)).toEqual(Array(4).fill('docs/a.cutdown 1 copied'))
  })

  test('counts many images, but names every other file', async () => {
    const names = [...Array.from({length: 11}, (_, index) => `${index}.png`), 'page.html']
    const {run} = project({
      ...Object.fromEntries(names.map((name) => [name, ''])),
      'a.cutdown': names.map((name) => `[a](${name})`).join(' ')
    })
    const {stderr} = await run('cutdown . -o out')
    expect(stderr).toContain('Copied 12 linked files: 11 images or other media, page.html.')
  })

  test('--no-copy copies nothing', async () => {
    const {run, list} = project(files)
    expect((await run('cutdown docs -o out --no-copy')).stderr).toBe('Converted 1 file.\n')
    expect(list('out')).toEqual(['a.html'])
  })

  test('follows no symbolic link to what is ignored, hidden, outside or a source', async () => {
    const links = {one: 'drafts/x', two: '.env', three: '../outside', four: 'a.cutdown'}
    const {run, path, list} = project({
      'real/a.cutdown': '[a](one) [b](two) [c](three) [d](four) [e](folder/x)',
      'real/drafts/x': '',
      'real/.env': '',
      outside: ''
    })
    for (const [name, target] of Object.entries({...links, folder: 'drafts'})) {
      symlinkSync(target, path(`real/${name}`))
    }
    symlinkSync('real', path('docs'))
    const {status, stderr} = await run(
      'cutdown docs -o out --ignore-pattern docs/drafts --report json --strict'
    )
    expect([status, list('out')]).toEqual([0, ['a.html']])
    expect(codesIn(stderr)).toEqual(Array(5).fill('docs/a.cutdown 1 not-copied'))
  })
})
