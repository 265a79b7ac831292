import type {Range, TokenType} from 'cutdown-tokenizer'
import {Closers} from '../closers.ts'
import type {Context} from '../context.ts'
import {offer, type Finding} from '../finding.ts'
import {hullOf, replace, type Change} from '../fixes.ts'
import {endsSentence, isFinished} from '../sentences.ts'
import {blankLineBetween, linesOf, type TextLine} from '../text-lines.ts'

/** A line that would start a block if it stood alone, and the lines around it. */
interface Swallowed {
  type: TokenType
  above: TextLine
  line: TextLine
  below: TextLine | undefined
}

const labels = new Map<TokenType, string>([
  ['codeBlock', 'code block'],
  ['heading', 'heading'],
  ['list', 'list'],
  ['mathBlock', 'math block'],
  ['meta', 'fence'],
  ['namedBlock', 'named block'],
  ['quoteBlock', 'quote'],
  ['refDefinition', 'definition'],
  ['table', 'table']
])
const fences = new Set<TokenType>(['codeBlock', 'mathBlock', 'meta'])
/** Blocks that a line of plain text goes on with. */
const runningOn = new Set<TokenType | undefined>(['list', 'refDefinition'])
/** Blocks in which a line like the first is a further part, and how such a line starts. */
const repeating = new Map<TokenType, RegExp>([
  ['list', /^(?:-|\d+\.)[ \t]/],
  ['refDefinition', /^\[\^/],
  ['quoteBlock', /^>/],
  ['table', /^\|/]
])
/** A path or an image is at home in a sentence, and dashes below text may be an underline. */
const harmless = new Set<TokenType>(['fileRef', 'imageBlock', 'thematicBreak'])
const placeholder = /\{\w[\w \t.-]{0,80}\}/
const description = 'Add a blank line above it'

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
    let mayHide: boolean | undefined

    for (const [index, line] of lines.entries()) {
      const above = lines[index - 1]
      if (!above || line.start < fenceEnd || above.last.type === 'textBreak') continue
      const type = blockStartedBy(line, context)
      if (type && type === open && repeating.has(type)) continue
      const swallowed = type && {type, above, line, below: lines[index + 1]}
      if (!swallowed || isProse(swallowed)) {
        if (!runningOn.has(open)) open = undefined
        continue
      }

      const {start, end} = line
      const hasCloser = fences.has(type) || type === 'namedBlock'
      const closer =
        hasCloser && (closers ??= new Closers(context)).after(line, line.text.slice(0, 3))
      const blockEnd = closer ? closer.end : passage.block.end
      if (fences.has(type)) fenceEnd = closer && closers ? closers.endOfHarm(closer) : blockEnd
      const change: Change = {
        edits: blankLineBetween(above, line, context),
        makes: [{type, start, end: blockEnd}],
        scope: hullOf([passage.block, {start, end: Math.min(fenceEnd, context.source.length)}]),
        mayHide: (mayHide ??= !placeholder.test(context.slice(passage.block)))
      }
      open = type
      yield {
        place: {start, end},
        reason: `This ${labels.get(type) ?? 'block'} is read as part of the text above it`,
        ...(type === 'meta'
          ? remediesForTildes(change, line, closer || undefined)
          : {
              note: 'Type a blank line above it.',
              ...offer(change, isCertain(swallowed, closer || undefined, context), description)
            }),
        // The line ending after the closer is part of the fence.
        mutes: fences.has(type)
          ? {start: above.end, end: fenceEnd + 1}
          : {start: above.end, end: passage.block.end, rules: ['glued-words']}
      }
    }
  }
}

/** Below text, tildes are more likely Markdown's fence for code than a meta block. */
function remediesForTildes(
  asMeta: Change,
  {start}: TextLine,
  closer: Range | undefined
): Pick<Finding, 'note' | 'suggestions'> {
  const note = 'Type a blank line above it, and for code three backticks in place of the tildes.'
  if (!closer) return {note}
  const asCode = {
    ...asMeta,
    edits: [...asMeta.edits, replace({start, end: start + 3}, '```'), replace(closer, '```')],
    makes: [{type: 'codeBlock', start, end: closer.end}]
  }
  return {
    note,
    suggestions: [
      {description: 'Make it a code block', change: asCode},
      {description: 'Make it a meta block, which does not show', change: asMeta}
    ]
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

function isRepeated({type, below}: Swallowed): boolean {
  return repeating.get(type)?.test(below?.text ?? '') ?? false
}

/** Whether the line above ends in mid-sentence, with the space that joins it to the next. */
function isWrapped({above}: Swallowed): boolean {
  return /\s$/.test(above.text) && !isFinished(above.text)
}

/** Rule out wrapped prose that starts with a dash, a year, a comparison, a bar, code or math. */
function isProse(swallowed: Swallowed): boolean {
  const {type, line} = swallowed
  const {text} = line
  if (fences.has(type)) return text.includes(text.charAt(0), 3)
  if (isRepeated(swallowed)) return false
  if (isWrapped(swallowed) && /^(?:- +\p{Ll}|(?:>|=+) +[^\p{Lu}\p{Lo}`*_["“])/u.test(text))
    return true
  if (type === 'list') return !/^(?:-|[01]\.)/.test(text)
  if (type === 'table') return !text.trimEnd().endsWith('|')
  return type === 'quoteBlock' && /^>[=\d]/.test(text)
}

/** Whether the line cannot be anything but the start of a block. */
function isCertain(swallowed: Swallowed, closer: Range | undefined, context: Context): boolean {
  const {type, above, line, below} = swallowed
  if (fences.has(type)) {
    // A closer that comes after another opener belongs to that one.
    const body = context.slice({start: line.end, end: closer?.start ?? 0})
    return closer !== undefined && !body.includes(line.text.slice(0, 3))
  }
  if (type === 'namedBlock' || type === 'refDefinition') return true
  if (type === 'table') return isRepeated(swallowed) || isFinished(above.text)
  if (/^(?:> *[-+$€£]?\d|= +[^\p{Lu}\p{Lo}]|==+ +[\p{Ll}\d])/u.test(line.text)) return false
  if (isFinished(above.text)) return true
  if (isWrapped(swallowed)) return false
  if (isRepeated(swallowed)) return true
  // The dash may be a minus sign.
  if (/^- +\p{Sc}?\d/u.test(line.text)) return false
  return !endsSentence(line.text) && (type === 'heading' || !below)
}
