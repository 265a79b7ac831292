import {setDiagnostics, type Diagnostic} from '@codemirror/lint'
import type {EditorView} from '@codemirror/view'
import type {Edit, Suggestion} from 'cutdown'
import {byId, counted, element} from '../dom.ts'
import type {Finding} from '../worker/findings.ts'
import {select} from './editor.ts'

/** All findings are underlined, but a list longer than this helps nobody. */
const listLimit = 50

/** Underline the findings for the editor's present text, and list them below it. */
export function showFindings(editor: EditorView, findings: readonly Finding[]): void {
  const {doc} = editor.state

  function apply(edits: readonly Edit[]): void {
    // After an edit its offsets are stale, and a new list is on its way.
    if (editor.state.doc !== doc) return
    const changes = edits.map(({start, end, text}) => ({from: start, to: end, insert: text}))
    editor.dispatch({changes, userEvent: 'fix'})
    editor.focus()
  }

  function toDiagnostic(finding: Finding): Diagnostic {
    return {
      from: finding.start,
      to: finding.end,
      severity: finding.fatal ? 'error' : 'warning',
      message: finding.reason,
      renderMessage: () => describe(finding),
      actions: remediesOf(finding).map(({description, edits}) => ({
        name: description,
        apply: () => apply(edits)
      }))
    }
  }

  function toItem(finding: Finding): HTMLElement {
    const line = doc.lineAt(finding.start)
    const place = `${line.number}:${finding.start - line.from + 1}`
    const onclick = (): void => {
      select(editor, finding)
      editor.focus()
    }
    const label = [element('span', {className: 'place'}, place), describe(finding)]
    const item = element('li', {}, element('button', {className: 'finding', onclick}, ...label))
    for (const {description, edits} of remediesOf(finding)) {
      const ariaLabel = `${description} ${finding.code} at ${place}`
      const text = element('span', {}, ...withCode(description))
      item.append(
        element('button', {className: 'remedy', ariaLabel, onclick: () => apply(edits)}, text)
      )
    }
    return item
  }

  editor.dispatch(setDiagnostics(editor.state, findings.map(toDiagnostic)))
  const items = findings.slice(0, listLimit).map(toItem)
  const rest = findings.length - items.length
  if (rest > 0) items.push(element('li', {className: 'more'}, `${rest} more in the source`))
  byId('problems').replaceChildren(...items)

  const count = byId('problem-count')
  const summary = findings.length === 0 ? 'No messages' : counted(findings.length, 'message')
  // A screen reader speaks each change.
  if (count.textContent !== summary) count.textContent = summary
  count.classList.toggle('some', findings.length > 0)
}

/** The safe fix, and then what the author has to judge. */
function remediesOf({fix, suggestions}: Finding): Suggestion[] {
  return fix ? [{description: 'Fix', edits: fix}, ...suggestions] : suggestions
}

export function describe({reason, note, code}: Finding): HTMLElement {
  return element(
    'span',
    {className: 'description'},
    element('span', {className: 'reason'}, ...withCode(reason)),
    element('span', {className: 'rule'}, code),
    element('span', {className: 'note'}, ...withCode(note))
  )
}

/** Messages quote source between single backticks. Longer runs are Cutdown's own, and stay. */
function withCode(sentence: string): Array<Node | string> {
  const parts = sentence.split(/(?<!`)`([^`]+)`(?!`)/)
  return parts.map((part, index) => (index % 2 === 0 ? part : element('code', {}, part)))
}
