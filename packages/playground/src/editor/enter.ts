import type {StateCommand} from '@codemirror/state'
import {breakLine as editsOf} from 'cutdown-editor/internal'
import {tokens} from './tokens.ts'

/** Enter, which keeps the space between two words, and stays in the same quote or item. */
export const breakLine: StateCommand = ({state, dispatch}) => {
  const {from, to} = state.selection.main
  const edits = editsOf({
    source: state.doc.toString(),
    tokens: state.field(tokens),
    selection: {start: from, end: to}
  })
  const changes = state.changes(
    edits.map(({start, end, text}) => ({from: start, to: end, insert: text}))
  )
  const selection = {anchor: changes.mapPos(edits.at(-1)?.end ?? to, 1)}
  dispatch(state.update({changes, selection, scrollIntoView: true, userEvent: 'input'}))
  return true
}
