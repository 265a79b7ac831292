import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {parseArguments} from '../../src/arguments.ts'
import {flags} from '../../src/flags.ts'
import {project, repository} from '../support.ts'

describe.concurrent('usage', () => {
  test('the help and the version', async () => {
    const {version} = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
    const {status, stdout} = await project().run('cutdown --version && cutdown check --help')
    expect(status).toBe(0)
    expect(stdout.split('\n')[0]).toBe(version)
    expect(stdout).toContain('--fix')
    expect(stdout).not.toContain('--standalone')
  })

  test('a wrong call gets one line, and exit code 2', async () => {
    expect(await project().run('cutdown --colour')).toEqual({
      status: 2,
      stdout: '',
      stderr: 'cutdown: Unknown option `--colour`; `cutdown --help` lists them\n'
    })
  })

  test.each([
    ['help', true],
    ['lint a', true],
    ['a gone', false],
    ['gone.cutdown', false],
    ['check gone', false]
  ])('whether `cutdown %s` names the commands: %s', async (line, namesThem) => {
    const {status, stdout, stderr} = await project({a: 'a'}).run(`cutdown ${line}`)
    expect(status).toBe(2)
    expect((stdout + stderr).includes('The commands are `check` and `format`')).toBe(namesThem)
  })

  test.each([
    ['--to rtf', '`--to` takes one of html, json'],
    ['format --write ', 'name of a file is empty'],
    ['a -o b.rtf', 'convert `--to pandoc`'],
    ['a -o', '`-o` needs a value'],
    ['a -o --strict', '`-o` needs a value'],
    ['--strict=no', 'takes no value'],
    ['--constructor', 'Unknown option'],
    ['--fix', 'only for `cutdown check`'],
    ['check --to xml', 'only for converting'],
    ['--ast --to xml', 'cannot go with `--to xml`'],
    ['-s --to man', '`--standalone` is for HTML'],
    ['--var name', 'takes KEY=VALUE'],
    ['--max-depth 0', 'a whole number above 0'],
    ['format a --write --check', 'either `--write` or `--check`'],
    ['format --write', '`--write` needs files'],
    ['--watch', '`--watch` needs files']
  ])('%s is refused', (line, reason) => {
    expect(() => parseArguments(line.split(' '))).toThrow(reason)
  })

  test.each([
    ['a -o b.md', {to: 'markdown'}],
    ['a -o b.5', {to: 'man'}],
    ['a -o b.txt', {to: 'html'}],
    ['a -o b.md/', {to: 'html'}],
    ['a -o b.md -t xml', {to: 'xml'}],
    ['-q check a', {command: 'check', paths: ['a']}],
    ['-- check', {command: 'convert', paths: ['check']}],
    ['--lsp --stdio --clientProcessId=7', {lsp: true}],
    ['a -o b.md --max-nodes 5', {settings: {maxNodes: 5}}],
    ['--var a=b=c', {variables: [['a', 'b=c']]}]
  ])('%s is understood', (line, call) => {
    expect(parseArguments(line.split(' '))).toMatchObject(call)
  })

  test('the manual names every flag', () => {
    const manual = ['command', 'configuration', 'lint']
      .map((name) => readFileSync(join(repository, 'docs', `${name}.md`), 'utf8'))
      .join('')
    expect(Object.keys(flags).filter((name) => !manual.includes(`--${name}`))).toEqual([])
  })
})
