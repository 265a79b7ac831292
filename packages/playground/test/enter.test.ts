import {EditorState} from '@codemirror/state'
import {expect, test} from 'vitest'
import {breakLine} from '../src/editor/enter.ts'
import {tokens} from '../src/editor/tokens.ts'

/** Press Enter at the caret, or on what stands between two. */
function enter(marked: string) {
  const [before, ...rest] = marked.split('‸')
  const head = before.length + (rest.length > 1 ? rest[0].length : 0)
  const doc = before + rest.join('')
  let state = EditorState.create({
    doc,
    selection: {anchor: before.length, head},
    extensions: tokens
  })
  breakLine({state, dispatch: (transaction) => (state = transaction.state)})
  const caret = state.selection.main.head
  return `${state.sliceDoc(0, caret)}‸${state.sliceDoc(caret)}`
}

test.each([
  ['before a space', 'quick‸ brown', 'quick \n‸brown'],
  ['after a space', 'quick ‸brown', 'quick \n‸brown'],
  ['on a selected space', 'quick‸ ‸brown', 'quick \n‸brown'],
  ['at the end of a line', 'quick‸', 'quick \n‸'],
  ['before the space that ends a line', 'quick‸ \nbrown', 'quick \n‸\nbrown'],
  ['inside a word', 'break‸water', 'break\n‸water'],
  ['inside a span', '**a‸ b**', '**a \n‸b**'],
  ['at the start of a line', 'a \n‸b', 'a \n\n‸b'],
  ['in Japanese', '東京です。‸', '東京です。\n‸'],
  ['in Korean', '서울‸', '서울 \n‸'],
  ['after a text break', 'a\\‸\nb', 'a\\\n‸\nb'],
  ['in a quote', '> > a‸ b', '> > a \n> > ‸b'],
  ['in an item', '- a\n  10. b‸ c', '- a\n  10. b \n      ‸c'],
  ['in a note', '[^n]: a‸ b', '[^n]: a \n‸b'],
  ['after an item, where the next marker goes', '- a\n  - b‸', '- a\n  - b \n  ‸'],
  ['in a heading', '= Title‸', '= Title\n‸'],
  ['in a comment amid text', 'a \n# note‸\nb', 'a \n# note\n‸\nb'],
  ['in a table', '| a |‸', '| a |\n‸'],
  ['in code', '```\n  a‸ b\n```', '```\n  a\n  ‸ b\n```'],
  ['on a blank line of code', '> ```\n> a \n> ‸\n> ```', '> ```\n> a \n> \n> ‸\n> ```'],
  ['a second time', 'quick \n‸', 'quick\n\n‸'],
  ['a second time, in a quote', '> a \n> ‸', '> a\n\n‸'],
  ['below a heading that ends in a space', '= T \n‸', '= T \n\n‸'],
  ['after a marker alone', '- ‸', '- \n‸'],
  ['in an empty document', '‸', '\n‸']
])('Enter %s', (_, before, after) => {
  expect(enter(before)).toBe(after)
})
