import {lint} from 'cutdown-lint'
import {cutdownStringify} from 'cutdown-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {markdownParse} from '../src/index.ts'

/** Markdown to Cutdown text. `codes` are those of the messages, in order. */
export function move(value: string, options = {}, path = 'page.md') {
  const file = unified()
    .use(markdownParse, options)
    .use(cutdownStringify)
    .processSync({path, value})
  const {messages} = file
  return {
    text: String(file).replace(/\r?\n$/, ''),
    messages,
    codes: messages.map(({ruleId}) => ruleId)
  }
}

/** The findings of `check` that are not about the links, images and headings of the source. */
export function needlessFindings(text: string) {
  const off = ['broken-link', 'heading-skip', 'missing-alt', 'unused-definition', 'variable-in-url']
  const rules = Object.fromEntries(off.map((name) => [name, false]))
  return lint(text, {rules}).map(({ruleId, line}) => `${line} ${ruleId}`)
}

/** A test for each `[markdown, cutdown, ...codes]`. */
export function testMoves(cases: string[][], path?: string) {
  test.each(cases)('%j', (markdown, expected, ...codes) => {
    const moved = move(markdown, {}, path)
    expect(moved.text).toBe(expected)
    expect(moved.codes).toEqual(codes)
    expect(needlessFindings(moved.text)).toEqual([])
    expect(move(markdown.replaceAll('\n', '\r\n'), {}, path).text.replaceAll('\r', '')).toBe(
      expected
    )
  })
}
