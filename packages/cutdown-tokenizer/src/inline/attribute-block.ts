import {skip} from '../characters.ts'
import * as Code from '../codes.ts'
import type {TokenType} from '../token.ts'
import type {Content} from './content.ts'
import type {InlineTokenizer} from './scanner.ts'

const idOrClass = /[#.][^ \t\n\r{}"=]+/y
const key = /[A-Za-z_][\w.:-]*/y
const bareValue = /[^ \t\n\r{}"]+/y

/**
 * Where the attribute block at `start` ends, or -1 unless all in it is well formed. With `emit`,
 * its entries are emitted on the way.
 *
 *     {#intro .wide lang=de title="Zwei Worte" draft}
 */
export function scanAttributeBlock(
  content: Content,
  start: number,
  emit?: InlineTokenizer
): number {
  if (content.code(start) !== Code.leftBrace) return -1
  let end = start + 1
  for (;;) {
    const next = content.skipSpace(end)
    emit?.cover('whitespace', next)
    if (content.code(next) === Code.rightBrace) return next + 1
    if (next === end && end > start + 1) return -1
    end = scanEntry(content, next, emit)
    if (end < 0) return -1
  }
}

/** Emit the well-formed attribute block at `start` as a token of `type`, and return its end. */
export function emitAttributeBlock(
  scanner: InlineTokenizer,
  type: TokenType,
  start: number
): number {
  scanner.enter(type, start)
  scanner.cover('marker', start + 1)
  const end = scanAttributeBlock(scanner.content, start, scanner)
  scanner.cover('marker', end)
  scanner.exit()
  return end
}

function scanEntry(content: Content, start: number, emit: InlineTokenizer | undefined): number {
  const {source} = content
  // No entry ends the content. Asking also notes that a lone `#` or `.` may still get its name.
  if (content.code(start + 1) === Code.none) return -1
  let end = skip(idOrClass, source, start)
  if (end > start) {
    emit?.cover(content.code(start) === Code.hash ? 'attributeId' : 'attributeClass', end)
    return end
  }

  end = skip(key, source, start)
  if (end === start) return -1
  emit?.enter('attribute', start)
  emit?.cover('attributeKey', end)
  if (content.code(end) === Code.equals) {
    emit?.cover('marker', end + 1)
    emit?.enter('attributeValue', end + 1)
    end = scanValue(content, end + 1, emit)
    emit?.exit(end)
  }
  emit?.exit()
  return end
}

function scanValue(content: Content, start: number, emit: InlineTokenizer | undefined): number {
  if (content.code(start) !== Code.doubleQuote) {
    const end = skip(bareValue, content.source, start)
    return end > start ? end : -1
  }

  emit?.cover('marker', start + 1)
  for (let index = start + 1; ; index = content.after(index)) {
    const code = content.code(index)
    if (code === Code.none) return -1
    if (code === Code.doubleQuote) {
      emit?.token('marker', index, index + 1)
      return index + 1
    }
    const escaped = code === Code.backslash && content.code(index + 1)
    if (escaped === Code.doubleQuote || escaped === Code.backslash) {
      emit?.token('escape', index, index + 2)
      index++
    }
  }
}
