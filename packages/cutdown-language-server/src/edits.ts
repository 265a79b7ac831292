import type {Edit} from 'cutdown-lint'
import {diffArrays} from 'diff'

const word = /[\p{L}\p{N}]+/gu
/** The time to compare two texts grows with the square of the number of words that differ. */
const maxEditLength = 2000

/**
 * Small edits that turn one text into another, so that the cursor and marks stay where they are.
 *
 * Formatting and fixing keep nearly all words, however many lines they change. So the words are
 * matched first, and an edit is what differs between two of them.
 */
export function editsBetween(before: string, after: string): Edit[] {
  if (before === after) return []
  const [oldWords, newWords] = [[...before.matchAll(word)], [...after.matchAll(word)]]
  const runs = diffArrays(oldWords, newWords, {comparator: (a, b) => a[0] === b[0], maxEditLength})
  const edits: Edit[] = []
  let [oldIndex, newIndex, oldOffset, newOffset] = [0, 0, 0, 0]

  function editUpTo(oldEnd: number, newEnd: number): void {
    const edit = trim(before, {start: oldOffset, end: oldEnd, text: after.slice(newOffset, newEnd)})
    if (edit.start < edit.end || edit.text) edits.push(edit)
  }

  for (const {added, removed, count} of runs ?? []) {
    for (let index = 0; index < count && !added && !removed; index++) {
      const [oldWord, newWord] = [oldWords[oldIndex + index], newWords[newIndex + index]]
      if (!oldWord || !newWord) break
      editUpTo(oldWord.index, newWord.index)
      oldOffset = oldWord.index + oldWord[0].length
      newOffset = newWord.index + newWord[0].length
    }
    if (!added) oldIndex += count
    if (!removed) newIndex += count
  }
  editUpTo(before.length, after.length)
  return edits
}

/** An edit without the characters at either end that it would leave as they are. */
export function trim(source: string, {start, end, text}: Edit): Edit {
  const most = Math.min(end - start, text.length)
  let head = 0
  while (head < most && source[start + head] === text[head]) head++
  if (head > 0 && (splitsPair(source, start + head) || splitsPair(text, head))) head--
  let tail = 0
  while (tail < most - head && source[end - tail - 1] === text[text.length - tail - 1]) tail++
  if (tail > 0 && (splitsPair(source, end - tail) || splitsPair(text, text.length - tail))) tail--
  return {start: start + head, end: end - tail, text: text.slice(head, text.length - tail)}
}

/** The protocol has no position inside a CRLF, and editors have none inside an emoji. */
function splitsPair(text: string, offset: number): boolean {
  return (
    (text[offset - 1] === '\r' && text[offset] === '\n') ||
    (text.codePointAt(offset - 1) ?? 0) > 0xffff
  )
}
