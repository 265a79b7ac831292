import {renameSync, rmSync} from 'node:fs'
import {expect, onTestFinished, test} from 'vitest'
import {eventually, startServer, workspace} from '../client.ts'

const faulty = [
  '# Title\n\nquick\nbrown `code` [a](gone) [b](b.cutdown#no) [c][^n]',
  '= A\n\n=== B {#x}\n\n![](b.cutdown) {#x}\n\n| a | b |\n| c |',
  '- a\n\n- b\n  c\n\n> text \n> = Heading\n\n* star\n\n[^u]: x\n[^u]: y\n\n```\nopen'
].join('\n\n')

const actionsAt = (page, range, only = undefined) =>
  page.ask('codeAction', {range, context: {diagnostics: [], only}})
const htmlOf = async (page) => (await page.preview()).replace(/ data-line="\d+"/g, '')
const editsOf = ({edit}) => Object.values(edit.changes)[0]

export function diagnostics() {
  test('are those of `cutdown check`, under the project’s configuration', async () => {
    const {open, run} = await workspace({
      '.cutdownrc': '{"rules": {"missing-alt": "error", "heading-skip": false}}',
      'a.cutdown': faulty,
      'b.cutdown': '= B'
    })
    const report = JSON.parse((await run('cutdown check . --report json')).stdout)
    const expected = report.map(
      ({ruleId, line, column, severity}) => `${ruleId} ${line}:${column} ${severity}`
    )
    const found = (await open('a.cutdown').diagnostics()).map(
      ({code, range: {start}, severity}) =>
        `${code} ${start.line + 1}:${start.character + 1} ${[0, 'error', 'warning'][severity]}`
    )
    expect(found.length).toBeGreaterThan(10)
    expect(found.sort()).toEqual(expected.sort())
  })

  test.each(['\n', '\r\n', '\r'])(
    'stand right after emoji, with %j and a byte order mark',
    async (end) => {
      const page = (await workspace()).open(
        'a.cutdown',
        `\uFEFF😀 [a](x) ${end}😀😀 quick${end}brown`
      )
      const ranges = (await page.diagnostics()).map(({range}) => page.slice(range))
      expect(ranges).toEqual(['quick', '[a](x)'])
    }
  )

  test('follow incremental changes, and go when the document is closed', async () => {
    const {open, close, server, uriOf} = await workspace()
    const uri = uriOf('a.cutdown')
    await open('a.cutdown', '😀 a\r\nb').expectCodes('glued-words')
    const at = {line: 0, character: 4}
    await server.connection.sendNotification('textDocument/didChange', {
      textDocument: {uri, version: 2},
      contentChanges: [{range: {start: at, end: at}, text: ' '}]
    })
    await eventually(() => server.diagnostics.get(uri)).toEqual({uri, version: 2, diagnostics: []})
    await close('a.cutdown')
    await eventually(() => server.diagnostics.get(uri)).toEqual({uri, diagnostics: []})
  })

  test('see the unsaved text of another document, and the disk again once that is closed', async () => {
    const {open, close} = await workspace({'b.cutdown': '= Old'})
    const page = open('a.cutdown', '[a](b.cutdown#new)')
    await page.expectCodes('broken-link')
    open('b.cutdown', '= New')
    await page.expectCodes()
    await close('b.cutdown')
    await page.expectCodes('broken-link')
  })

  test.each([true, false])(
    'see changes on the disk; in a workspace folder: %s',
    async (isFolder) => {
      const {open, write, path} = await workspace({'sub/b.cutdown': '= Old'}, undefined, isFolder)
      const page = open('a.cutdown', '[a](sub/b#new) ![a](a.png)')
      await page.expectCodes('broken-link', 'broken-link')
      write('sub/b.cutdown', '= New')
      await page.expectCodes('broken-link')
      write('a.png', '')
      await page.expectCodes()
      renameSync(path('sub'), path('other'))
      await page.expectCodes('broken-link')
      write('sub/b.cutdown', '= New')
      await page.expectCodes()
      write('sub/b.cutdown', '= Newer')
      await page.expectCodes('broken-link')
      write('.cutdownrc', '{"rules": {"broken-link": false}}')
      await page.expectCodes()
    }
  )

  test('take changes from a client that watches files', async () => {
    const capabilities = {
      workspace: {workspaceFolders: true, didChangeWatchedFiles: {dynamicRegistration: true}}
    }
    const server = await startServer({capabilities})
    onTestFinished(async () => void (await server.stop()))
    const {open, path, uriOf} = await workspace({'b.cutdown': '= B'}, server)
    const page = open('a.cutdown', '[a](b#b)')
    await page.expectCodes()
    expect(server.heard.registered).toContain('workspace/didChangeWatchedFiles')
    rmSync(path('b.cutdown'))
    const changes = [{uri: uriOf('b.cutdown'), type: 3}]
    await server.connection.sendNotification('workspace/didChangeWatchedFiles', {changes})
    await page.expectCodes('broken-link')
  })

  test('are given for an untitled document, whose links start in the workspace', async () => {
    const {open} = await workspace({'b.cutdown': '= B'})
    await open('untitled:Untitled-1', 'a\nb [b](b#b) [c](c)').expectCodes(
      'glued-words',
      'broken-link'
    )
  })

  test('are not given for an ignored file, nor is it formatted', async () => {
    const {open, server, uriOf, write} = await workspace({
      '.cutdownignore': 'drafts',
      'drafts/a.cutdown': '=   a\n\nb\nc'
    })
    const page = open('drafts/a.cutdown')
    await eventually(() => server.diagnostics.get(uriOf('drafts/a.cutdown'))?.diagnostics).toEqual(
      []
    )
    expect(await page.ask('formatting', {options: {}})).toEqual([])
    write('.cutdownignore', '')
    await page.expectCodes('glued-words')
  })

  test('come with a fix, and with a way to fix all as the command does', async () => {
    const {open, run, read} = await workspace({'a.cutdown': faulty})
    const page = open('a.cutdown')
    const {range} = (await page.diagnostics()).find(({code}) => code === 'glued-words')
    const [fix] = await actionsAt(page, range, ['quickfix'])
    expect(fix.isPreferred).toBe(true)
    expect(page.apply(editsOf(fix))).toBe(faulty.replace('quick\n', 'quick \n'))

    const all = await actionsAt(page, range, ['source.fixAll'])
    await run('cutdown check --fix a.cutdown')
    expect(all.map((action) => page.apply(editsOf(action)))).toEqual([read('a.cutdown')])
  })

  test('come with a plugin’s suggestions', async () => {
    const rule = `export default () => function (tree, file) {
      const message = file.message('No', {ruleId: 'mine', source: 'team', place: {line: 1, column: 2}})
      message.suggestions = [{description: 'Say yes', edits: [{start: 0, end: 2, text: 'yes'}]}]
    }`
    const page = (
      await workspace({'.cutdownrc': '{"plugins": ["./rule.mjs"]}', 'rule.mjs': rule})
    ).open('a.cutdown', 'no')
    const [{range}] = await page.diagnostics()
    const actions = await actionsAt(page, range)
    expect(actions.map((action) => [action.title, page.apply(editsOf(action))])).toEqual([
      ['Say yes', 'yes'],
      ['Ignore `mine` here', '# lint ignore mine\nno']
    ])
  })

  test.each([
    faulty,
    '---\ntitle: a\n---\n\nText\n====\n\n    code\n\n[a](b "title")',
    '> - a \n>   b\n>   c\n\n:::n\n  | `a` |\n  | `b` |\n:::\n\n- a\n- `b`\n  - c \n    `d`'
  ])('can each be ignored where they stand: %#', async (source) => {
    const {open} = await workspace({'b.cutdown': ''})
    const before = await open('a.cutdown', source).diagnostics()
    const count = (list, rule) => list.filter(({code}) => code === rule).length
    for (const {code, range} of before) {
      const page = open('a.cutdown', source)
      const action = (await actionsAt(page, range, ['quickfix'])).find(
        ({title}) => title === `Ignore \`${code}\` here`
      )
      expect(Boolean(action), code).toBe(!code.startsWith('CDN'))
      if (!action) continue
      const html = await htmlOf(page)
      const changed = open('a.cutdown', page.apply(editsOf(action)))
      expect(count(await changed.diagnostics(), code), code).toBeLessThan(count(before, code))
      expect(await htmlOf(changed), code).toBe(html)
    }
  })
}
