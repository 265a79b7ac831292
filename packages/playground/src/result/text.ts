import {standardKeymap} from '@codemirror/commands'
import {searchKeymap} from '@codemirror/search'
import {EditorState, type Extension} from '@codemirror/state'
import {drawSelection, EditorView, highlightActiveLine, keymap} from '@codemirror/view'
import type {Range} from 'cutdown'
import {replaceText} from '../replace-text.ts'
import type {Output} from '../worker/analyze.ts'
import {rangeOfLine} from '../worker/outline.ts'
import {languages} from './languages.ts'

type TextOutput = Exclude<Output, {view: 'preview'}>

const labels = {html: 'HTML', tree: 'Tree', json: 'Canonical JSON', markdown: 'Markdown'}

/** The views that are text, in a read-only editor, which draws only the lines in sight. */
export class TextResult {
  readonly #viewer: EditorView
  readonly #picking: Extension
  #shown: TextOutput | undefined

  /** `onPick` gets the source of the node at the tree's cursor, and Enter calls `onEnter`. */
  constructor(parent: HTMLElement, onPick: (range: Range) => void, onEnter: () => void) {
    this.#viewer = new EditorView({parent})
    const pick = ({state}: EditorView): void => {
      if (this.#shown?.view !== 'tree') return
      onPick(rangeOfLine(this.#shown.offsets, state.doc.lineAt(state.selection.main.head).number))
    }
    const enter = (view: EditorView): boolean => {
      pick(view)
      onEnter()
      return true
    }
    this.#picking = [
      highlightActiveLine(),
      keymap.of([{key: 'Enter', run: enter}]),
      EditorView.domEventObservers({click: (_, view) => pick(view)}),
      EditorView.updateListener.of(({selectionSet, view}) => {
        if (selectionSet) pick(view)
      })
    ]
  }

  show(output: TextOutput): void {
    const shown = this.#shown
    const viewer = this.#viewer
    const {view, text} = output
    this.#shown = output
    if (shown?.view === view) return replaceText(viewer, text, shown.text)
    const extensions = [
      view === 'tree' ? this.#picking : [],
      languages[view],
      drawSelection(),
      keymap.of([...standardKeymap, ...searchKeymap]),
      EditorState.readOnly.of(true),
      // Offsets into `text` must hold in the viewer, so no other character may end a line.
      EditorState.lineSeparator.of('\n'),
      EditorView.contentAttributes.of({'aria-label': labels[view], inputmode: 'none'}),
      EditorView.editorAttributes.of({class: `view-${view}`})
    ]
    viewer.setState(EditorState.create({doc: text, extensions}))
    viewer.dispatch({effects: EditorView.scrollIntoView(0, {y: 'end'})})
  }
}
