import {tokenize} from 'cutdown-tokenizer'
import {expect, test} from 'vitest'
import {fromCutdown} from '../src/index.ts'
import {parseWithTokens} from '../src/internal.ts'

test.each(['', '= A\n\nb \nc\n# d\n**e**\n\n- f\n  g\n\n```\nh\n```\n'.repeat(40)])(
  'with no long fence, the tokens beside a tree are the tokenizer’s (%#)',
  (source) => {
    const {tree, scanned} = parseWithTokens(source, {})
    expect(scanned.tokens).toEqual(tokenize(source).list)
    expect(tree).toEqual(fromCutdown(source))
  }
)

test('beside a tree, the lines of a fence are one token', () => {
  const {tokens} = parseWithTokens('```\na\n\nb\n```', {}).scanned
  expect(tokens.filter(({type}) => type === 'literal')).toEqual([
    {type: 'literal', start: 4, end: 8}
  ])
})
