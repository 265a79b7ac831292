import type {TokenType} from 'cutdown-tokenizer'
import {Closers} from '../closers.ts'
import type {Context} from '../context.ts'
import type {Finding, Mute} from '../finding.ts'
import {blankLineBetween, linesOf, type TextLine} from '../text-lines.ts'

const labels = new Map<TokenType, string>([
  ['codeBlock', 'code block'],
  ['heading', 'heading'],
  ['list', 'list'],
  ['mathBlock', 'math block'],
  ['meta', 'meta block'],
  ['namedBlock', 'named block'],
  ['quoteBlock', 'quote'],
  ['refDefinition', 'definition'],
  ['table', 'table']
])
const fences = new Set<TokenType>(['codeBlock', 'mathBlock', 'meta'])
/** Blocks that a line of plain text goes on with. */
const runningOn = new Set<TokenType | undefined>(['list', 'refDefinition'])
/** Blocks in which a line like the first is a further part. */
const repeating = new Set<TokenType>(['list', 'refDefinition', 'quoteBlock', 'table'])
/** A path or an image is at home in a sentence, and dashes below text may be an underline. */
const harmless = new Set<TokenType>(['fileRef', 'imageBlock', 'thematicBreak'])

/**
 * A block that is swallowed by the text above it, since nothing interrupts a paragraph.
 *
 *     Bring:⏎- rope
 *            ^^^^^^
 */
export function* missingBlankLine(context: Context): Iterable<Finding> {
  let closers: Closers | undefined
  let fenceEnd = 0

  for (const passage of context.passages) {
    const lines = linesOf(passage, context)
    /** The swallowed block that the line above would be part of. */
    let open: TokenType | undefined

    for (let index = 1; index < lines.length; index++) {
      const above = lines[index - 1]!
      const line = lines[index]!
      if (line.start < fenceEnd || above.last.type === 'textBreak') continue
      const type = blockStartedBy(line, context)
      if (type && type === open && repeating.has(type)) continue
      if (!type || !isMeant(type, above, line, lines[index + 1])) {
        if (!runningOn.has(open)) open = undefined
        continue
      }

      let mutes: Mute = {start: above.end, end: passage.block.end, rule: 'glued-words'}
      if (fences.has(type)) {
        const closer = (closers ??= new Closers(context)).after(line, line.text.slice(0, 3))
        fenceEnd = closer ? closers.endOfHarm(closer) : passage.block.end
        mutes = {start: above.end, end: fenceEnd}
      }
      open = type
      yield {
        place: {start: line.start, end: line.end},
        reason: `This ${labels.get(type) ?? 'block'} is read as part of the text above it`,
        note: 'Type a blank line above it.',
        fix: {
          edits: blankLineBetween(above, line, context),
          makes: undefined,
          scope: {start: line.start, end: Math.max(fenceEnd, passage.block.end)}
        },
        mutes
      }
    }
  }
}

/** The kind of block that a line would start if it stood alone. The tokenizer decides. */
function blockStartedBy({text, first}: TextLine, context: Context): TokenType | undefined {
  if (first.type === 'literal' || first.type === 'blockAttributes') return undefined
  // Most lines start with a letter, which only an extension could make anything of.
  const isLetter = /^\p{L}/u.test(text)
  if (isLetter && !context.extensions.some(({block}) => block?.length)) return undefined
  const type = context.tokenize(text)[0]?.type
  // Alone, U+FEFF would be a byte order mark.
  if (type === 'paragraph' || type === 'byteOrderMark') return undefined
  return type && !harmless.has(type) ? type : undefined
}

/** Rule out wrapped prose that happens to start with a dash, a year, a comparison or a bar. */
function isMeant(
  type: TokenType,
  above: TextLine,
  {text}: TextLine,
  below: TextLine | undefined
): boolean {
  const next = below?.text ?? ''
  const goesOn = /[\p{L}\p{N}] $/u.test(above.text) && /^- \p{Ll}/u.test(text)
  if (goesOn && !next.startsWith('- ')) return false
  if (type === 'list') return /^(?:-|[01]\.)/.test(text) || /^\d+\.[ \t]/.test(next)
  if (type === 'table') return text.trimEnd().endsWith('|') || next.startsWith('|')
  return type !== 'quoteBlock' || !/^>[=\d]/.test(text)
}
