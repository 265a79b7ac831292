import {applyFixes} from 'cutdown-lint/internal'
import {tokenize} from 'cutdown-tokenizer'
import {expect, test} from 'vitest'
import {breakLine, continueList} from '../src/internal.ts'

function enter(marked: string, mayHaveLostSpace = false) {
  const source = marked.replace('‸', '')
  const start = marked.indexOf('‸')
  const keystroke = {
    source,
    tokens: tokenize(source).list,
    selection: {start, end: start},
    mayHaveLostSpace
  }
  const fix = continueList(keystroke) ?? breakLine(keystroke)
  fix.at(-1)!.text += '‸'
  return applyFixes(source, [{fix}])
}

// The playground's tests have the plain cases of `breakLine`.
test.each([
  ['- a‸', '- a\n- ‸'],
  ['- a ‸', '- a\n- ‸'],
  ['- a‸\n  - b', '- a\n- ‸\n  - b'],
  ['- a\n  9. b‸', '- a\n  9. b\n  10. ‸'],
  ['- [x] a‸', '- [x] a\n- [ ] ‸'],
  ['> - a \n>   b‸', '> - a \n>   b\n> - ‸'],
  ['- a‸\n  b', '- a \n‸\n  b'],
  ['- a\\‸', '- a\\\n‸'],
  ['- > a‸', '- > a \n  > ‸'],
  ['- a\n\n  b‸', '- a\n\n  b \n  ‸'],
  ['- a\n- ‸', '- a\n\n‸'],
  ['> - a\n> - ‸', '> - a\n>\n> ‸'],
  ['- a\n\n  ```\n  - b‸\n  ```', '- a\n\n  ```\n  - b\n  ‸\n  ```'],
  ['\uFEFF> a‸', '\uFEFF> a \n> ‸'],
  [':::note Title‸\n:::', ':::note Title\n‸\n:::'],
  [':::note\na‸\n:::', ':::note\na \n‸\n:::'],
  ['a\\‸', 'a\\\n‸'],
  ['a\\\\‸', 'a\\\\ \n‸'],
  ['**東京**‸', '**東京**\n‸'],
  ['[東京](tokyo)‸', '[東京](tokyo)\n‸'],
  ['𠮷‸', '𠮷\n‸'],
  ['a \r\n‸', 'a\r\n\n‸']
])('Enter in %j', (before, after) => {
  expect(enter(before)).toBe(after)
})

test.each([
  ['quick‸brown', 'quick \n‸brown'],
  ['Git‸です', 'Git\n‸です'],
  ['[a](long‸path)', '[a](long\n‸path)']
])('Enter in %j, where the editor may have dropped a space', (before, after) => {
  expect(enter(before, true)).toBe(after)
})
