import {StateField} from '@codemirror/state'
import type {Range} from 'cutdown'

/** What was pasted, if that was the last edit. */
export const lastPaste: StateField<Range | undefined> = StateField.define<Range | undefined>({
  create: () => undefined,
  update(range, transaction) {
    if (!transaction.docChanged) return range
    if (!transaction.isUserEvent('input.paste')) return undefined
    const {from, to} = transaction.startState.selection.main
    return {start: transaction.changes.mapPos(from, -1), end: transaction.changes.mapPos(to, 1)}
  }
})
