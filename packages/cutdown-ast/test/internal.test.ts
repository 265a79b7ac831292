import {fromCutdown} from 'cutdown-parse'
import {expect, test} from 'vitest'
import {markAsTitle, parseLocalUrl, titleOf} from '../src/internal.ts'

test.each([
  ['a%20b.png?v=1#x%C3%A9', {path: 'a b.png', suffix: '?v=1#x%C3%A9', fragment: 'xé'}],
  ['#fares:~:text=adult', {path: '', suffix: '#fares:~:text=adult', fragment: 'fares'}],
  ['/100%.cutdown', {path: '/100%.cutdown', suffix: '', fragment: ''}],
  ['mailto:a@example.org', undefined],
  ['//example.org/a', undefined],
  ['\\\\example.org/a', undefined]
])('the local URL in %s', (url, parts) => {
  expect(parseLocalUrl(url)).toEqual(parts)
})

test('a title is the text on the opening line, or one that was marked', () => {
  const blockOf = (source) => fromCutdown(source).children[0].children[0]
  expect(titleOf(blockOf(':::tip Title\nBody\n:::')).children[0].value).toBe('Title')

  const untitled = blockOf(':::tip\nBody\n:::')
  expect(titleOf(untitled)).toBeUndefined()
  markAsTitle(untitled.children[0])
  expect(titleOf(untitled)).toBe(untitled.children[0])
})
