import type {Context} from '../../context.ts'
import type {Finding} from '../../finding.ts'

const indented = /^(?: {0,3}\t| {4})/
const blank = /^[ \t]*$/
/** Some people indent their paragraphs. */
const sentences = /^[\p{Lu}\p{Lo}\p{Pi}"'].*[\p{Term}\p{Pf}"'…]$/su

/**
 * Code that is only indented, and so is a paragraph. Above all, other fixes must keep out of it.
 *
 *     ⇥make test
 *      ^^^^^^^^^
 */
export function* indentedCode(context: Context): Iterable<Finding> {
  const {lines} = context
  let codeEnd = 0

  for (const {block, parent} of context.passages) {
    if (block.type !== 'paragraph' || parent || block.start < codeEnd) continue
    const first = context.lineIndex(block.start)
    if (!indented.test(context.line(first)) || sentences.test(context.slice(block))) continue
    let last = first
    while (last + 1 < lines.count && isCode(context.line(last + 1))) last++
    // Prose may have just its first line indented.
    if (lines.end(last) < block.end) continue

    codeEnd = lines.end(last)
    yield {
      place: {start: block.start, end: lines.end(first)},
      reason: 'Indentation does not make code, so this is read as a paragraph',
      note: 'Type a line of three backticks above and below the code.',
      mutes: {start: block.start, end: codeEnd}
    }
  }
}

function isCode(line: string): boolean {
  return indented.test(line) || blank.test(line)
}
