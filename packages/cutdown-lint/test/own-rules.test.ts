import {lintRule} from 'unified-lint-rule'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {fix, lint} from '../src/index.ts'

/** A rule that finds a word, and gives its message the fields that `remedy` makes for it. */
function finding(word: string, remedy: (start: number, end: number) => object) {
  return lintRule('team:wording', (tree, file) => {
    visit(tree, 'Text', (node) => {
      const index = node.value.indexOf(word)
      if (index < 0) return
      const start = node.position.start.offset + index
      Object.assign(file.message(`Avoid ${word}`, node), remedy(start, start + word.length))
    })
  })
}

const replacing = (word: string, text: string) =>
  finding(word, (start, end) => ({fix: [{start, end, text}]}))
const plugins = [replacing('teh', 'the')]
const codesOf = (source: string, options: object) => lint(source, options).map(({ruleId}) => ruleId)

describe('a plugin’s rule', () => {
  test('is reported and fixed along with ours', () => {
    expect(codesOf('teh `a`', {plugins})).toEqual(['wording', 'markdown-code'])
    expect(fix('teh `a` teh teh', {plugins})).toBe('the ``a`` the the')
  })

  test('has its suggestion followed only when asked', () => {
    const suggesting = finding('teh', (start, end) => ({
      suggestions: [{description: 'Type the', edits: [{start, end, text: 'the'}]}]
    }))
    expect(fix('teh', {plugins: [suggesting]})).toBe('teh')
    expect(fix('teh', {plugins: [suggesting], unsafe: true})).toBe('the')
  })

  test('takes its level from `rules`', () => {
    expect(lint('teh', {plugins, rules: {wording: 'error'}})).toMatchObject([{fatal: true}])
    expect(lint('teh', {plugins, rules: {wording: 'off'}})).toEqual([])
    expect(fix('teh', {plugins, rules: {wording: 'off'}})).toBe('teh')
  })

  test('is muted by a comment', () => {
    const source = '# lint ignore wording\nteh\n\nteh'
    expect(lint(source, {plugins})).toMatchObject([{ruleId: 'wording', line: 4}])
    expect(fix(source, {plugins})).toBe('# lint ignore wording\nteh\n\nthe')
  })

  test('is told from a misspelling of its name', () => {
    expect(lint('# lint ignore wordign\na', {plugins})).toMatchObject([
      {ruleId: 'unknown-rule', note: 'Type `wording`.'}
    ])
    expect(() => lint('a', {plugins, rules: {wordign: 'off'}})).toThrow('`wordign`')
  })

  test.each([
    ['leaves the finding', replacing('teh', 'teh teh')],
    ['brings a message of the parser', replacing('teh', '{{ a }}')],
    ['changes how other text is read', replacing('teh', '``')],
    ['lies outside the source', finding('teh', () => ({fix: [{start: 90, end: 99, text: ''}]}))],
    ['is no list of edits', finding('teh', () => ({fix: 'the'}))]
  ])('has a fix dropped that %s', (_, rule) => {
    const source = 'a teh **b** c ``d``'
    expect(fix(source, {plugins: [rule]})).toBe(source)
  })
})
