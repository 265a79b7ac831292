import {expect, onTestFinished, test} from 'vitest'
import {loadFixtures} from '../../../../test/fixtures/load.ts'
import {eventually, startServer, workspace} from '../client.ts'

const withPlugin = (body) => ({
  '.cutdownrc': '{"plugins": ["./plugin.mjs"]}',
  'plugin.mjs': `import {writeSync} from 'node:fs'\nexport default () => () => {${body}}`
})

/** Make each request about one document. */
async function askAll(page) {
  const {position} = page
  const more = {
    ch: '\n',
    options: {},
    positions: [position],
    range: {start: position, end: position},
    context: {diagnostics: []}
  }
  const methods =
    'documentSymbol foldingRange selectionRange semanticTokens/full onTypeFormatting codeAction completion hover definition references prepareRename documentLink'
  return Promise.all(methods.split(' ').map((method) => page.ask(method, more)))
}

export function faults() {
  test('a broken configuration is told, stops formatting, and can be mended', async () => {
    const {open, write, server} = await workspace({'.cutdownrc': '{"rules": {"glued": 1}}'})
    const page = open('a.cutdown', 'a\nb')
    await page.expectCodes('configuration', 'glued-words')
    expect(server.heard.shown.at(-1)).toMatch(
      /Cannot use the configuration in `.cutdownrc`.*`glued`/
    )
    await expect(page.ask('formatting', {options: {}})).rejects.toThrow(
      'Cannot use the configuration'
    )
    write('.cutdownrc', '{"rules": {"glued-words": false}}')
    await page.expectCodes()
  })

  test.each([
    ['.cutdownrc.mjs', 'export default'],
    ['.cutdownrc.cjs', 'module.exports =']
  ])('%s is read again after a change', async (name, start) => {
    const {open, write} = await workspace({[name]: `${start} {}`})
    const page = open('a.cutdown', 'a\nb')
    await page.expectCodes('glued-words')
    write(name, `${start} {rules: {'glued-words': false}}`)
    await page.expectCodes()
  })

  test.each([
    ['throw new Error("Broken")', 'Broken'],
    ['throw "Text"', 'Text'],
    ['process.exit(3)', 'A plugin called `process.exit`']
  ])('a plugin that does `%s` gives a message, beside the others', async (body, reason) => {
    const page = (await workspace(withPlugin(body))).open('a.cutdown', 'a\nb [c](gone)')
    await page.expectCodes('glued-words', 'cannot-process', 'broken-link')
    expect((await page.diagnostics())[1].message).toBe(`Cannot process the file: ${reason}`)
  })

  test('a plugin that prints, or throws later, does not disturb the protocol', async () => {
    const body = `console.log('Logged'); process.stdout.write('Written'); writeSync(1, 'Raw')
      setTimeout(() => { throw new Error('Late') }); Promise.reject(new Error('Lost'))`
    const {open, server} = await workspace(withPlugin(body))
    await open('a.cutdown', 'a\nb').expectCodes('glued-words')
    await eventually(() => server.heard.shown).toEqual(
      expect.arrayContaining(['Cutdown: Late', 'Cutdown: Lost'])
    )
    await eventually(() => server.heard.stderr).toMatch(/Written.*Raw/)
    expect(server.heard.logged).toContain('Logged')
    await open('a.cutdown', 'a').expectCodes()
  })

  test('a file past a limit gets its message, and an answer to every request', async () => {
    const page = (await workspace()).open('a.cutdown', `a\n\n${'>'.repeat(300)}‸ b`)
    await page.expectCodes('max-depth')
    expect((await askAll(page)).slice(0, 2)).toEqual([[], []])
    await expect(page.ask('formatting', {options: {}})).rejects.toThrow('Nesting is deeper')
  })

  test('every request is answered anywhere in odd documents', async () => {
    const {open} = await workspace()
    for (const [index, {input}] of loadFixtures().entries()) {
      if (index % 4 !== 0) continue
      const at = (index * 7) % (input.length + 1)
      const answers = askAll(open('a.cutdown', `${input.slice(0, at)}‸${input.slice(at)}`))
      await expect(answers, JSON.stringify(input)).resolves.toHaveLength(12)
    }
  })

  test('a client can keep the project’s code from running, while its settings still hold', async () => {
    const server = await startServer({initializationOptions: {runProjectCode: false}})
    onTestFinished(async () => void (await server.stop()))
    const code = 'console.log("Ran"); export default () => {}'
    const {open} = await workspace(
      {
        '.cutdownrc': '{"plugins": ["./plugin.mjs"], "rules": {"missing-alt": false}}',
        'plugin.mjs': code,
        'sub/.cutdownrc.mjs': code,
        'sub/b.cutdown': ''
      },
      server
    )
    await open('a.cutdown', 'a\nb ![](plugin.mjs)').expectCodes('glued-words')
    await open('sub/b.cutdown').expectCodes()
    expect(server.heard.logged).toEqual([])
    expect(server.heard.shown.join()).toMatch(
      /left out: .\/plugin.mjs.*left out: sub\/.cutdownrc.mjs/
    )
  })

  test('a client with few capabilities gets only what it can use', async () => {
    const server = await startServer({capabilities: {workspace: {workspaceFolders: true}}})
    onTestFinished(async () => void (await server.stop()))
    const {open, uriOf} = await workspace({'b.cutdown': ''}, server)
    const page = open('a.cutdown', '= A\n\n== B‸\n\n[b](b.cutdown)')
    const location = {uri: uriOf('a.cutdown')}
    expect(await page.ask('documentSymbol')).toMatchObject([
      {name: 'A', location},
      {name: 'B', location, containerName: 'A'}
    ])
    expect(Object.keys(await page.ask('rename', {newName: 'C'}))).toEqual(['changes'])
    const link = open('a.cutdown', '[b](b‸.cutdown)')
    await expect(link.ask('rename', {newName: 'c.cutdown'})).rejects.toThrow('rename a file')
  })

  test('the server ends when its client leaves without a word', async () => {
    const {child, ended} = await startServer()
    child.stdin.end()
    expect(await ended).toBe(1)
  })
}
