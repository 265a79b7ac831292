/** Enough of a text's end to hold its last mark, and the quotes and delimiters after that. */
function endOf(text: string): string {
  return text.trimEnd().slice(-8)
}

/** Whether a text ends as a sentence does. */
export function endsSentence(text: string): boolean {
  return /[\p{STerm}…][\p{Pe}\p{Pf}"'*_]*$/u.test(endOf(text))
}

/** Whether a block may follow a text without cutting a sentence in two. */
export function isFinished(text: string): boolean {
  return endsSentence(text) || /[:：][*_]*$/.test(endOf(text))
}
