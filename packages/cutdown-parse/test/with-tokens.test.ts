import {tokenize} from 'cutdown-tokenizer'
import {expect, test} from 'vitest'
import {fromCutdown} from '../src/index.ts'
import {parseWithTokens} from '../src/internal.ts'

test.each(['', '= A\n\nb \nc\n# d\n**e**\n\n- f\n  g\n\n```\nh\n```\n'.repeat(40)])(
  'the tokens beside a tree are all those of the tokenizer (%#)',
  (source) => {
    const {tree, scanned} = parseWithTokens(source, {})
    expect(scanned.tokens).toEqual(tokenize(source).list)
    expect(tree).toEqual(fromCutdown(source))
  }
)

test('but the lines of a fence are one token', () => {
  const {tokens} = parseWithTokens('```\na\n\nb\n```', {}).scanned
  expect(tokens.filter(({type}) => type === 'literal')).toEqual([
    {type: 'literal', start: 4, end: 8}
  ])
})
