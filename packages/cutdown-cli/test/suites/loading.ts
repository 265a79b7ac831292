import fs from 'node:fs'
import {basename, join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {parseAst} from 'vitest/node'
import {commandFolder, project} from '../support.ts'

/** Lists the files that the command has loaded when it ends. */
const spy = `process.on('exit', () => {
  const paths = Object.keys(require.cache).filter((path) => path !== __filename)
  require('node:fs').writeFileSync('loaded.json', JSON.stringify(paths))
})`

/** For each library that is slow to load, a piece of text that only its code has. */
const libraries = {
  ajv: 'ajv-formats',
  chokidar: 'awaitWriteFinish',
  'highlight.js': 'classNameAliases',
  'iconv-lite': 'Encoding not recognized',
  'language server': 'textDocument/hover',
  micromark: 'htmlFlowData',
  temml: 'Unsupported function name',
  unified: 'on a frozen processor',
  yaml: 'YAMLParseError'
}

async function loadedBy(line: string, files: Record<string, string>) {
  const {run, read} = project({'spy.cjs': spy, ...files})
  expect(await run(`NODE_OPTIONS='-r ./spy.cjs' cutdown ${line}`)).toMatchObject({status: 0})
  return JSON.parse(read('loaded.json')) as string[]
}

describe.concurrent('the command', () => {
  test('converts Cutdown to HTML with its core alone', async () => {
    const a = '= A {#a .b}\n\n3. **b** [c](d)[][^n]\n\n```js\ne\n```\n\n$$f$$\n\n[^n]: g'
    const paths = await loadedBy('a', {a})
    expect(paths.map((path) => basename(path)).sort()).toEqual(['cli.cjs', 'core.cjs'])
  })

  test('adds only the tables of attributes for a document that has another', async () => {
    const paths = await loadedBy('a', {a: '= A {title=b}'})
    expect(paths.map((path) => basename(path)).sort()).toEqual([
      'cli.cjs',
      'core.cjs',
      'deferred-property-information.cjs',
      'rolldown-runtime.cjs'
    ])
  })

  test.each([
    ['a', {a: 'A'}, []],
    ['check a', {a: 'A\n'}, []],
    ['a', {a: 'A', '.cutdownrc': '{"settings": {"sections": true}}'}, []],
    ['a --standalone', {a: 'A'}, []],
    ['a', {a: '~~~\na: 1\n~~~'}, ['yaml']],
    ['a --standalone', {a: '$$a$$'}, ['temml']],
    ['a --standalone', {a: '```js\na\n```'}, ['highlight.js']],
    ['check a', {a: 'A\n', '.cutdownrc': '{"schema": {"meta": {}}}'}, ['ajv', 'yaml']],
    ['a --use mention', {a: 'A'}, ['unified']],
    ['a --encoding cp437', {a: 'A'}, ['iconv-lite']]
  ])('for `%s` on %j, loads only %j', async (line, files, expected) => {
    const code = (await loadedBy(line, files)).map((path) => fs.readFileSync(path, 'utf8')).join()
    const loaded = Object.entries(libraries).filter(([, text]) => code.includes(text))
    expect(loaded.map(([name]) => name)).toEqual(expected)
  })

  test('makes no pattern with Unicode properties as it starts, since they are slow to make', () => {
    const patterns: string[] = []
    const core = parseAst(fs.readFileSync(join(commandFolder(), 'cli', 'core.cjs'), 'utf8'))
    JSON.stringify(core, (_, node) => {
      if (node?.regex) patterns.push(node.regex.pattern)
      return typeof node === 'bigint' || /Function/.test(node?.type) ? undefined : node
    })
    expect(patterns.length).toBeGreaterThan(20)
    expect(patterns.filter((pattern) => /\\p\{/i.test(pattern))).toEqual([])
  })

  test('has the text by which each library is known', () => {
    const chunks = fs
      .readdirSync(join(commandFolder(), 'cli'))
      .filter((name) => name.endsWith('.cjs'))
    const code = chunks.map((name) => fs.readFileSync(join(commandFolder(), 'cli', name))).join()
    const missing = Object.entries(libraries).filter(([, text]) => !code.includes(text))
    // Temml is not bundled.
    expect(missing.map(([name]) => name)).toEqual(['temml'])
  })
})

describe.concurrent('the cache of bytecode', () => {
  /** A copy of the command that has run once, and so has a cache. */
  async function warmCopy() {
    const copy = project({a: 'A'})
    fs.cpSync(commandFolder(), copy.path('dist'), {
      recursive: true,
      filter: (path) => !path.includes('.cache')
    })
    const convert = async () => (await copy.run('node dist/cli.cjs a')).stdout
    expect(await convert()).toBe('<p>A</p>\n')
    const cache = `dist/${copy.list('dist').find((name) => name.endsWith('.cache'))}`
    return {...copy, convert, cache}
  }

  test('is used by the next call', async () => {
    const {convert, path, cache} = await warmCopy()
    const {ino, mtimeMs} = fs.statSync(path(cache))
    expect(await convert()).toBe('<p>A</p>\n')
    expect(fs.statSync(path(cache))).toMatchObject({ino, mtimeMs})
  })

  test('is not used for other code of the same length', async () => {
    const {run, read, write} = await warmCopy()
    write(
      'dist/cli/core.cjs',
      read('dist/cli/core.cjs').replace('show this help', 'SHOW THIS HELP')
    )
    expect((await run('node dist/cli.cjs --help')).stdout).toContain('SHOW THIS HELP')
  })

  test('does no harm when it is cut short', async () => {
    const {convert, path, cache} = await warmCopy()
    fs.truncateSync(path(cache), fs.statSync(path(cache)).size - 1000)
    expect([await convert(), await convert()]).toEqual(['<p>A</p>\n', '<p>A</p>\n'])
  })
})
