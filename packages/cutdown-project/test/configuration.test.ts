import {Ajv} from 'ajv'
import {ruleNames} from 'cutdown-lint/internal'
import {existsSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {jsonSchemaOf} from '../src/configuration/json-schema.ts'
import {plainSettings} from '../src/configuration/settings.ts'
import {Configurations, explain, StageSorter} from '../src/index.ts'
import {folderWith, forms, utf16} from './support.ts'

const load = (cwd: string, options = {}) => new Configurations({cwd, ...options}).of(undefined)
const settings = {variables: {place: 'Café'}}

describe('decoding', () => {
  test.each(forms)('reads each kind of file in %s', async (_, save) => {
    for (const [name, text] of Object.entries({
      '.cutdownrc': JSON.stringify({settings}, undefined, 2),
      '.cutdownrc.yaml': 'settings:\n  variables:\n    place: Café\n',
      'package.json': JSON.stringify({cutdownConfig: {settings}})
    })) {
      expect(await load(folderWith({[name]: save(text)}).cwd)).toMatchObject({settings})
    }
  })

  test('a code page needs its name, and the error has the path', async () => {
    const {cwd, path} = folderWith({
      '.cutdownrc': Buffer.from(JSON.stringify({settings}), 'latin1')
    })
    await expect(load(cwd)).rejects.toMatchObject({path: path('.cutdownrc')})
    expect(await load(cwd, {encoding: 'windows-1252'})).toMatchObject({settings})
  })

  test('a module must be UTF-8', async () => {
    const {cwd} = folderWith({'.cutdownrc.mjs': utf16('\uFEFFexport default {}')})
    expect(await load(cwd).catch(explain)).toContain('Node cannot import UTF-16LE')
  })
})

describe('with `runsCode: false`', () => {
  const trap = `require('node:fs').writeFileSync(__dirname + '/ran', '')
    module.exports = () => {}`

  test('no plugin is imported, but the rest applies', async () => {
    const {cwd, path} = folderWith({
      'a.cjs': trap,
      '.cutdownrc': JSON.stringify({
        plugins: ['./a.cjs', 'mention', {plugins: ['./a.cjs']}],
        remarkPlugins: ['./a.cjs'],
        rules: {'missing-alt': 'off', 'of-a-plugin': 'error'},
        settings
      })
    })
    expect(await load(cwd, {runsCode: false})).toMatchObject({
      skipped: ['./a.cjs', './a.cjs', './a.cjs'],
      settings: {...settings, rules: {'missing-alt': 'off'}, extensions: [{name: 'mention'}]}
    })
    expect(existsSync(path('ran'))).toBe(false)
    await load(cwd)
    expect(existsSync(path('ran'))).toBe(true)
  })

  test('no module is imported', async () => {
    const {cwd, path} = folderWith({'.cutdownrc.cjs': trap})
    expect(await load(cwd, {runsCode: false})).toMatchObject({skipped: ['.cutdownrc.cjs']})
    expect(existsSync(path('ran'))).toBe(false)
  })
})

describe('as in 0.1.0', () => {
  const plugin = 'module.exports = function () { this.data("settings", {ran: true}) }'

  test.each(['plugins', 'rehypePlugins'])('what is off in `%s` need not be there', async (key) => {
    const {cwd} = folderWith({'.cutdownrc': JSON.stringify({[key]: {gone: false}, settings})})
    expect(await load(cwd, {html: true})).toMatchObject({settings})
  })

  test.each([
    ['a', 'cutdown-a'],
    ['for-cutdown-users', 'cutdown-for-cutdown-users'],
    ['for-cutdown-users', 'for-cutdown-users'],
    ['@s/a', '@s/cutdown-a'],
    ['@cutdown-s/a', '@cutdown-s/cutdown-a']
  ])('the name `%s` finds the package `%s`', async (name, installed) => {
    const {cwd} = folderWith({
      '.cutdownrc': JSON.stringify({plugins: [name]}),
      [`node_modules/${installed}/index.js`]: plugin
    })
    expect(await load(cwd)).toMatchObject({settings: {ran: true}})
  })

  test.each(['a.json', {tagNames: []}])(
    'the setting `schema: %j` is a plugin’s',
    async (schema) => {
      const {cwd, write} = folderWith({'.cutdownrc': JSON.stringify({settings: {schema}})})
      expect(await load(cwd)).toMatchObject({settings: {schema, schemaRule: undefined}})
      write('.cutdownrc', JSON.stringify({schema}))
      await expect(load(cwd)).rejects.toThrow('Cannot use the configuration')
    }
  )
})

test.each([
  ['cutdown', ['remark-toc', '@shikijs/rehype', '@a/remark-b/c'], ['remark', 'rehype', 'remark']],
  ['cutdown', ['rehypeSlug', 'remarkable', './remark-a.js'], ['rehype', 'cutdown', 'cutdown']],
  ['rehype', ['remark-toc', 'slug'], ['remark', 'rehype']],
  ['cutdown', ['cutdownRemark', 'remarkStringify'], ['cutdown', 'cutdown']],
  ['rehype', ['rehype-remark', 'remark-stringify'], ['rehype', 'rehype']]
])('listed for %s, %j go to %j', (listed, names, stages) => {
  const sorter = new StageSorter(listed)
  const sorted = names.map((name) => [sorter.stageOf(name), sorter.pass(name, undefined)][0])
  expect(sorted).toEqual(stages)
})

describe('the JSON Schema', () => {
  const isValid = new Ajv({allowUnionTypes: true}).compile(jsonSchemaOf(ruleNames))
  const values = [true, 'a', 0, 80, {}, [], null]

  test('accepts just what the loader does', async () => {
    const {cwd, write} = folderWith()
    const contents = [
      {$schema: 'cutdownrc.schema.json'},
      {plugin: []},
      {plugins: ['mention', ['mention', {}], {settings: {}}]},
      {plugins: {mention: false}},
      {plugins: [1]},
      {linkTargets: ['a/**']},
      {linkTargets: [1]},
      {schema: {meta: {}, blocks: {a: {parents: ['a'], attributes: {}}}, spans: {b: {}}}},
      ...['plugins', 'remarkPlugins', 'rehypePlugins', 'rules', 'linkTargets', 'settings'].flatMap(
        (key) => values.map((value) => ({[key]: value}))
      ),
      ...[...values, 'off', 'error'].map((value) => ({rules: {'missing-alt': value}})),
      ...Object.keys(plainSettings).flatMap((key) =>
        values.map((value) => ({settings: {[key]: value}}))
      )
    ]
    for (const content of contents) {
      write('.cutdownrc', JSON.stringify(content))
      const isLoaded = await load(cwd).then(Boolean, () => false)
      expect(isValid(content), JSON.stringify(content)).toBe(isLoaded)
    }
  })
})
