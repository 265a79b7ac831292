import {chmodSync, lstatSync, statSync, symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {codesIn, project} from '../support.ts'

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const latin = (text: string) => Buffer.from(text, 'latin1')
const crlf = (text: string) => text.replaceAll('\n', '\r\n')

/** The ways in which people save a text. */
const forms = Object.entries<(text: string) => Buffer>({
  plain: (text) => Buffer.from(text),
  'with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  crlf: (text) => Buffer.from(crlf(text)),
  cr: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'メモ帳 utf-16le': (text) => utf16(`\uFEFF${crlf(text)}`),
  'utf-16be': (text) => utf16(`\uFEFF${text}`).swap16()
})
const saved = (text: string) =>
  Object.fromEntries(forms.map(([name, save]) => [`${name}.cutdown`, save(text)]))

describe.concurrent('files as people save them', () => {
  test('all give the same result', async () => {
    const text = '= Café 😀\n\na \n\uFFFD'
    const {run} = project({...saved(`${text}\n`), 'no final newline.cutdown': text})
    const stdout = '<h1>Café 😀</h1>\n<p>a \uFFFD</p>\n'.repeat(forms.length + 1)
    expect(await run('cutdown .')).toEqual({status: 0, stdout, stderr: ''})
  })

  test('other bytes get an error with the file, the line and --encoding', async () => {
    const {run} = project({
      legacy: latin('one\r\n\r\ncafé'),
      unmarked: utf16('plain text'),
      cut: utf16('\uFEFFa\nb').subarray(0, -1)
    })
    const {status, stdout, stderr} = await run('cutdown legacy unmarked cut --report json')
    expect({status, stdout}).toEqual({status: 2, stdout: ''})
    expect(codesIn(stderr)).toEqual(
      ['legacy 3', 'unmarked 1', 'cut 2'].map((place) => `${place} invalid-encoding`)
    )
    for (const {reason} of JSON.parse(stderr)) expect(reason).toContain('--encoding')
  })

  test('--encoding reads a code page, yields to a mark, and doubts UTF-8', async () => {
    const {run} = project({a: latin('\x80 é'), b: '\uFEFFé', c: 'é'})
    const {stdout, stderr} = await run('cutdown a b c --encoding latin1 --report json')
    expect(stdout).toBe('<p>€ é</p>\n<p>é</p>\n<p>Ã©</p>\n')
    expect(codesIn(stderr)).toEqual(['c doubtful-encoding'])
  })

  test('an unknown encoding is wrong usage', async () => {
    const {status, stderr} = await project({a: 'a'}).run('cutdown a --encoding base64')
    expect(status).toBe(2)
    expect(stderr).toContain('Unknown encoding `base64`')
  })
})

describe.concurrent.each([
  ['format --write', '=  Café\n\nb\n', '= Café\n\nb\n'],
  ['check --fix', 'Café:\n- b\n', 'Café:\n\n- b\n']
])('%s', (command, before, after) => {
  test('keeps the encoding and the line endings', async () => {
    const {run, bytes, list} = project(saved(before))
    expect((await run(`cutdown ${command} .`)).status).toBe(0)
    expect(Object.fromEntries(list().map((name) => [name, bytes(name)]))).toEqual(saved(after))
  })

  test('keeps a code page, the mode and a symbolic link, and renames into place', async () => {
    const {run, path, bytes, list} = project({'real/a': latin(before), tidy: latin(after)})
    chmodSync(path('real/a'), 0o640)
    symlinkSync('real/a', path('link'))
    const [old, tidy] = ['real/a', 'tidy'].map((name) => statSync(path(name)))

    await run(`cutdown ${command} link tidy --encoding windows-1252`)
    expect(bytes('real/a')).toEqual(latin(after))
    expect(lstatSync(path('link')).isSymbolicLink()).toBe(true)
    expect(statSync(path('link')).mode).toBe(old.mode)
    expect(statSync(path('link')).ino).not.toBe(old.ino)
    expect(statSync(path('tidy')).ino).toBe(tidy.ino)
    expect(list()).toEqual(['link', 'real/a', 'tidy'])
  })
})
