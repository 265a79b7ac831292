import {expect, test} from 'vitest'
import {toSpecAst} from '../src/index.ts'

const text = (value) => ({type: 'Text', value})

test('a Meta moves from its Section to its Page', () => {
  const heading = {type: 'Heading', children: [text('a')]}
  const meta = {type: 'Meta', format: 'json', value: '{}\n', data: {matter: {}}}
  const section = {type: 'Section', level: 2, children: [heading, meta]}
  expect(toSpecAst({type: 'Page', children: [section]})).toStrictEqual({
    type: 'Page',
    meta: {type: 'Meta', format: 'json', raw: '{}\n'},
    children: [{type: 'Section', level: 2, heading: [text('a')], children: [], attributes: []}]
  })
})

test('a Table gets its head, body and columns', () => {
  const children = [
    {type: 'Row', head: true, children: []},
    {type: 'Row', children: []}
  ]
  const row = {type: 'Row', children: [], attributes: []}
  expect(toSpecAst({type: 'Table', kind: 'gfm', align: ['comma'], children})).toStrictEqual({
    type: 'Table',
    kind: 'gfm',
    head: [row],
    body: [row],
    columns: [{type: 'Column', align: 'comma'}],
    attributes: []
  })
})

test('an extension’s node keeps its fields, and shares no attribute with the tree', () => {
  const node = {type: 'Mention', value: 'a', attributes: [{key: 'class', value: ['b']}]}
  const result = toSpecAst(node)
  expect(result).toStrictEqual(node)
  expect(result.attributes[0].value).not.toBe(node.attributes[0].value)
})
