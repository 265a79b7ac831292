import type {EditorView} from '@codemirror/view'

/** Give an editor new text by changing only the part that differs, so that it keeps its place. */
export function replaceText(
  editor: EditorView,
  text: string,
  old: string = editor.state.doc.toString()
): void {
  if (text === old) return
  const shorter = Math.min(old.length, text.length)
  let from = 0
  while (from < shorter && old.charCodeAt(from) === text.charCodeAt(from)) from++
  let kept = 0
  while (
    kept < shorter - from &&
    old.charCodeAt(old.length - kept - 1) === text.charCodeAt(text.length - kept - 1)
  ) {
    kept++
  }
  const insert = text.slice(from, text.length - kept)
  editor.dispatch({changes: {from, to: old.length - kept, insert}})
}
