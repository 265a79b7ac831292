import {describe, expect, test} from 'vitest'
import {codesIn, project} from '../support.ts'

describe.concurrent('check', () => {
  test('reports the parser’s messages and the linter’s, and exits with 1', async () => {
    const {run} = project({'a.cutdown': '* pear\n\n```\nopen', 'b.md': '* pear'})
    const {status, stdout} = await run('cutdown check . --report json')
    expect(status).toBe(1)
    expect(codesIn(stdout)).toEqual(['a.cutdown 1 markdown-syntax', 'a.cutdown 3 CDN-0001'])
    expect(JSON.parse(stdout)[0]).toEqual({
      path: 'a.cutdown',
      line: 1,
      column: 1,
      endLine: 1,
      endColumn: 2,
      severity: 'warning',
      ruleId: 'markdown-syntax',
      source: 'cutdown',
      reason: '`*` does not start a list item',
      note: 'Type `-` instead.',
      fixable: true
    })
  })

  test('a clean run is an empty array, and exits with 0', async () => {
    const result = await project().run('echo Fine. | cutdown check --report json')
    expect(result).toEqual({status: 0, stdout: '[]\n', stderr: ''})
  })

  test('underlines by what the terminal shows, and cuts a long line', async () => {
    const {run} = project({a: `日本\t\`語\`\n\n${'far '.repeat(999)}\`x\`${' far'.repeat(999)}`})
    const {stdout} = await run('cutdown check a')
    expect(stdout).toContain('  1 │ 日本 `語`\n    │      ^^^^\n')
    expect(stdout).toMatch(/^ {2}3 │ ….{60}`x`.{60}…\n {4}│ {62}\^{3}$/m)
  })

  test('--report github escapes what would end a workflow command', async () => {
    const {stdout} = await project({'a,b': '[x](100%)'}).run('cutdown check a,b --report github')
    expect(stdout).toBe(
      '::warning file=a%2Cb,line=1,endLine=1,col=1,endColumn=10,title=broken-link::' +
        'There is no file `100%25`%0AType the path of the target, starting from this file.\n'
    )
  })

  test('follows links across the files', async () => {
    const links = ['sub/b.cutdown#fares', 'sub/b.html#fairs', 'logo.png', 'gone.png', '#here']
    const {run} = project({
      'a.cutdown': links.map((url) => `- [x](${url})\n`).join(''),
      'sub/b.cutdown': '= Fares\n\n[back][../a]',
      'logo.png': ''
    })
    const {stdout} = await run('cutdown check . --report json')
    expect(codesIn(stdout)).toEqual([2, 4, 5].map((line) => `a.cutdown ${line} broken-link`))
  })

  test('--fix edits little, and reports what is left at its new place', async () => {
    const {run, read} = project({a: '=   Kept\n\nBring:\n* `rope`\n\n![](a)', 'b.md': '`b`'})
    const {status, stdout} = await run('cutdown check --fix a b.md --report json')
    expect(read('a')).toBe('=   Kept\n\nBring:\n\n- ``rope``\n\n![](a)')
    expect(read('b.md')).toBe('`b`')
    expect(codesIn(stdout)).toEqual(['a 7 missing-alt', 'b.md not-cutdown'])
    expect(status).toBe(2)
  })

  test('--fix prints what it read from standard input', async () => {
    const result = await project({a: 'one\ntwo\n'}).run('cutdown check --fix -q < a')
    expect(result).toEqual({status: 0, stdout: 'one \ntwo\n', stderr: ''})
  })
})

describe.concurrent('format', () => {
  test('prints, and fills to a width', async () => {
    const {run, read} = project({a: 'one two three'})
    const result = await run('cutdown format a --width 9')
    expect(result).toEqual({status: 0, stdout: 'one two \nthree\n', stderr: ''})
    expect(read('a')).toBe('one two three')
  })

  test('--check fails until --write has run', async () => {
    const {run, read} = project({'a.cutdown': '= A\n\n-   b\n', 'b.cutdown': 'b\n'})
    const before = await run('cutdown format --check . --report json')
    expect(before.status).toBe(1)
    expect(codesIn(before.stdout)).toEqual(['a.cutdown 3 not-formatted'])

    expect(await run('cutdown format --write . && cutdown format --check .')).toEqual({
      status: 0,
      stdout: '',
      stderr: 'Rewrote 1 of 2 files.\nChecked 2 files.\n'
    })
    expect(read('a.cutdown')).toBe('= A\n\n- b\n')
  })
})
