import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {nextDiagnostic, previousDiagnostic} from '@codemirror/lint'
import {searchKeymap} from '@codemirror/search'
import {EditorSelection, type Extension} from '@codemirror/state'
import {
  drawSelection,
  EditorView,
  highlightSpecialChars,
  highlightTrailingWhitespace,
  keymap,
  lineNumbers,
  placeholder
} from '@codemirror/view'
import type {Range} from 'cutdown'
import {breakLine} from './enter.ts'
import {lastPaste} from './paste.ts'
import {highlighting} from './tokens.ts'

/** The source editor. Tab is left alone, so that it moves the focus as everywhere else. */
export const sourceEditor: Extension = [
  highlighting,
  lastPaste,
  history(),
  lineNumbers(),
  drawSelection(),
  highlightSpecialChars(),
  highlightTrailingWhitespace(),
  placeholder('= Type a heading, or anything else'),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({'aria-label': 'Cutdown source'}),
  keymap.of([
    {key: 'Enter', run: breakLine},
    {key: 'F8', run: nextDiagnostic, shift: previousDiagnostic},
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap
  ])
]

/** Select a range, which may be from a text that is a keystroke old. */
export function select(editor: EditorView, {start, end}: Range): void {
  const {length} = editor.state.doc
  const selection = EditorSelection.range(Math.min(end, length), Math.min(start, length))
  editor.dispatch({selection, effects: EditorView.scrollIntoView(selection, {yMargin: 60})})
}
