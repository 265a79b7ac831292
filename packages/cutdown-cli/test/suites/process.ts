import {describe, expect, test, vi} from 'vitest'
import {project} from '../support.ts'

const escape = '\u001B'
const eventually = (check: () => void) => vi.waitFor(check, {timeout: 60_000})

/** Makes the command take its pipes for a terminal, on which each step takes a second. */
const terminal = `process.stdout.isTTY = process.stderr.isTTY = true
const fs = require('node:fs')
const {fstatSync} = fs
fs.fstatSync = (descriptor, options) =>
  Object.assign(fstatSync(descriptor, options), {isCharacterDevice: () => true})
let time = 0
performance.now = () => (time += 1000)`
const onTerminal = 'NODE_OPTIONS="--require ./terminal.cjs"'

describe.concurrent('the process', () => {
  test('is silent on a closed pipe', async () => {
    const {run} = project({a: 'word\n\n'.repeat(30_000)})
    const result = await run('(cutdown a; echo $? >&2) | head -n 1')
    expect(result).toEqual({status: 0, stdout: '<p>word</p>\n', stderr: '0\n'})
  })

  test('finds packages behind symbolic links after it has read a pipe', async () => {
    const {stderr} = await project().run(`echo '\`a\`' | cutdown`)
    expect(stderr).toContain('markdown-code')
  })

  test.each(['text', 'json', 'github'])('keeps controls out of a %s report', async (form) => {
    const {run} = project({[`a${escape}[2J.cutdown`]: `[x](${escape}[2J\u0007\u009B\u202E)`})
    const {stdout} = await run(`cutdown check . --report ${form}`)
    expect(stdout).toContain('broken-link')
    expect(stdout).not.toMatch(/(?!\n)[\p{Cc}\u202E]/u)
  })

  test('on a terminal, shows progress and colour, and disarms a document', async () => {
    const {run} = project({'terminal.cjs': terminal, a: `${escape}[2J`, b: '`b`'})
    const {stdout, stderr} = await run(`${onTerminal} cutdown a b`)
    expect(stdout).toBe('<p>\uFFFD[2J</p>\n<p>`b`</p>\n')
    expect(stderr).toContain('50% 1/2 b')
    expect(stderr).toContain(`${escape}[33m^^^`)
  })

  test('honours NO_COLOR, and --quiet shows no progress', async () => {
    const {run} = project({'terminal.cjs': terminal, a: '`a`'})
    const {stdout, stderr} = await run(`NO_COLOR=1 ${onTerminal} cutdown check a --quiet`)
    expect(stdout).toContain('markdown-code')
    expect(stdout + stderr).not.toContain(escape)
  })

  test.each([
    ['mjs', 'export default'],
    ['cjs', 'module.exports =']
  ])('--watch imports an edited .cutdownrc.%s again', async (extension, exporting) => {
    const {start, write} = project({'a.cutdown': '{{a}}'})
    const configure = (a: string) =>
      write(`.cutdownrc.${extension}`, `${exporting} {settings: {variables: {a: '${a}'}}}`)
    configure('one')
    const {child, output, ended} = start('exec cutdown . --watch')
    try {
      await eventually(() => expect(output.stderr).toContain('Watching'))
      configure('two')
      await eventually(() => expect(output.stdout).toContain('<p>one</p>\n<p>two</p>\n'))
    } finally {
      child.kill()
      await ended
    }
  })

  test('--watch follows edits, new files and the configuration, and outlives a fault', async () => {
    const {start, write, read} = project({'docs/a.cutdown': 'one'})
    const {child, output, ended} = start('exec cutdown docs -o out --watch')
    try {
      await eventually(() => expect(output.stderr).toContain('Watching'))
      expect(read('out/a.html')).toBe('<p>one</p>\n')

      write('docs/a.cutdown', '= Two')
      await eventually(() => expect(read('out/a.html')).toBe('<h1>Two</h1>\n'))
      write('docs/b.cutdown', 'new')
      await eventually(() => expect(read('out/b.html')).toBe('<p>new</p>\n'))
      write('docs/.cutdownrc', '{"setting": {}}')
      await eventually(() => expect(output.stderr).toContain('Unknown key'))
      write('docs/.cutdownrc', '{"settings": {"sections": true}}')
      await eventually(() => expect(read('out/a.html')).toContain('<section>'))
    } finally {
      child.kill()
      await ended
    }
  })
})
