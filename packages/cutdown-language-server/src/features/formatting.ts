import {breakLine, continueList} from 'cutdown-editor/internal'
import {explain} from 'cutdown-project'
import {format} from 'cutdown-stringify'
import type {Position, TextEdit} from 'vscode-languageserver'
import {editsBetween, trim} from '../edits.ts'
import type {Snapshot} from '../snapshot.ts'

/** @throws What is wrong with the configuration, since the defaults may lay the text out otherwise. */
export function formatDocument(document: Snapshot): TextEdit[] {
  const {text, configuration} = document
  if (configuration.error) throw new Error(explain(configuration.error))
  return document.toTextEdits(editsBetween(text, format(text, configuration.settings)))
}

/**
 * The editor has broken the line, and may have indented the new one. This undoes that, presses
 * Enter by Cutdown's rule, and returns the difference.
 */
export function formatAfterEnter(
  document: Snapshot,
  {line, character}: Position,
  previousText: string | undefined
): TextEdit[] {
  if (line === 0) return []
  const {text} = document
  const lineAbove = document.offsetAt({line: line - 1, character: 0})
  const start = document.offsetAt({line: line - 1, character: Number.MAX_SAFE_INTEGER})
  const lineStart = document.offsetAt({line, character: 0})
  const cursor = document.offsetAt({line, character})
  // Whatever else the editor has put there, such as a list marker, is not ours to remove.
  const isOnlyMargin = /^[ \t>]*$/.test(text.slice(lineStart, cursor))
  if (!isOnlyMargin) return []

  const source = text.slice(0, start) + text.slice(cursor)
  const keystroke = {
    source,
    tokens: document.with(source).tokens,
    selection: {start, end: start},
    mayHaveLostSpace: source !== previousText
  }
  const edits = continueList(keystroke) ?? breakLine(keystroke)
  const last = edits.pop()
  // Where only indentation is called for, as in a fence, the editor's own is as good as ours.
  const indentation = /^[ \t]*/.exec(text.slice(lineAbove, start))?.[0]
  if (!last || (edits.length === 0 && last.start === last.end && last.text === `\n${indentation}`))
    return []

  // The editor's line ending is left in place, and so the cursor stays below it.
  const [above = '', below = ''] = last.text.split('\n')
  edits.push(
    trim(text, {start: last.start, end: start, text: above}),
    trim(text, {start: lineStart, end: cursor + last.end - start, text: below})
  )
  return document.toTextEdits(edits.filter((edit) => edit.start < edit.end || edit.text))
}
