import {format, toSpecResult} from 'cutdown'
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {analyze} from '../src/worker/analyze.ts'
import {rangeOfLine} from '../src/worker/outline.ts'

const blocksOf = async (source) => (await analyze(source, 'preview')).output.blocks
const codesOf = async (source) => (await analyze(source, 'html')).findings.map(({code}) => code)

test('the tour is formatted, and has only the fault that it points out', async () => {
  const tour = readFileSync(new URL('../src/tour.cutdown', import.meta.url), 'utf8')
  expect(format(tour)).toBe(tour)
  expect(await codesOf(tour)).toEqual(['glued-words'])
})

test('a block keeps its HTML when text is added above it', async () => {
  const [, before] = await blocksOf('a\n\nb **c**')
  const [, after] = await blocksOf('a longer one\n\nb **c**')
  expect(before).toEqual({
    html: '<p data-source="0 7">b <em data-source="2 7">c</em></p>',
    start: 3
  })
  expect(after).toEqual({...before, start: 14})
})

test('the preview shows an embedded image, and names any other', async () => {
  const [embedded, other] = await blocksOf('![](data:image/png;base64,AA)\n\n![Pier](pier.png)')
  expect(embedded.html).toContain('<img src="data:image/png;base64,AA"')
  expect(other.html).toContain('>Pier · pier.png</span>')
})

test('a formula that KaTeX refuses stays as text', async () => {
  const [{html}] = await blocksOf('$$<b>^$$')
  expect(html).toMatch(/<code class="math-error" title="KaTeX.*">&#x3C;b>\^<\/code>/)
})

test('a fault that both the linter and the bridge see is listed once', async () => {
  expect(await codesOf('[a][^none]')).toEqual(['undefined-reference'])
})

test('each line of the tree knows its source', async () => {
  const source = '- a **b**{.c} d\n- e'
  const {text, offsets} = (await analyze(source, 'tree')).output
  const line = text.split('\n').indexOf('    │ ├ Emphasis {class=["c"]}') + 1
  const {start, end} = rangeOfLine(offsets, line)
  expect(source.slice(start, end)).toBe('**b**{.c}')
})

test('the JSON is the canonical result', async () => {
  const {text} = (await analyze('--- a', 'json')).output
  expect(JSON.stringify(JSON.parse(text))).toBe(JSON.stringify(toSpecResult('--- a')))
})

test('named blocks are shown as callouts', async () => {
  const [{html}] = await blocksOf(':::tip Heat\nLow.\n:::')
  expect(html).toMatch(/^<aside class="callout callout-tip".*"callout-title"[^>]*>Heat</s)
})
