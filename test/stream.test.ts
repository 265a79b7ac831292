import {fromCutdown, mentionExtension, toHast} from 'cutdown'
import {createStream} from 'cutdown/stream'
import fc from 'fast-check'
import {toHtml as serialize} from 'hast-util-to-html'
import assert from 'node:assert/strict'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {streamWith} from '../packages/cutdown-parse/src/stream/stream.ts'
import {loadFixtures} from './fixtures/load.ts'
import {anySource} from './properties/sources.ts'

const inputs = loadFixtures().map(({input}) => input)
const encode = (text) => new TextEncoder().encode(text)
const blocksOf = (tree) => tree.children[0].children

function streamOf(text, options?) {
  const stream = createStream(options)
  stream.write(text)
  return stream
}

function freeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value
  Object.values(value).forEach(freeze)
  return Object.freeze(value)
}

/**
 * Write a source in chunks of the given sizes, in turn, and check the tree after each. The trees are
 * frozen, so that a later change throws. A `stride` of 1 settles text at every place where it can be.
 */
function checkPrefixes(source, sizes, stride = 1, options = {}) {
  const stream = streamWith(options, stride)
  for (let end = 0, turn = 0; end < source.length; turn++) {
    stream.write(source.slice(end, (end += sizes[turn % sizes.length])))
    if (turn % 3 > 0) freeze(stream.preview())
    assert.deepEqual(freeze(stream.tree()), fromCutdown(source.slice(0, end), options))
  }
  assert.deepEqual(stream.end(), fromCutdown(source, options))
}

describe('`tree` equals `fromCutdown` of the text so far', () => {
  test('at every character of the corpus', () => {
    for (const input of inputs) checkPrefixes(input, [1])
  })

  test('for any text, cut anywhere', () => {
    const sizes = fc.array(fc.integer({min: 1, max: 12}), {minLength: 1, maxLength: 5})
    const options = fc.constantFrom({}, {extensions: [mentionExtension()]})
    const stride = fc.integer({min: 1, max: 16})
    fc.assert(fc.property(anySource, sizes, stride, options, checkPrefixes), {
      seed: 306,
      numRuns: 500
    })
  })

  test.each(['a\r\n\r\nb \r\nc', 'a😀b', '\uFEFF|\n', '\uFEFF[^\nb', '$$$\n=$ \uFEFFa'])(
    'inside %j',
    (source) => checkPrefixes(source, [1])
  )

  test('for bytes that are cut inside a character', () => {
    const bytes = encode('\uFEFF= Ü東\n\n😀 __a__')
    const stream = createStream()
    for (const byte of bytes) {
      stream.write(Uint8Array.of(byte))
      expect(JSON.stringify(stream.tree())).not.toContain('\uFFFD')
    }
    expect(stream.end()).toEqual(fromCutdown(bytes))
  })
})

test.each([
  ['paragraphs', '', 'The ferry left at __dawn__.\n\n', blocksOf],
  ['items', '', '- a __pear__\n', (tree) => blocksOf(tree)[0].children],
  ['rows', '|a|b|\n|-|-|\n', '| c | d |\n', (tree) => blocksOf(tree)[0].children],
  ['blocks of a Section', '= A\n', 'rain\n\n', (tree) => blocksOf(tree)[0].children],
  ['blocks of a named block', ':::note\n', 'rain\n\n', (tree) => blocksOf(tree)[0].children]
])('finished %s keep their identity, in trees and previews', (_, head, unit, childrenIn) => {
  const stream = streamOf(head + unit)
  for (let count = 0; count < 60; count++) {
    const before = childrenIn(stream.tree())
    stream.write(unit)
    for (const after of [stream.preview(), stream.tree()].map(childrenIn)) {
      expect(after).toHaveLength(before.length + 1)
      expect(before.filter((node, index) => node !== after[index])).toEqual([])
    }
  }
})

