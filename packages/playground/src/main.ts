import {EditorState} from '@codemirror/state'
import {EditorView, type ViewUpdate} from '@codemirror/view'
import {connectActions} from './actions.ts'
import {byId} from './dom.ts'
import {select, sourceEditor} from './editor/editor.ts'
import {showFindings} from './editor/problems.ts'
import {warnOfError} from './notice.ts'
import {Preview} from './result/preview.ts'
import {Tabs} from './result/tabs.ts'
import {TextResult} from './result/text.ts'
import {Session} from './session.ts'
import {tools} from './tools.ts'

const editor = new EditorView({parent: byId('source'), extensions: EditorView.editable.of(false)})
const preview = await Preview.open(byId('preview'), (range) => {
  select(editor, range)
  // On a touch screen the focus would raise the keyboard.
  if (matchMedia('(pointer: fine)').matches) editor.focus()
})
const text = new TextResult(
  byId('text'),
  (range) => select(editor, range),
  () => editor.focus()
)
const tabs = new Tabs(refresh)
const session = new Session(editor, (source) => {
  const extensions = [sourceEditor, EditorView.updateListener.of(onUpdate)]
  editor.setState(EditorState.create({doc: source, extensions}))
  refresh()
})
let isRefreshing = false

connectActions(editor)
editor.scrollDOM.addEventListener('scroll', followScroll)
await session.follow()

function onUpdate({docChanged, transactions, state}: ViewUpdate): void {
  if (docChanged) {
    session.saveSoon()
    refresh()
  } else if (transactions.some((each) => each.isUserEvent('select'))) {
    preview.reveal(state.selection.main.head)
  }
}

/** The worker has one job at a time. Edits made meanwhile all go into the next. */
function refresh(): void {
  if (isRefreshing) return
  isRefreshing = true
  byId('result').ariaBusy = 'true'
  void catchUp()
    .catch(warnOfError)
    .finally(() => {
      isRefreshing = false
      byId('result').ariaBusy = 'false'
    })
}

async function catchUp(): Promise<void> {
  const {doc} = editor.state
  const {findings, output} = await tools.analyze(doc.toString(), tabs.view)
  if (output.view !== tabs.view) return catchUp()

  byId('preview').hidden = output.view !== 'preview'
  byId('text').hidden = output.view === 'preview'
  if (output.view === 'preview') {
    preview.show(output.blocks)
    if (editor.hasFocus) preview.reveal(editor.state.selection.main.head)
  } else {
    text.show(output)
  }
  if (editor.state.doc !== doc) return catchUp()
  showFindings(editor, findings)
}

/** The line that is held level moves from the top to the bottom, so that both ends meet. */
function followScroll(): void {
  // A scroll that comes of a click in the preview must not move what was clicked.
  if (!editor.dom.matches(':hover')) return
  const {scrollTop, scrollHeight, clientHeight} = editor.scrollDOM
  const fraction = scrollTop / Math.max(scrollHeight - clientHeight, 1)
  const height = scrollTop + fraction * clientHeight
  const line = editor.lineBlockAtHeight(height)
  const offset = line.from + ((line.length + 1) * (height - line.top)) / line.height
  preview.align(offset, fraction)
}
