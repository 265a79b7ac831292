import {
  cutdownParse,
  cutdownRehype,
  fromCutdown,
  fromTokens,
  mentionExtension,
  tokenize
} from 'cutdown'
import {cutdownHtml, cutdownSyntax} from 'cutdown/micromark'
import fc from 'fast-check'
import {micromark, parse, postprocess, preprocess} from 'micromark'
import {stream} from 'micromark/stream'
import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {loadFixtures} from './fixtures/load.ts'
import {anySource} from './properties/sources.ts'

const pipeline = unified().use(cutdownParse).use(cutdownRehype).use(rehypeStringify).freeze()
const expectedHtml = (source) => String(pipeline.processSync(source))
const options = {extensions: [cutdownSyntax()], htmlExtensions: [cutdownHtml()]}
const eventsOf = (source) =>
  postprocess(
    parse(options)
      .document()
      .write(preprocess()(source, null, true))
  )

const inputs = loadFixtures().flatMap(({input}) => [input, input.replaceAll('\n', '\r\n')])
const examples = [...inputs, '', ' \n\t\n', '\n\n> a', '    a'].map((input): [string] => [input])
const forAll = (law) =>
  fc.assert(fc.property(anySource, law), {seed: 4, numRuns: examples.length + 500, examples})

test('the HTML is that of the unified chain', () => {
  forAll((source) => void expect(micromark(source, options)).toBe(expectedHtml(source)))
})

test.skipIf(!process.env.CUTDOWN_TEXTS)('so it is on Pro Git', () => {
  const book = readFileSync(join(process.env.CUTDOWN_TEXTS, 'progit-en.cutdown'), 'utf8')
  expect(micromark(book, options) === expectedHtml(book)).toBe(true)
})

test('the events give the same tree and messages', () => {
  forAll((text) => {
    const source = text.replace(/^\uFEFF+/, '')
    const [ours, theirs] = [new VFile(), new VFile()]
    expect(fromTokens(eventsOf(source), {file: theirs})).toEqual(fromCutdown(source, {file: ours}))
    expect(theirs.messages.map(String)).toEqual(ours.messages.map(String))
  })
})

test('the events are the tokens, with points', () => {
  const source = '\n>\t**a**\r\n# b'
  const events = eventsOf(source)
  const inner = events.slice(1, -1)
  expect(events[0][1].type).toBe('cutdownDocument')
  expect(inner.map(([kind, token, context]) => [kind, context.sliceSerialize(token)])).toEqual(
    [...tokenize(source)].map(([kind, {start, end}]) => [kind, source.slice(start, end)])
  )
  const [, token, context] = inner.find(([, {type}]) => type === 'cutdownQuoteBlock')
  expect(token).toMatchObject({start: {line: 2, column: 1}, end: {line: 2, column: 8, offset: 8}})
  expect(context.sliceStream(token)).toEqual(['>', -2, '**a**'])
})

test('a stream may be cut anywhere', () => {
  const source = '\uFEFF= A 😀\r\n\r\n- **b \r\n\t c**\r\r```\n> d\0\n```\n'
  for (let cut = 1; cut <= source.length; cut++) {
    let html
    const duplex = stream(options).on('data', (data) => (html = data))
    duplex.write(source.slice(0, cut))
    for (const unit of source.slice(cut).split('')) duplex.write(unit)
    duplex.end()
    expect(html).toBe(expectedHtml(source))
  }
})

test('micromark’s development build, which asserts the protocol, agrees', () => {
  const program = `
    import {cutdownHtml, cutdownSyntax} from '../src/micromark.ts'
    import {micromark} from 'micromark'
    import {json} from 'node:stream/consumers'
    const options = {extensions: [cutdownSyntax()], htmlExtensions: [cutdownHtml()]}
    const html = (await json(process.stdin)).map((source) => micromark(source, options))
    console.log(JSON.stringify({build: import.meta.resolve('micromark'), html}))`
  const flags = [
    '--conditions=development',
    '--import=tsx',
    '--input-type=module',
    '--eval',
    program
  ]
  const {build, html} = JSON.parse(
    execFileSync(process.execPath, flags, {cwd: import.meta.dirname, input: JSON.stringify(inputs)})
  )
  expect(build).toContain('/dev/')
  expect(html).toEqual(inputs.map(expectedHtml))
})

test('an extension given to the syntax reaches the HTML, and messages reach the file', () => {
  const file = new VFile()
  const html = micromark('@a {{b}} {{c}} {{d e}}', {
    extensions: [cutdownSyntax({extensions: [mentionExtension()]})],
    htmlExtensions: [cutdownHtml({variables: {b: 'B'}, file})]
  })
  expect(html).toBe('<p><span class="mention">@a</span> B {{c}} {{d e}}</p>')
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['CDN-0015', 'undefined-variable'])
})

test('micromark’s `allowDangerousProtocol` is honoured', () => {
  expect(micromark('[a](file:b)', options)).not.toContain('file:')
  expect(micromark('[a](file:b)', {...options, allowDangerousProtocol: true})).toContain('file:')
})

test('Markdown’s events are refused', () => {
  const events = postprocess(
    parse()
      .document()
      .write(preprocess()('a', null, true))
  )
  expect(() => fromTokens(events)).toThrow('`cutdownSyntax`')
})
