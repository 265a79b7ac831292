import type {TokenType} from 'cutdown-tokenizer'
import type {Passage} from './passages.ts'

/** In prose, stands for each character that is outside running text. No pattern may cross it. */
export const outside = '\0'
/** In prose, stands for each character of code, math, an escape, a URL or the like. */
export const opaque = '\u0001'

const opaqueTypes = new Set<TokenType>([
  'attributes',
  'blockAttributes',
  'codeInline',
  'comment',
  'escape',
  'mathInline',
  'variable'
])

/** The source with only its running text left in, so that a pattern finds nothing anywhere else. */
export function proseOf(source: string, passages: readonly Passage[]): string {
  let prose = ''
  function mask(start: number, end: number, filler: string): void {
    prose += source.slice(prose.length, start) + filler.repeat(end - start)
  }

  for (const {block, tokens} of passages) {
    mask(prose.length, block.start, outside)
    for (const {type, start, end} of tokens) {
      if (start < prose.length) continue
      if (opaqueTypes.has(type)) mask(start, end, opaque)
      else if (type === 'quoteMarker') mask(start, end, ' ')
      else if (type === 'destination' && source[start + 1] === '(') mask(start + 2, end - 1, opaque)
    }
    prose += source.slice(prose.length, block.end)
  }
  return prose
}
