import * as Code from '../codes.ts'
import type {InlineConstruct} from '../construct.ts'
import type {TokenType} from '../token.ts'
import {emitAttributeBlock, scanAttributeBlock} from './attribute-block.ts'
import type {Content} from './content.ts'
import type {InlineTokenizer} from './scanner.ts'

/**
 * An attribute block. It binds to the node before it, or is part of the chain that ends the
 * block's text, or else is text as typed.
 *
 *     a **b** {.c} d {.e}{.f}
 *             ^^^^   ^^^^^^^^
 */
export const attributes: InlineConstruct<InlineTokenizer> = {
  name: 'attributes',
  firstCharacters: '{',
  tokenize(scanner, start) {
    const {content, chainRule} = scanner
    const end = scanAttributeBlock(content, start)
    if (end < 0) return undefined
    const textEnd = content.skipSpaceBack(start, scanner.output.cursor)

    if (chainRule !== 'never' && start >= scanner.noChainBefore) {
      scanner.noChainBefore = skipChain(content, end)
      if (scanner.noChainBefore === content.end) {
        if (chainRule === 'always' || start > content.start) {
          scanner.flush(textEnd)
          emitChain(scanner, 'blockAttributes', start)
        }
        return content.end
      }
    }

    if (textEnd === scanner.attributesBindAt) {
      scanner.cover('whitespace', start)
      emitAttributeBlock(scanner, 'attributes', start)
    }
    return end
  }
}

/** Where the attribute blocks from `index` on, and the whitespace around them, end. */
export function skipChain(content: Content, index: number): number {
  for (;;) {
    index = content.skipSpace(index)
    const end = scanAttributeBlock(content, index)
    if (end < 0) return index
    index = end
  }
}

/** Where the chain that ends one line of content starts: its end if there is none. */
export function findChain(content: Content): number {
  let index = content.start
  while (index < content.end) {
    const code = content.code(index)
    if (code === Code.leftBrace && content.code(index + 1) !== Code.leftBrace) {
      const end = skipChain(content, index)
      if (end === content.end) return index
      index = Math.max(end, index + 1)
    } else {
      // Neither `\{` nor `{{` opens a block.
      index += code === Code.backslash || code === Code.leftBrace ? 2 : 1
    }
  }
  return content.end
}

/** Emit the chain from `start` to the end of the content, each block as a token of `type`. */
export function emitChain(scanner: InlineTokenizer, type: TokenType, start: number): void {
  for (let index = start; index < scanner.end;) {
    scanner.cover('whitespace', index)
    index = scanner.content.skipSpace(emitAttributeBlock(scanner, type, index))
  }
  scanner.cover('whitespace', scanner.end)
}
