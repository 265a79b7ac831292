import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {codesIn, project, repository} from '../support.ts'

const withPort = (port: string) => JSON.stringify({settings: {variables: {port}}})

describe.concurrent('configuration', () => {
  test('each file takes the nearest, in any form', async () => {
    const files = {
      '.cutdownrc': withPort('top'),
      'a/.cutdownrc.yaml': 'settings:\n  variables:\n    port: yaml',
      'b/.cutdownrc.mjs': `export default ${withPort('module')}`,
      'c/package.json': `{"cutdownConfig": ${withPort('manifest')}}`,
      'd/package.json': '{}'
    }
    const pages = [...'abcd'].map((folder) => [`${folder}/deep/x.cutdown`, '{{port}}'])
    const {stdout} = await project({...files, ...Object.fromEntries(pages)}).run('cutdown .')
    expect(stdout.match(/(?<=<p>)\w+/g)).toEqual(['yaml', 'module', 'manifest', 'top'])
  })

  test.each([
    ['--no-config', '{{port}}'],
    ['--rc-path other.json', 'other'],
    ['--var port=flag', 'flag']
  ])('%s wins over the file', async (flag, text) => {
    const {run} = project({'.cutdownrc': withPort('rc'), 'other.json': withPort('other')})
    expect((await run(`echo '{{port}}' | cutdown -q ${flag}`)).stdout).toBe(`<p>${text}</p>\n`)
  })

  test('sets rules and limits', async () => {
    const rc = {rules: {'markdown-code': 'off', 'glued-words': 'error'}, settings: {maxDepth: 2}}
    const {run} = project({'.cutdownrc': JSON.stringify(rc), a: '`a` b\nc', deep: '>>> a'})
    const {stdout} = await run('cutdown check a deep --report json')
    expect(JSON.parse(stdout)).toMatchObject([
      {ruleId: 'glued-words', severity: 'error'},
      {ruleId: 'max-depth'}
    ])
  })

  test.each([
    ['{"plugin": []}', 'Unknown key `plugin`'],
    ['{"rules": {"glued": false}}', 'Unknown lint rule `glued`'],
    ['{"settings": {"allowDangerousProtocol": "false"}}', 'must be true or false'],
    ['{"plugins": ["./gone.js"]}', 'Cannot find the plugin `gone.js`'],
    ['{"plugins": ["gone"]}', 'Cannot find the plugin `gone`'],
    ['{oops', 'JSON']
  ])('%s is refused', async (text, reason) => {
    const {status, stdout, stderr} = await project({'.cutdownrc': text, a: 'a'}).run('cutdown a')
    expect({status, stdout}).toEqual({status: 2, stdout: ''})
    expect(stderr).toMatch(/^cutdown: Cannot use the configuration in `.cutdownrc`: /)
    expect(stderr).toContain(reason)
    expect(stderr).not.toMatch(/^\s+at /m)
  })
})

describe.concurrent('plugins', () => {
  test('an extension reaches the canonical result and the formatter', async () => {
    const {run} = project({a: '=  @ada \\@bob'})
    const {profile, ast} = JSON.parse((await run('cutdown a --ast --use cutdown-mention')).stdout)
    expect(profile.extensions).toEqual(['mention'])
    expect(ast.children[0].children[0].heading[0]).toMatchObject({type: 'Mention', value: 'ada'})
    expect((await run('cutdown format a --use mention')).stdout).toBe('= @ada \\@bob\n')
  })

  test('a wrong flag is not blamed on a configuration file', async () => {
    expect(await project({a: 'a'}).run('cutdown a --use gone')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^cutdown: Cannot use the flags: Cannot find the plugin `gone`/)
    })
  })

  test('a rehype plugin runs on the HTML tree under either flag', async () => {
    const {run} = project({
      a: '= A',
      'drop.js': 'export default () => (t) => void t.children.pop()'
    })
    const {stdout} = await run(`cutdown a --use 'rehype-slug=prefix:"x-"'`)
    expect(stdout).toBe('<h1 id="x-a">A</h1>\n')
    expect(await run('cutdown a --rehype ./drop.js')).toEqual({status: 0, stdout: '', stderr: ''})
  })

  test.each([
    ['--remark remark-smartypants', {}],
    ['--remark smartypants', {}],
    ['--use remark-smartypants', {}],
    ['--rehype remark-smartypants', {}],
    ['', {remarkPlugins: ['smartypants']}],
    ['', {plugins: [{plugins: ['remark-smartypants']}]}]
  ])('a remark plugin changes the text with `%s` and %j', async (flags, configuration) => {
    const {run, path} = project({a: '"A" {#b}', '.cutdownrc': JSON.stringify(configuration)})
    symlinkSync(join(repository, 'test', 'node_modules'), path('node_modules'))
    const stdout = '<p id="b">“A”</p>\n'
    expect(await run(`cutdown a ${flags}`)).toEqual({status: 0, stdout, stderr: ''})
  })

  test.each(['@scope/rehype', './named.js'])('%s runs on the HTML tree', async (name) => {
    const body = '() { return (tree) => { tree.children[0].tagName = "div" } }'
    const {run} = project({
      a: 'a',
      'named.js': `export default function rehypeDiv${body}`,
      'node_modules/@scope/rehype/index.js': `module.exports = function ${body}`
    })
    expect((await run(`cutdown a -u ${name}`)).stdout).toBe('<div>a</div>\n')
  })

  test('a plugin’s messages are findings, and its error fails one file', async () => {
    const plugin = `export default () => (tree, file) => {
      if (file.stem === 'a') throw new Error('Boom')
      file.message('Too short', {line: 1, column: 1}, 'house:length')
    }`
    const {run} = project({a: 'a', b: 'b', 'house.js': plugin})
    const {status, stdout} = await run('cutdown check a b --use ./house.js --report json')
    expect(status).toBe(2)
    expect(codesIn(stdout)).toEqual(['a cannot-process', 'b 1 length'])
  })

  test.each([
    ['void setTimeout(() => { throw new Error("Too late") })', 'Too late'],
    ['new Promise(() => {})', 'A plugin never finished its work']
  ])('`%s` ends in one line and exit code 2', async (body, reason) => {
    const {run} = project({a: 'a', 'bad.js': `export default () => () => ${body}`})
    const result = await run('cutdown a --use ./bad.js')
    expect(result).toMatchObject({status: 2, stderr: `cutdown: ${reason}\n`})
  })
})

describe.concurrent('ignoring', () => {
  test.each([
    ['.', 'a'],
    [`'**/*.cutdown'`, 'a'],
    ['. --no-ignore --ignore-pattern a.*', 'bc'],
    ['. --ignore-path other', 'bc'],
    ['a.cutdown b.cutdown --silently-ignore', 'a'],
    ['a.cutdown b.cutdown', 'a', ['b.cutdown ignored']]
  ])('`%s` reads %s', async (line, expected, codes = []) => {
    const {run} = project({
      '.cutdownignore': 'b.*\ndrafts/\n',
      other: 'a.*',
      'a.cutdown': 'a',
      'b.cutdown': 'b',
      'drafts/c.cutdown': 'c'
    })
    const {stdout, stderr} = await run(`cutdown --report json ${line}`)
    expect(stdout.replace(/<\/?p>\n?/g, '')).toBe(expected)
    expect(codesIn(stderr)).toEqual(codes)
  })
})
