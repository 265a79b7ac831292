import type {ChangeSpec, EditorState, Line, StateCommand} from '@codemirror/state'
import type {Token, TokenType} from 'cutdown'
import {tokens} from './tokens.ts'

const runningText = new Set<TokenType>(['paragraph', 'content'])
const itemMarkers = new Set<TokenType>([
  'bulletMarker',
  'numberMarker',
  'checkedMarker',
  'uncheckedMarker'
])
/** The end of a word in a script that puts no space after it. */
const unspacedEnd =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\uFF01-\uFF60]$/u

/**
 * Enter. Cutdown joins lines with nothing between them, so in running text the space between two
 * words must stay on the upper line, and the lower one must stay in the same quote or item.
 */
export const breakLine: StateCommand = ({state, dispatch}) => {
  const {from, to} = state.selection.main
  const line = state.doc.lineAt(from)
  const near = state.field(tokens).filter(({start, end}) => start < line.to && end >= line.from)
  const margin = marginOf(line, near)
  const isInText = near.some(({type, start}) => runningText.has(type) && start < from)
  const pastMargin = from > line.from + margin.length

  let edit = {from, to, insert: '\n' + margin.slice(0, from - line.from)}
  let tidy: ChangeSpec = []
  if (isInText && pastMargin && !near.some(({type}) => type === 'comment')) {
    const after = state.sliceDoc(to, state.doc.lineAt(to).to)
    const gap = after.length - after.replace(/^[ \t]+/, '').length
    const endsInBreak = near.some(({type, end}) => type === 'textBreak' && end === from)
    const before = state.sliceDoc(line.from, from)
    const space = !endsInBreak && needsSpace(before, after) ? ' ' : ''
    edit = {from, to: to + gap, insert: `${space}\n${margin}`}
  } else if (from === to && margin.length === line.length && !near.some(isFence)) {
    // A second Enter ends the paragraph, which then has no use for what the first one added.
    edit = {from: line.from, to: line.to, insert: '\n'}
    tidy = spaceAbove(state, line)
  }

  const changes = state.changes([tidy, edit])
  const selection = {anchor: changes.mapPos(edit.from, -1) + edit.insert.length}
  dispatch(state.update({changes, selection, scrollIntoView: true, userEvent: 'input'}))
  return true
}

/** Not inside a word, nor where there is a space already. */
function needsSpace(before: string, after: string): boolean {
  if (/[ \t]$/.test(before)) return false
  return after === '' ? !unspacedEnd.test(before.slice(-2)) : /^[ \t]/.test(after)
}

function isFence({type}: Token): boolean {
  return type === 'codeBlock' || type === 'mathBlock' || type === 'meta'
}

/** What a line below this one must start with to be in the same containers. */
function marginOf(line: Line, near: readonly Token[]): string {
  let margin = ''
  for (const {type, start, end} of near) {
    if (start !== line.from + margin.length) continue
    if (type === 'quoteMarker') margin += '>'
    else if (type === 'whitespace' || itemMarkers.has(type)) margin += ' '.repeat(end - start)
  }
  // In a fence, indentation is content and has no token of its own.
  return margin + /^[ \t]*/.exec(line.text.slice(margin.length))![0]
}

/** The space that ends the running text directly above a line. */
function spaceAbove(state: EditorState, line: Line): ChangeSpec {
  const space = line.from - 2
  if (space < 0 || state.sliceDoc(space, space + 1) !== ' ') return []
  const endsText = state
    .field(tokens)
    .some(({type, end}) => runningText.has(type) && (end === space || end === space + 1))
  return endsText ? {from: space, to: space + 1} : []
}
