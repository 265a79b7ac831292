import type {Range, Token} from 'cutdown-tokenizer'
import {isGap} from 'cutdown-tokenizer/internal'
import type {Context} from './context.ts'
import {insert, type Change, type Edit} from './fixes.ts'
import type {Passage} from './passages.ts'

/** A line of running text, from past its indentation and marks up to its line ending. */
export interface TextLine extends Range {
  text: string
  /** The token that it starts with. */
  first: Token
  /** The last token on it, layout aside. */
  last: Token
}

/** The lines of a paragraph, or of the text of an item or a definition. */
export function linesOf({block, tokens}: Passage, context: Context): TextLine[] {
  const lines: TextLine[] = []
  if (block.type !== 'paragraph' && block.type !== 'content') return lines
  let isNewLine = true

  for (const token of tokens) {
    if (token.type === 'lineEnding') isNewLine = true
    if (isGap(token)) continue
    if (isNewLine) {
      const {start} = token
      const end = context.lines.end(context.lineIndex(start))
      lines.push({start, end, text: context.slice({start, end}), first: token, last: token})
    }
    lines.at(-1)!.last = token
    isNewLine = false
  }
  return lines
}

/** The edits that end the text after the line `above`, as the formatter would write it. */
export function blankLineBetween(above: TextLine, below: TextLine, context: Context): Edit[] {
  const {lines, source} = context
  const index = context.lineIndex(below.start)
  const lineStart = lines.start(index)
  const quoteMarks = source.slice(lineStart, below.start).trimEnd()
  const lineEnding = source.slice(lines.end(index - 1), lineStart)
  const blankLine = insert(lineStart, quoteMarks + lineEnding)
  const {type, start, end} = above.last
  return type === 'joiningSpace' ? [{start, end, text: ''}, blankLine] : [blankLine]
}

/** The change that makes list items of some lines, given the edit that mends the marker of each. */
export function startingList(
  items: ReadonlyArray<{line: TextLine; edit: Edit}>,
  above: TextLine | undefined,
  {block, parent}: Passage,
  context: Context
): Change {
  const first = items[0]?.line
  const needsBlankLine = first && above && parent?.type !== 'listItem'
  return {
    edits: (needsBlankLine ? blankLineBetween(above, first, context) : []).concat(
      items.map(({edit}) => edit)
    ),
    makes: items.map(({line: {start, end}}) => ({type: 'listItem', start, end})),
    scope: block
  }
}
