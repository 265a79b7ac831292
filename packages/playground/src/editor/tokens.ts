import {StateField, type Extension, type Text} from '@codemirror/state'
import {Decoration, EditorView, ViewPlugin, type DecorationSet} from '@codemirror/view'
import {tokenize, type Token} from 'cutdown'
import {VFileMessage} from 'vfile-message'
import {tokenClasses} from '../token-classes.ts'

/** The tokens of the whole document. A book takes a few milliseconds, so each edit starts anew. */
export const tokens: StateField<Token[]> = StateField.define({
  create: (state) => tokensOf(state.doc),
  update: (list, transaction) => (transaction.docChanged ? tokensOf(transaction.newDoc) : list)
})

function tokensOf(text: Text): Token[] {
  try {
    return tokenize(text.toString()).list
  } catch (error) {
    // Past a limit there are no tokens. The worker meets the same refusal, and reports it.
    if (error instanceof VFileMessage) return []
    throw error
  }
}

const marks = new Map(
  Array.from(tokenClasses, ([type, name]) => [type, Decoration.mark({class: name})])
)

function visibleMarks({state, visibleRanges}: EditorView): DecorationSet {
  const ranges = []
  const last = visibleRanges.at(-1)?.to ?? 0
  for (const {type, start, end} of state.field(tokens)) {
    if (start >= last) break
    if (!visibleRanges.some(({from, to}) => start < to && end > from)) continue
    const mark = marks.get(type)
    if (mark) ranges.push(mark.range(start, end))
  }
  return Decoration.set(ranges)
}

/** Colours what is in view by its tokens. */
export const highlighting: Extension = [
  tokens,
  ViewPlugin.define(
    (view) => ({
      marks: visibleMarks(view),
      update({docChanged, viewportChanged}) {
        if (docChanged || viewportChanged) this.marks = visibleMarks(view)
      }
    }),
    {decorations: (plugin) => plugin.marks}
  )
]
