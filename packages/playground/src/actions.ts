import type {EditorView} from '@codemirror/view'
import type {Range} from 'cutdown'
import {byId, counted, element} from './dom.ts'
import {lastPaste} from './editor/paste.ts'
import {describe} from './editor/problems.ts'
import {toFragment} from './link.ts'
import {tell, warn, warnOfError} from './notice.ts'
import {replaceText} from './replace-text.ts'
import {tools} from './tools.ts'

/** Make the buttons that format, convert and share work on an editor. */
export function connectActions(editor: EditorView): void {
  byId('format').onclick = () => format(editor).catch(warnOfError)
  byId('share').onclick = () => copyLink(editor).catch(warnOfError)
  byId('convert').onclick = () => askForMarkdown(editor)
}

async function format(editor: EditorView): Promise<void> {
  const {doc} = editor.state
  const source = doc.toString()
  const text = await tools.format(source)
  if (editor.state.doc !== doc) return format(editor)
  replaceText(editor, text, source)
  tell(text === source ? 'The source is formatted already.' : 'Formatted.')
}

async function copyLink(editor: EditorView): Promise<void> {
  const {href} = new URL(await toFragment(editor.state.doc.toString()), location.href)
  try {
    await navigator.clipboard.writeText(href)
    tell('Link copied. It holds the whole document.')
  } catch {
    const field = element('input', {value: href, readOnly: true, ariaLabel: 'Link'})
    warn('The browser keeps its clipboard shut. Copy the link from here.', field)
    field.focus()
    field.select()
  }
}

/** The dialog starts with the Markdown that is in the editor already: selected, or just pasted. */
function askForMarkdown(editor: EditorView): void {
  const dialog = byId<HTMLDialogElement>('markdown-dialog')
  const field = byId<HTMLTextAreaElement>('markdown')
  const {state} = editor
  const {from, to, empty} = state.selection.main
  const part = empty ? state.field(lastPaste) : {start: from, end: to}
  const target = part ? (empty ? 'what you pasted' : 'the selection') : 'the document'

  field.value = part ? state.sliceDoc(part.start, part.end) : ''
  byId('markdown-target').textContent = `The result replaces ${target}. You can undo it.`
  byId('markdown-cancel').onclick = () => dialog.close()
  byId('markdown-confirm').onclick = async () => {
    if (field.value === '') return field.focus()
    await convert(editor, field.value, part ?? {start: 0, end: state.doc.length}).catch(warnOfError)
    dialog.close()
    editor.focus()
  }
  dialog.showModal()
}

async function convert(editor: EditorView, markdown: string, {start, end}: Range): Promise<void> {
  const {doc} = editor.state
  const {text, findings} = await tools.fromMarkdown(markdown)
  // The dialog was closed meanwhile, or its button pressed twice.
  if (editor.state.doc !== doc || !byId<HTMLDialogElement>('markdown-dialog').open) return
  const insert = markdown.endsWith('\n') || end === doc.length ? text : text.replace(/\n$/, '')
  editor.dispatch({
    changes: {from: start, to: end, insert},
    selection: {anchor: start},
    scrollIntoView: true
  })
  if (findings.length === 0) return tell('Converted.')
  const list = element('ul', {tabIndex: 0})
  for (const finding of findings) list.append(element('li', {}, describe(finding)))
  warn(`Converted, with ${counted(findings.length, 'message')}.`, list)
}