test.each([
  ['Some __stro', '<p>Some <strong>stro</strong></p>'],
  ['Some __strong_', '<p>Some <strong>strong</strong></p>'],
  ['Some _', '<p>Some </p>'],
  ['Some __', '<p>Some </p>'],
  ['a ``co', '<p>a <code>co</code></p>'],
  ['[docs](https://ex', '<p>docs</p>'],
  ['a ![map](m', '<p>a </p>'],
  ['a {{na', '<p>a </p>'],
  ['= Title {#i', '<h1>Title </h1>'],
  ['a ::icon ', '<p>a </p>'],
  ['a ::icon{name="t', '<p>a </p>'],
  ['a ::icon {na', '<p>a </p>'],
  ['a ::icon b', '<p>a ::icon b</p>'],
  ['a ::icon {1: b', '<p>a ::icon {1: b</p>'],
  ['__a__{.b}{}{', '<p><strong class="b">a</strong></p>'],
  ['a\n\n:::chart {src=/m', '<p>a</p>'],
  ['- a\n\n  `', '<ul>\n<li>a</li>\n</ul>'],
  ['a\n\n==', '<p>a</p>'],
  ['a\n\n``', '<p>a</p>'],
  ['a\n\n```j', '<p>a</p>'],
  ['a\n\n:::no', '<p>a</p>'],
  ['a\n\n/map.pn', '<p>a</p>'],
  ['- a\n- [', '<ul>\n<li>a</li>\n</ul>'],
  ['```\nx\n``', '<pre><code>x\n</code></pre>'],
  ['|a|\n|:-', '<table>\n<tbody>\n<tr>\n<td>a</td>\n</tr>\n</tbody>\n</table>'],
  ['~~~\na: 1', ''],
  ['a * b [1] c', '<p>a * b [1] c</p>'],
  ['a __b\n\nc', '<p>a __b</p>\n<p>c</p>']
])('the preview of %j is %j', (source, html) => {
  const stream = streamOf(source)
  expect(serialize(toHast(stream.preview()))).toBe(html)
  expect(stream.end()).toEqual(fromCutdown(source))
  expect(stream.preview()).toBe(stream.tree())
})

test.each(['```text', '```'])('a long block after %s has the HTML of a whole parse', (fence) => {
  const source = `${fence}\n${'rain fell\n'.repeat(90)}`
  const stream = createStream()
  for (const character of source) {
    stream.write(character)
    stream.tree()
  }
  expect(toHast(stream.end())).toEqual(toHast(fromCutdown(source)))
})

test.each([1, 256])('no marker shows in any preview, with a stride of %i', (stride) => {
  const source =
    '== A __b__ {#c}\n\nSee [the **d**](https://e/f){.g} and ``h`` ~~i~~ ""j""\n\n- [x] k\n  - l\n\n' +
    '> m\n\n| n | o |\n|:--|--:|\n| p | q |\n\n```js {.r}\ns\n```\n\n:::note t\nu\n:::\n\n---\n\n![v](w)\n\n' +
    '$$$\nx\n$$$\n\n> ```\n> y\n> ```\n\n- __z__ {.a}{}{}\n'
  const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? ''
  const stream = streamWith({}, stride)
  for (const character of source) {
    stream.write(character)
    expect(textOf(stream.preview())).toMatch(/^[a-z ]*$/i)
  }
})

test('`end` puts each message on the file once, and none that later text took back', () => {
  const source = '```\na\n```\n\n{{b c}}\n\n:::d'
  const [file, whole] = [new VFile(), new VFile()]
  const stream = createStream({file})
  for (const character of source) {
    stream.write(character)
    stream.tree()
  }
  stream.end()
  stream.end()
  fromCutdown(source, {file: whole})
  expect(whole.messages).toHaveLength(2)
  expect(file.messages).toEqual(whole.messages)
  expect(() => stream.write('e')).toThrow(/ended/)
})

test.each([
  ['max-depth', {maxDepth: 3}, '= a\n== b\nc\n\nd\n\n> > e\n'],
  ['max-nodes', {maxNodes: 40}, '- a\n'.repeat(30)],
  ['max-length', {maxLength: 20}, 'rain\n'.repeat(5)]
])('a stream is refused with `%s` where the whole text is, and stays so', (ruleId, limit, text) => {
  const file = new VFile()
  const stream = streamWith({...limit, file}, 1)
  let end = 0
  expect(() => {
    while (end < text.length) {
      stream.write(text[end++])
      stream.tree()
    }
  }).toThrow()

  const whole = new VFile()
  expect(fromCutdown(text.slice(0, end - 1), limit).type).toBe('Document')
  expect(() => fromCutdown(text.slice(0, end), {...limit, file: whole})).toThrow()
  expect(() => stream.end()).toThrow(whole.messages[0].reason)
  expect(file.messages).toMatchObject([{ruleId, fatal: true, place: whole.messages[0].place}])
})

test('bytes that are not UTF-8 are refused with their place', () => {
  const refusal = expect.objectContaining({ruleId: 'invalid-encoding', line: 2, column: 2})
  expect(() => streamOf('a\nb').write(Uint8Array.of(0xff, 0x61))).toThrow(refusal)
  expect(() => streamOf(encode('a\nb東').slice(0, -1)).end()).toThrow(refusal)
})
