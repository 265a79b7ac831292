import type {InlineConstruct} from '../construct.ts'
import type {TokenType} from '../token.ts'

/**
 * A span between two doubled characters. What surrounds a delimiter never matters.
 *
 *     a **b** c
 *       ^^ ^^
 */
function delimited(name: string, character: string, type: TokenType = name): InlineConstruct {
  const code = character.charCodeAt(0)
  return {
    name,
    firstCharacters: character,
    tokenize(scanner, start) {
      if (scanner.code(start + 1) !== code) return undefined
      scanner.delimiter(type, start, start + 2)
      return start + 2
    }
  }
}

export const emphasis: InlineConstruct = delimited('emphasis', '*')
export const strong: InlineConstruct = delimited('strong', '_')
export const strikethrough: InlineConstruct = delimited('strikethrough', '~')
export const doubleQuote: InlineConstruct = delimited('quoteInline', '"', 'doubleQuote')
export const singleQuote: InlineConstruct = delimited('quoteInline', "'", 'singleQuote')
