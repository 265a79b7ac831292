import {
  cutdownParse,
  cutdownRemark,
  cutdownStringify,
  format,
  fromCutdown,
  toCutdown,
  toMdast
} from 'cutdown'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'

const source = '|a|\n|long|\n\n/a.png\n\n:::note\nb c\n:::\n'
const copy = () => structuredClone(fromCutdown(source))
const shared = 'extensions file fileGroups maxDepth maxLength maxNodes padTables strict'

const calls = {
  format: [`${shared} width`, (options) => format(source, options)],
  toCutdown: [shared, (options) => toCutdown(copy(), options)],
  cutdownStringify: [
    shared,
    (options) => unified().use(cutdownStringify, options).stringify(copy())
  ],
  toMdast: ['alerts extensions file target', (options) => toMdast(copy(), options)],
  cutdownRemark: [
    'alerts extensions keepChanges target',
    (options) => unified().use(cutdownRemark, options).run(copy())
  ],
  'cutdownRemark with a processor': [
    'alerts extensions keepChanges target',
    (options) => unified().use(cutdownRemark, unified(), options).run(copy())
  ]
}

describe.each(Object.entries(calls))('%s takes `null`', (_, [names, call]) => {
  const extensions = [
    {name: 'a', toCutdown: null, toMdast: null},
    {name: 'b', toCutdown: {inline: null, block: null}}
  ]
  test.each([null, {extensions}, ...names.split(' ').map((name) => ({[name]: null}))])(
    '%j',
    async (options) => expect(await call(options)).toEqual(await call(undefined))
  )
})

test('an option that is `null` leaves the setting in force', () => {
  const processor = unified().data('settings', {padTables: false, alerts: true}).use(cutdownParse)
  const writer = processor().use(cutdownStringify, {padTables: null})
  expect(writer.stringify(copy())).toContain('| a |')
  const exporter = processor().use(cutdownRemark, {alerts: null})
  expect(exporter.runSync(copy()).children.at(-1).type).toBe('blockquote')
})
