import {
  callouts,
  cutdownMatter,
  cutdownParse,
  cutdownRehype,
  mentionExtension,
  toHtml
} from 'cutdown'
import {serialize} from 'cutdown-html/internal'
import fc from 'fast-check'
import {toHtml as librarySerialize} from 'hast-util-to-html'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {loadFixtures} from './fixtures/load.ts'
import {anySource} from './properties/sources.ts'

const element = (tagName, properties, children) => ({
  type: 'element',
  tagName,
  properties,
  children
})

/** Functions, since some handlers count their calls: each must be called once, and in order. */
const optionSets = {
  defaults: () => ({}),
  sections: () => ({sections: true, strict: true, clobberPrefix: '', variables: {key: '<&>'}}),
  dangerous: () => ({allowDangerousAttributes: true, allowDangerousProtocol: true}),
  untrusted: () => ({untrusted: true}),
  callouts: () => ({blocks: callouts, extensions: [mentionExtension()]}),
  shallow: () => ({maxDepth: 1}),
  handlers() {
    let calls = 0
    const counted = (tagName) => (state, node, parent) =>
      element(tagName, {tabIndex: calls++, title: parent.children.length}, state.all(node))
    return {
      handlers: {Paragraph: counted('p'), Emphasis: counted('script'), Strong: counted('svg')},
      spans: {icon: () => ({type: 'raw', value: '<i>'})},
      resolveLink: ({kind}) => (kind === 'tag' ? `/${calls++}` : undefined)
    }
  }
}

function outcomeOf(source, convert) {
  const file = new VFile(source)
  let html
  try {
    html = convert(file)
  } catch (error) {
    if (!error.ruleId) throw error
    html = error.ruleId
  }
  const messages = file.messages.map((message) => [
    message.ruleId,
    message.reason,
    message.note,
    message.place,
    message.fatal
  ])
  return JSON.stringify({html, messages, data: file.data})
}

function expectSame(source, createOptions) {
  const options = createOptions()
  const chain = unified()
    .use(cutdownParse, options)
    .use(cutdownMatter)
    .use(cutdownRehype, options)
    .use(rehypeStringify)
  expect(
    outcomeOf(source, (file) => toHtml(source, {...createOptions(), file})),
    source
  ).toBe(outcomeOf(source, (file) => chain.processSync(file).value))
}

const inputs = loadFixtures().map(({input}) => input)

test.each(Object.keys(optionSets))('`toHtml` is the unified chain on the corpus: %s', (name) => {
  for (const input of inputs) expectSame(input, optionSets[name])
})

test('`toHtml` is the unified chain on any text, short or long', () => {
  // Long enough that blocks are converted in several chunks while the rest is parsed.
  const prose = `${'Plain text. '.repeat(600)}\n\n- a\n- b\n\n`
  const long = fc
    .array(anySource, {minLength: 4, maxLength: 9})
    .map((parts) => parts.join(`\n\n${prose}`))
  const options = fc.constantFrom(...Object.values(optionSets))
  fc.assert(fc.property(anySource, options, expectSame), {numRuns: 1000, seed: 1})
  fc.assert(fc.property(long, options, expectSame), {numRuns: 400, seed: 1})
})

test('`toHtml` escapes a lone `<` or `&` wherever it stands in a long text', () => {
  const rest = `\n\n${'Plain text. '.repeat(400)}\n\nThe end.`
  const withSpecial = fc
    .tuple(fc.constantFrom(...inputs), fc.nat(), fc.constantFrom('<', '&'))
    .map(([input, random, special]) => {
      const at = random % (input.length + 1)
      return input.slice(0, at) + special + input.slice(at) + rest
    })
  const options = fc.constantFrom(optionSets.defaults, optionSets.sections, optionSets.untrusted)
  fc.assert(fc.property(withSpecial, options, expectSame), {numRuns: 2000, seed: 1})
})

test('the serializer is hast-util-to-html on any hast', () => {
  const value = fc.string({unit: fc.constantFrom(...'a <>&"\'`\0\n東'), maxLength: 6})
  const names =
    'id class className href style type checked disabled download accept dataX dataFootnoteRef dataFootnotes rel ariaLabel ariaDescribedBy start viewBox a"b'
  const properties = fc.dictionary(
    fc.constantFrom(...names.split(' ')),
    fc.oneof(value, fc.array(value), fc.constantFrom(true, false, null, undefined, 0, 2, NaN)),
    {maxKeys: 3}
  )
  const tagName = fc.constantFrom(...'p a P br img input script style svg title x-y'.split(' '))
  const {node} = fc.letrec((tie) => ({
    node: fc.oneof(
      {maxDepth: 3},
      fc.record({type: fc.constantFrom('text', 'text', 'raw', 'comment', 'doctype'), value}),
      fc.record({
        type: fc.constantFrom('element', 'element', 'root'),
        tagName,
        properties,
        children: fc.array(tie('node'), {maxLength: 3})
      })
    )
  }))
  const isSame = (tree, allowDangerousHtml) =>
    serialize(tree, {allowDangerousHtml}) === librarySerialize(tree, {allowDangerousHtml})
  fc.assert(fc.property(node, fc.boolean(), isSame), {numRuns: 3000, seed: 1})
})

test('`toHtml` takes bytes and `null`, and tells `onMessage` only of its own messages', () => {
  expect(toHtml(new TextEncoder().encode('é'), null)).toBe('<p>é</p>')
  expect(toHtml('a', {file: null, onMessage: null, dates: null})).toBe('<p>a</p>')
  const file = new VFile()
  file.message('Earlier')
  const codes = []
  toHtml('{{a}}', {file, onMessage: ({ruleId}) => codes.push(ruleId)})
  expect(codes).toEqual(['undefined-variable'])
})

test('a very long run of siblings has the same bytes', () => {
  expectSame(`${'a<[b][^n]'.repeat(5000)}\n\n[^n]: c`, optionSets.defaults)
})
