import {fromCutdown} from 'cutdown-parse'
import {inspect} from 'unist-util-inspect'
import {expect, test} from 'vitest'
import {write} from '../src/formats/tree.ts'

test.each([
  '',
  '~~~\na: 1\n~~~\n\n= A {#a .b}\n\n:::note [0]\n> - [x] a ::b{c=d} [e](f)\n:::\n\n| a |\n|-|\n| |',
  `${'- **a** b\n'.repeat(120)}\n\`\`\`js\na\nb\n\`\`\``
])('--to tree draws what unist-util-inspect does', (source) => {
  const tree = fromCutdown(source)
  expect(write(tree)).toBe(`${inspect(tree, {color: false})}\n`)
})
