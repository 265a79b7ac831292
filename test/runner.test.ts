import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {afterAll, describe, expect, test} from 'vitest'
import {stringify} from 'yaml'
import {checkFixture} from './fixtures/check.ts'
import {loadFixtures} from './fixtures/load.ts'
import {ownParser, programParser} from './fixtures/parsers.ts'

const scratch = mkdtempSync(join(tmpdir(), 'cutdown-runner-'))
afterAll(() => rmSync(scratch, {recursive: true}))

/** A new folder with these files. Objects are written as YAML. */
function folderOf(files) {
  const folder = mkdtempSync(join(scratch, 'folder-'))
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name)
    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, typeof content === 'string' ? content : stringify(content))
  }
  return folder
}

/** A shell command that runs this script. */
function programOf(script) {
  return `"${process.execPath}" "${join(folderOf({'program.cjs': script}), 'program.cjs')}"`
}

const paragraph = (value) => ({type: 'Paragraph', children: [{type: 'Text', value}]})
const good = {input: 'ebb\n', ast: [paragraph('ebb')]}
const bad = {input: 'ebb\n', ast: [paragraph('flow')]}

/** A parser that knows one construct: the whole input is a paragraph. */
const oneParagraph = programOf(`
  const value = require('node:fs').readFileSync(0, 'utf8').trim()
  const children = [{type: 'Paragraph', children: [{type: 'Text', value}]}]
  console.log(JSON.stringify({ast: {children: [{children}]}, diagnostics: []}))
  process.exitCode = 1
`)

describe('loading', () => {
  test('finds YAML files at any depth, in order', () => {
    const folder = folderOf({'b.yaml': good, 'a/deep/c.yml': bad, 'notes.txt': 'no fixture'})
    expect(loadFixtures(folder)).toMatchObject([
      {...bad, path: join(folder, 'a/deep/c.yml')},
      {...good, path: join(folder, 'b.yaml')}
    ])
  })

  test.each([
    ['', '`input` must be a string'],
    [{input: 'ebb', tree: []}, 'it needs `ast` or `pages`'],
    [{...good, diagnostics: 'CDN-0001'}, '`diagnostics` must be a list'],
    ['input: [', 'line 1']
  ])('names a file that is no fixture: %j', (content, reason) => {
    const load = () => loadFixtures(folderOf({'odd.yaml': content}))
    expect(load).toThrow('odd.yaml is not a fixture')
    expect(load).toThrow(reason)
  })
})

describe('checking', () => {
  const warning = (code) => ({code, level: 'warning'})
  const repeats = {input: 'a {#x #y k k}', ast: [{}]}
  const diagnostics = [warning('CDN-0022'), warning('CDN-0020')]
  const dropped = {input: 'a {.x}{.y}', ast: [{}]}

  test.each([
    ['a result with more keys', {...good, ast: [{type: 'Paragraph'}]}],
    ['pages', {input: '---', pages: [{meta: null}, {children: [{type: 'ThematicBreak'}]}]}],
    ['diagnostics in any order', {...repeats, diagnostics}],
    ['messages that the fixture does not ask about', dropped],
    ['a message in range', {...dropped, messages: [{code: 'attributes-dropped', range: '1:3-1:7'}]}]
  ])('accepts %s', (_, fixture) => {
    expect(checkFixture(fixture, ownParser)).toBeUndefined()
  })

  test.each([
    [bad, 'ast[0].children[0].value: expected "flow", got "ebb"'],
    [{...good, ast: []}, 'ast: expected [], got [Paragraph]'],
    [{...good, ast: [{}, {}]}, 'ast: expected [{}, {}], got [Paragraph]'],
    [{...good, ast: [{level: null}]}, 'ast[0].level: expected null, got nothing'],
    [{...good, ast: [{attributes: {}}]}, 'ast[0].attributes: expected {}, got []'],
    [{...good, pages: [{meta: {}}]}, 'pages[0].meta: expected {}, got null'],
    [{input: '= a', ast: [{level: '1'}]}, 'ast[0].level: expected "1", got 1'],
    [repeats, 'diagnostics: expected [], got ["CDN-0020 warning", "CDN-0022 warning"]'],
    [{...repeats, diagnostics: [...diagnostics, warning('CDN-0020')]}, 'diagnostics: expected'],
    [{input: '$$$', ast: [{}], diagnostics: [{code: 'CDN-0003', level: 'error'}]}, 'diagnostics'],
    [{...dropped, messages: []}, 'messages: expected [], got ["attributes-dropped 1:3-1:7"]'],
    [{...dropped, messages: [{code: 'attributes-dropped', range: '1:3-1:8'}]}, 'messages']
  ])('rejects %j', (fixture, fault) => {
    expect(checkFixture(fixture, ownParser)).toContain(`as written: ${fault}`)
  })

  test.each([
    ['with CRLF', 'ebb\r\n'],
    ['with CR', 'ebb\r'],
    ['with a byte order mark', '\uFEFFebb\n']
  ])('catches a parser that fails only %s', (variant, weakness) => {
    const parser = {result: (source) => ownParser.result(source === weakness ? '' : source)}
    expect(checkFixture(good, parser)).toBe(`${variant}: ast: expected [Paragraph], got []`)
  })
})

describe('another program', () => {
  test('is judged by its output, not by its exit status or by `messages`', () => {
    const messages = [{code: 'attributes-dropped', range: '1:1-1:2'}]
    expect(checkFixture({...good, messages}, programParser(oneParagraph))).toBeUndefined()
  })

  test.each([
    ['console.error("no luck"); process.exit(3)', 'printed no JSON (exit status 3) no luck'],
    ['console.log("null")', 'the result needs the lists `ast.children` and `diagnostics`']
  ])('fails when it does %s', (script, fault) => {
    expect(checkFixture(good, programParser(programOf(script)))).toContain(fault)
  })
})

describe('the command', () => {
  function run(...args) {
    const command = ['--import', 'tsx', 'test/fixtures/cli.ts', ...args]
    const cwd = join(import.meta.dirname, '..')
    return spawnSync(process.execPath, command, {cwd, encoding: 'utf8', maxBuffer: Infinity})
  }

  test('counts the fixtures of all its folders', () => {
    const folder = folderOf({'good.yaml': good})
    expect(run(folder, folder)).toMatchObject({status: 0, stdout: '2 passed, 0 failed\n'})
  })

  test('tests another program, and names what fails', () => {
    const folder = folderOf({'good.yaml': good, 'quote.yaml': {input: '>', ast: [{children: []}]}})
    const {status, stdout} = run('--program', oneParagraph, folder)
    expect(stdout.split('\n')).toEqual([
      `FAIL ${join(folder, 'quote.yaml')}`,
      '  input: ">"',
      '  as written: ast[0].children: expected [], got [Text ">"]',
      '',
      '1 passed, 1 failed',
      ''
    ])
    expect(status).toBe(1)
  })

  test('fails on a folder with no fixture, also beside a full one', () => {
    const empty = folderOf({})
    expect(run(folderOf({'good.yaml': good}), empty)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: `There is no fixture in ${empty}\n`
    })
  })

  test('dumps the corpus when it is given no folder', () => {
    const withoutPath = (fixture) => ({...fixture, path: undefined})
    const dumped = JSON.parse(run('--dump').stdout)
    expect(dumped.map(withoutPath)).toEqual(loadFixtures().map(withoutPath))
  })
})
