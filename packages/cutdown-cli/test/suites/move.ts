import {utimesSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {codesIn, project} from '../support.ts'

const move = 'cutdown docs --to cutdown -o out'

describe.concurrent('moving a Markdown folder', () => {
  test('ends with a summary by cause, and JSON has every message', async () => {
    const plugin = `export default () => (tree, file) => {
      for (const line of file.stem === 'whole' ? [] : [1, 3]) {
        file.message('Look here', {line, column: 1}, 'house:look').note = 'Mend it.'
      }
    }`
    const pages = ['a', 'b', 'c', 'd', 'whole'].map((name) => [`docs/${name}.md`, 'a\n\nb'])
    const {run} = project({...Object.fromEntries(pages), 'house.js': plugin})
    expect(await run(`${move} -u ./house.js`)).toEqual({
      status: 0,
      stdout: '',
      stderr: `look: 8 places in 4 files
  docs/a.md:1:1  Look here
  docs/b.md:1:1  Look here
  docs/c.md:1:1  Look here
  Mend it.

Converted 5 files. 1 came whole, and 4 need a hand. \`--report json\` lists every message.
`
    })
    expect(codesIn((await run(`${move} -u ./house.js --report json`)).stderr)).toHaveLength(8)
  })

  test('keeps an edited file, unless its source is newer or --force is given', async () => {
    const {run, read, write, path} = project({'docs/a.md': 'a', 'docs/b.md': 'b', 'docs/c.md': 'c'})
    for (const name of 'abc') write(`out/${name}.cutdown`, name === 'c' ? 'c\n' : 'edited')
    for (const name of ['docs/a.md', 'out/b.cutdown', 'docs/c.md']) utimesSync(path(name), 1, 1)

    const {status, stderr} = await run(move)
    expect([status, read('out/a.cutdown'), read('out/b.cutdown')]).toEqual([0, 'edited', 'b\n'])
    expect(stderr).toContain('`out/a.cutdown` is kept')
    expect(stderr).toContain('Converted 2 files. 2 came whole. Kept 1 edited file.')

    const single = await run('cutdown docs/a.md -o out/a.cutdown --report json')
    expect(codesIn(single.stderr)).toEqual(['docs/a.md output-kept'])
    await run(`${move} --force`)
    expect(read('out/a.cutdown')).toBe('a\n')
  })

  test('keeps the line breaks that an Obsidian vault shows', async () => {
    const {run, read} = project({
      'docs/loose/.obsidian/core-plugins.json': '{}',
      'docs/loose/deep/a.md': 'a\nb',
      'docs/strict/.obsidian/app.json': '{"strictLineBreaks": true}',
      'docs/strict/a.md': 'a\nb',
      'docs/a.md': 'a\nb'
    })
    await run(move)
    const texts = ['loose/deep/a', 'strict/a', 'a'].map((name) => read(`out/${name}.cutdown`))
    expect(texts).toEqual(['a\\\nb\n', 'a \nb\n', 'a \nb\n'])
  })

  test('takes MDX and the public folder along, and its links pass `check`', async () => {
    const {run, read, list} = project({
      '.cutdownrc': '{"linkTargets": ["out/api/**"]}',
      'docs/a.md': '[b](b.mdx#b) [b](../b/#b) [api](api/x.html#y) ![logo](/logo.png)',
      'docs/b.mdx': '# B',
      'docs/public/logo.png': ''
    })
    await run(move)
    expect(list('out')).toEqual(['a.cutdown', 'b.cutdown', 'public/logo.png'])
    expect(read('out/a.cutdown')).toContain('(b.cutdown#b)')
    expect(await run('cutdown check out')).toMatchObject({status: 0, stdout: ''})
  })
})
