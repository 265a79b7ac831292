import {expect, test} from 'vitest'
import {html, render} from './render.ts'

const all = (output: string, pattern: RegExp) => [...output.matchAll(pattern)].map(([, m]) => m)
const notes = (output: string) => all(output, /<li[^>]*>\n<p[^>]*>([^<]*?) ?</g)
const ids = (output: string) => all(output, / id="([^"]*)"/g)

test('notes are in the order of first use, and unused ones come last', () => {
  const output = html('[^u]: U\n[^a]: A [][^c]\n[^b]: B\n[^c]: C\n\n[x][^b] [y][^a] [z][^b]')
  expect(notes(output)).toEqual(['B', 'A', 'C', 'U'])
  expect(all(output, /footnote-label">(\d)/g)).toEqual(['1', '2', '1', '3'])
})

test('the last definition of a name counts, and the earlier one stays visible', () => {
  const output = html('[x][^a]\n\n[^a]: old\n[^a]: new')
  expect(notes(output)).toEqual(['new', 'old'])
  expect(output).toContain('<li id="user-content-fn-a">\n<p>new')
  expect(output).toContain('<li>\n<p>old</p>')
})

test('every id is unique, has the prefix, and is all that links lead to', () => {
  const source = '[][^a][][^a][][^a-2][][^A]\n\n[^a]: 1 [][^a]\n[^a-2]: 2\n[^A]: 3'
  const output = html(source, {clobberPrefix: 'p-'})
  expect(new Set(ids(output)).size).toBe(9)
  expect(ids(output)).toHaveLength(9)
  expect(ids(output).filter((id) => !id.startsWith('p-'))).toEqual([])
  const targets = all(output, /(?:href="#|aria-describedby=")([^"]*)"/g)
  expect(new Set(targets)).toEqual(new Set(ids(output)))
})

test('a definition counts on any page and in any container', () => {
  expect(render('[x][^a]\n\n---\n> - b\n>\n>   [^a]: deep')).toMatchObject({
    html: expect.stringContaining('<li id="user-content-fn-a">\n<p>deep'),
    codes: []
  })
})

test('a reference with no definition keeps its text', () => {
  expect(render('[a][^x] [][^y]')).toMatchObject({
    html: '<p>a [^y]</p>',
    messages: [
      {ruleId: 'undefined-reference', source: 'cutdown', column: 1},
      {ruleId: 'undefined-reference', column: 9}
    ]
  })
})

test('a mark in a link or in alt text follows it', () => {
  expect(html('[a [b][^n]](u)\n\n[^n]: c')).toMatch(/^<p><a href="u">a b<\/a><sup><a /)
  expect(html('![a [b][^n]](u)\n\n[^n]: c')).toMatch(/^<p><img src="u" alt="a b"><sup><a /)
})

test('attributes leave the generated ids alone', () => {
  const output = html('[a][^n]{#r} b\n\n[^n]: c {#d}')
  expect(output).toMatch(/^<p><span id="r">a<sup>/)
  expect(output).toContain('<li id="user-content-fn-n">\n<p id="d">c')
})

test('an unused note goes with the block that a handler drops', () => {
  expect(html(':::draft\n[^n]: secret\n:::', {blocks: {draft: () => undefined}})).toBe('')
})

test('the footer takes remark-rehype’s options', () => {
  const output = html('[a][^n]\n\n[^n]: b', {
    clobberPrefix: '',
    footnoteLabel: 'Noten',
    footnoteLabelTagName: 'h3',
    footnoteLabelProperties: {},
    footnoteBackContent: '^',
    footnoteBackLabel: (note, mark) => `Zurück ${note} ${mark}`
  })
  expect(output).toContain('<h3 id="footnote-label">Noten</h3>')
  expect(output).toContain('aria-label="Zurück 0 1" class="data-footnote-backref">^</a>')
})
