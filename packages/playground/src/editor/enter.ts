import type {ChangeSpec, EditorState, Line, StateCommand} from '@codemirror/state'
import type {Token, TokenType} from 'cutdown'
import {hasUnspaced} from 'cutdown-lint/internal'
import {tokens} from './tokens.ts'

const runningText: TokenType[] = ['paragraph', 'content']
const itemMarkers = new Set<TokenType>([
  'bulletMarker',
  'numberMarker',
  'checkedMarker',
  'uncheckedMarker'
])

/**
 * Enter. Cutdown joins lines with nothing between them, so in running text the space between two
 * words must stay on the upper line, and the lower one must stay in the same quote or item.
 */
export const breakLine: StateCommand = ({state, dispatch}) => {
  const {from, to} = state.selection.main
  const line = state.doc.lineAt(from)
  const near = state.field(tokens).filter(({start, end}) => start <= line.to && end > line.from)
  const has = (...types: TokenType[]): boolean => near.some(({type}) => types.includes(type))
  const before = state.sliceDoc(line.from, from)
  const after = state.sliceDoc(to, state.doc.lineAt(to).to)
  const {indent, marker} = marginOf(line, near)

  let edit = {from, to, insert: '\n' + indent.slice(0, before.length)}
  let tidy: ChangeSpec = []
  if (has(...runningText) && !has('comment') && before.length > indent.length + marker) {
    const gap = /^[ \t]*/.exec(after)![0].length
    const selected = state.sliceDoc(from, to)
    const endsInBreak = near.some(({type, end}) => type === 'textBreak' && end === from)
    const space = !endsInBreak && needsSpace(before, selected, after) ? ' ' : ''
    // The rest of an item's text hangs below its start. With no rest, a marker may come next.
    const hang = gap < after.length ? ' '.repeat(marker) : ''
    edit = {from, to: to + gap, insert: `${space}\n${indent}${hang}`}
  } else if (from === to && indent === line.text && !has('codeBlock', 'mathBlock', 'meta')) {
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
function needsSpace(before: string, selected: string, after: string): boolean {
  if (/[ \t]$/.test(before)) return false
  if (/^[ \t]/.test(selected) || /^[ \t]/.test(after)) return true
  return after === '' && !hasUnspaced(Array.from(before.slice(-2)).at(-1)!)
}

/** What keeps a line in this one's quotes and at its depth, and the width of its item's marker. */
function marginOf(line: Line, near: readonly Token[]): {indent: string; marker: number} {
  let margin = ''
  let markerStart: number | undefined
  for (const {type, start, end} of near) {
    if (start !== line.from + margin.length) continue
    if (itemMarkers.has(type)) markerStart = margin.length
    if (type === 'whitespace' || itemMarkers.has(type)) margin += ' '.repeat(end - start)
    if (type === 'quoteMarker') {
      margin += '>'
      markerStart = undefined
    }
  }
  // In a fence, indentation is content and has no token of its own.
  margin += /^[ \t]*/.exec(line.text.slice(margin.length))![0]
  const indent = margin.slice(0, markerStart)
  return {indent, marker: margin.length - indent.length}
}

/** The space that ends the running text directly above a line. */
function spaceAbove(state: EditorState, line: Line): ChangeSpec {
  const space = line.from - 2
  if (space < 0 || state.sliceDoc(space, space + 1) !== ' ') return []
  const endsText = state
    .field(tokens)
    .some(({type, end}) => runningText.includes(type) && (end === space || end === space + 1))
  return endsText ? {from: space, to: space + 1} : []
}
