import type {InlineConstruct, InlineScanner} from '../construct.ts'

/**
 * Where the code or math that opens with `delimiter` at `start` ends, or -1 if it never closes.
 * A run of exactly five holds the character itself.
 */
export function verbatimEnd(scanner: InlineScanner, delimiter: string, start: number): number {
  const code = delimiter.charCodeAt(0)
  let run = 2
  while (run <= 5 && scanner.code(start + run) === code) run++
  if (run === 5) return start + run
  const closer = scanner.find(delimiter, start + 2)
  return closer < 0 ? -1 : closer + 2
}

/**
 * Literal text, up to the first closer.
 *
 *     a ``b`` c $$d$$
 *       ^^^^^   ^^^^^
 */
function verbatim(name: string, delimiter: string): InlineConstruct {
  const code = delimiter.charCodeAt(0)
  return {
    name,
    firstCharacters: delimiter.charAt(0),
    tokenize(scanner, start) {
      if (scanner.code(start + 1) !== code) return undefined
      const end = verbatimEnd(scanner, delimiter, start)
      if (end < 0) return start + 2

      scanner.enter(name, start)
      scanner.token('marker', start, start + 2)
      scanner.token('literal', start + 2, end - 2)
      scanner.token('marker', end - 2, end)
      scanner.exit()
      scanner.acceptAttributes()
      return end
    }
  }
}

export const codeInline: InlineConstruct = verbatim('codeInline', '``')
export const mathInline: InlineConstruct = verbatim('mathInline', '$$')
