import {relative} from 'node:path'
import {describe, expect, test} from 'vitest'
import {decode, explain, ignoreTest, walk} from '../src/index.ts'
import {folderWith, forms, utf16} from './support.ts'

describe('ignoring', () => {
  test.each([
    ['drafts', ['drafts/a', 'sub/drafts/a', '../other/drafts/a'], ['a', 'old/a']],
    ['./drafts', ['drafts/a'], ['sub/drafts/a']],
    ['./drafts/', ['drafts/a'], ['drafts']],
    ['./drafts/**/*.x', ['drafts/a.x', 'drafts/b/a.x'], ['drafts/a']],
    ['/drafts', ['drafts/a'], ['sub/drafts/a', '../other/drafts/a']],
    ['../site/drafts', ['drafts/a'], ['sub/drafts/a']],
    ['../other/drafts', ['../other/drafts/a'], ['drafts/a', '../other/a']],
    ['CWD/drafts', ['drafts/a'], ['sub/drafts/a']],
    ['{drafts,old/{a,b}}', ['drafts/a', 'old/a', 'old/b'], ['old/c']],
    ['{slug}', ['{slug}/a'], ['slug/a']]
  ])('the pattern %s', async (pattern, ignored, kept) => {
    const {path} = folderWith({'site/a': ''})
    const cwd = path('site')
    const isIgnored = await ignoreTest({cwd, patterns: [pattern.replace('CWD', cwd)]})
    for (const name of ignored) expect(await isIgnored(path(`site/${name}`)), name).toBe(true)
    for (const name of kept) expect(await isIgnored(path(`site/${name}`)), name).toBe(false)
  })

  test.each(forms)('an ignore file in %s', async (_, save) => {
    const {cwd} = folderWith({
      '.cutdownignore': save('café/\nb.*\n'),
      'a.cutdown': '',
      'b.cutdown': '',
      'café/c.cutdown': '',
      '.hidden/d.cutdown': ''
    })
    const found = []
    for await (const {kind, path} of walk(cwd, {isIgnored: await ignoreTest({cwd})})) {
      found.push(`${kind} ${relative(cwd, path)}`)
    }
    expect(found).toEqual(['file a.cutdown', 'ignored b.cutdown', 'ignored café'])
  })

  test('an ignore file in a code page needs its name, unless only a comment shows it', async () => {
    const {cwd, path, write} = folderWith({'.cutdownignore': Buffer.from('a\ncafé', 'latin1')})
    const ask = async (encoding?: string) => (await ignoreTest({cwd, encoding}))(path('café'))
    expect(await ask().catch(explain)).toMatch(/`.cutdownignore`: Line 2: .* not valid UTF-8/)
    expect(await ask('windows-1252')).toBe(true)
    write('.cutdownignore', 'café')
    expect(await ask('windows-1252')).toBe(true)
    write('.cutdownignore', Buffer.from('# café\ncaf*', 'latin1'))
    expect(await ask()).toBe(true)
  })
})

describe('with no byte order mark', () => {
  test.each([
    'a\n',
    'Café au lait',
    '= 日本語の文書です。\n',
    'Привет, мир\n',
    'नमस्ते दुनिया\n',
    '😀 a'
  ])('UTF-16 of %j is refused by name', async (text) => {
    await expect(decode(utf16(text))).rejects.toThrow('UTF-16LE')
    await expect(decode(utf16(text).swap16())).rejects.toThrow('UTF-16BE')
    expect((await decode(utf16(text), 'utf-16le')).text).toBe(text)
  })

  test.each(['\0', 'a\0', 'a\0b', 'a\0b\0c\n', '= A\0\n\nSome text with one more \0 in it.'])(
    'UTF-8 of %j is read',
    async (text) => {
      expect((await decode(Buffer.from(text))).text).toBe(text)
    }
  )
})
