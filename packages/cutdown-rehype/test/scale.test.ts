import {fromCutdown} from 'cutdown-parse'
import {expect, test} from 'vitest'
import {toHast} from '../src/index.ts'
import {html} from './render.ts'

// More than a call can take as arguments.
const many = 150_000
const count = ({tagName, children = []}, name: string) =>
  children.reduce((sum, child) => sum + count(child, name), tagName === name ? 1 : 0)
const numbered = (make) => Array.from({length: many}, (_, index) => make(index)).join('')

test.each([
  ['items', () => '- a\n'.repeat(many), 'li'],
  ['inline nodes of a task', () => `- [x] ${'**a**'.repeat(many)}`, 'em'],
  ['inline nodes of a reference', () => `[${'**a**'.repeat(many)}][^n]`, 'em'],
  ['blocks of a section', () => `= a\n${'b\n\n'.repeat(many)}`, 'p'],
  ['sections', () => `= a\n${'== b\n'.repeat(many)}`, 'h2'],
  ['pages', () => '---\n'.repeat(many), 'hr'],
  ['notes', () => numbered((index) => `[^${index}]: [][^${index + 1}]\n`), 'li'],
  ['uses of a note in a link', () => `[${'[][^n]'.repeat(many)}](u)\n\n[^n]: a`, 'a', 2 * many + 1],
  ['rows under a wide head', () => `${'|a'.repeat(many)}\n|-\n${'|b\n'.repeat(many)}`, 'td']
])('150,000 %s', (_, source, tagName, expected = many) => {
  expect(count(toHast(fromCutdown(source())), tagName)).toBe(expected)
})

test.each([
  ['quotes', `${'>'.repeat(256)} a`, '<blockquote>'],
  ['named blocks', `${':::a\n'.repeat(256)}b`, '<div'],
  ['lists', Array.from({length: 256}, (_, depth) => `${' '.repeat(depth)}- a\n`).join(''), '<ul>'],
  ['tags', `${'['.repeat(256)}a${'][#t]'.repeat(256)}`, '<span']
])('%s 256 deep', (_, source, part) => {
  expect(html(source).split(part)).toHaveLength(256 + 1)
})
