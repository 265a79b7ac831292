import type {Edit} from 'cutdown-lint'
import {hasUnspaced} from 'cutdown-lint/internal'
import type {Range, Token, TokenType} from 'cutdown-tokenizer'

/** Enter, about to be pressed. */
export interface Keystroke {
  source: string
  tokens: readonly Token[]
  selection: Range
  /** Whether the editor may have dropped a space at the cursor, so that two words look like one. */
  mayHaveLostSpace?: boolean
}

/** A line, with the tokens that touch it. */
interface Line extends Range {
  text: string
  tokens: Token[]
}

const runningText = new Set<TokenType>(['paragraph', 'content'])
const fences = new Set<TokenType>(['codeBlock', 'mathBlock', 'meta'])
const itemMarkers = new Set<TokenType>([
  'bulletMarker',
  'numberMarker',
  'checkedMarker',
  'uncheckedMarker'
])

/**
 * What Enter does. Cutdown joins lines with nothing between them, so in running text the space
 * between two words must stay on the upper line, and the lower one must stay in the same quote or
 * item. The edits are in source order, and the cursor goes after the last.
 */
export function breakLine(keystroke: Keystroke): Edit[] {
  const {source, tokens, selection} = keystroke
  const {start, end} = selection
  const line = lineAt(source, tokens, start)
  const {indent, marker} = marginOf(line)

  if (isRunningText(line) && start - line.start > indent.length + marker) {
    const after = source.slice(end, lineEnd(source, end))
    const rest = after.replace(/^[ \t]+/, '')
    const space = needsSpace(keystroke, line, after) ? ' ' : ''
    // The rest of an item's text hangs below its start. With no rest, a marker may come next.
    const hang = rest ? ' '.repeat(marker) : ''
    return [{start, end: end + after.length - rest.length, text: `${space}\n${indent}${hang}`}]
  }
  if (start === end && indent === line.text && !line.tokens.some(({type}) => fences.has(type))) {
    // A second Enter ends the paragraph, which then has no use for what the first one added.
    return [...spaceAbove(keystroke, line), {start: line.start, end: line.end, text: '\n'}]
  }
  return [{start, end, text: '\n' + indent.slice(0, start - line.start)}]
}

/** At the end of an item's text, Enter starts the next item. In an empty item, it ends the list. */
export function continueList({source, tokens, selection}: Keystroke): Edit[] | undefined {
  const {start} = selection
  const line = lineAt(source, tokens, start)
  if (/[^ \t]/.test(source.slice(start, line.end))) return undefined
  const item = line.tokens.findLast(({type}) => type === 'listItem')
  if (!item) return undefined

  // The item's first token is its marker, and its text is the first that is not white space.
  const index = tokens.indexOf(item)
  const [marker, ...next] = tokens.slice(index + 1, index + 4)
  const text = next.find(({type, start}) => type !== 'whitespace' && start < item.end)
  if (!marker) return undefined
  const {indent} = marginOf(lineAt(source, tokens, item.start))

  if (!text && marker.end <= start) {
    const quotes = indent.trimEnd()
    return [{start: line.start, end: line.end, text: `${quotes}\n${quotes && `${quotes} `}`}]
  }
  const isAtEnd = text?.type === 'content' && text.end > line.start && text.end <= start
  if (!isAtEnd || source[text.end - 1] === '\\') return undefined
  return [{start: text.end, end: line.end, text: `\n${indent}${nextMarker(marker, source)} `}]
}

function nextMarker({type, start, end}: Token, source: string): string {
  if (type === 'numberMarker') return `${Number.parseInt(source.slice(start, end), 10) + 1}.`
  return type === 'bulletMarker' ? '-' : '- [ ]'
}

function lineAt(source: string, tokens: readonly Token[], offset: number): Line {
  let start = offset
  while (start > 0 && !'\r\n'.includes(source.charAt(start - 1))) start--
  const end = lineEnd(source, offset)
  return {
    start,
    end,
    text: source.slice(start, end),
    tokens: tokens.filter((token) => token.start <= end && token.end > start)
  }
}

function lineEnd(source: string, offset: number): number {
  while (offset < source.length && !'\r\n'.includes(source.charAt(offset))) offset++
  return offset
}

/** The title on the opening line of a named block is a paragraph too, but cannot run on. */
function isRunningText({start: lineStart, tokens}: Line): boolean {
  return (
    tokens.some(({type}) => runningText.has(type)) &&
    !tokens.some(
      ({type, start}) => type === 'comment' || (type === 'namedBlock' && start >= lineStart)
    )
  )
}

/** Not inside a word or a URL, nor where there is a space or a text break already. */
function needsSpace(keystroke: Keystroke, line: Line, after: string): boolean {
  const {source, selection, mayHaveLostSpace = false} = keystroke
  const {start, end} = selection
  const before = source.slice(line.start, start)
  if (/[ \t]$/.test(before)) return false
  // A last backslash is a text break as soon as the line below has words on it.
  if (before.endsWith('\\') && !isInside(line, start - 1, 'escape')) return false
  if (/^[ \t]/.test(source.slice(start, end)) || /^[ \t]/.test(after)) return true
  if ((after !== '' && !mayHaveLostSpace) || isInside(line, start, 'destination')) return false

  // The reader sees no markers and no URLs, so the characters that meet are those beyond them.
  const shown = line.tokens.findLast(
    ({type, start: offset}) =>
      (type === 'text' || type === 'literal') &&
      offset < start &&
      !isInside(line, offset, 'destination')
  )
  const last = shown ? source.slice(shown.start, Math.min(shown.end, start)) : before
  return !hasUnspaced(last.slice(-2) + after.slice(0, 2))
}

function isInside({tokens}: Line, offset: number, type: TokenType): boolean {
  return tokens.some((token) => token.type === type && token.start < offset && offset < token.end)
}

/** What keeps a line in this one's quotes and at its depth, and the width of its item's marker. */
function marginOf(line: Line): {indent: string; marker: number} {
  let margin = ''
  let markerStart: number | undefined
  const [first] = line.tokens
  const lineStart = first?.type === 'byteOrderMark' ? first.end : line.start
  for (const {type, start, end} of line.tokens) {
    if (start !== lineStart + margin.length) continue
    if (itemMarkers.has(type)) markerStart = margin.length
    if (type === 'whitespace' || itemMarkers.has(type)) margin += ' '.repeat(end - start)
    if (type === 'quoteMarker') {
      margin += '>'
      markerStart = undefined
    }
  }
  // In a fence, indentation is content and has no token of its own.
  margin += /^[ \t]*/.exec(line.text.slice(lineStart - line.start + margin.length))?.[0] ?? ''
  const indent = margin.slice(0, markerStart)
  return {indent, marker: margin.length - indent.length}
}

/** The removal of the space that ends the running text directly above a line. */
function spaceAbove({source, tokens}: Keystroke, line: Line): Edit[] {
  const space = line.start - (source.startsWith('\r\n', line.start - 2) ? 3 : 2)
  if (source[space] !== ' ') return []
  const endsText = tokens.some(
    ({type, end}) => runningText.has(type) && (end === space || end === space + 1)
  )
  return endsText ? [{start: space, end: space + 1, text: ''}] : []
}
